#pragma once

#include "Random.h"
#include "SearchClock.h"
#include "Tour.h"

namespace rigroute::tour {

/// Misseri's tabu search from a random tour. It takes the best 2-opt move to a tour that it has not lately
/// met, and after 50 without a new best, 50 moves of 3-opt. With over 100 points, moves join only near ones.
Order tabuSearch(const DistanceMatrix& distances, Random& random, const SearchClock& clock);

} // namespace rigroute::tour
