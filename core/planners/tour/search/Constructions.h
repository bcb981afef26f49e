#pragma once

#include "base/Random.h"
#include "planners/tour/search/Tour.h"

namespace rigroute::tour {

// Tours that are built point by point, as de Souza, Lisboa, Maia and Saldanha describe them.

Candidates nearestOf(const DistanceMatrix& distances, int count);

/// Goes on from the points of `start` to the nearest that is left, or with the chance 1 - `greed` to any.
Order nearestNeighbour(const DistanceMatrix& distances, Order start, double greed, Random& random);

/// Clarke and Wright's (1964) savings, with the first point as the hub.
Order savings(const DistanceMatrix& distances);

Order randomOrder(int count, Random& random);

} // namespace rigroute::tour
