#pragma once

#include "base/Random.h"
#include "pareto/SearchClock.h"
#include "planners/tour/search/Tour.h"

namespace rigroute::tour {

/// Misseri's (2019) tabu search from a random tour. It takes the best 2-opt move to a tour not visited
/// lately, and after 50 without a new best, 50 moves of 3-opt. Past 100 points, moves join only neighbours.
Order tabuSearch(const DistanceMatrix& distances, Random& random, const SearchClock& clock);

} // namespace rigroute::tour
