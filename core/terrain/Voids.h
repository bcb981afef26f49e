#pragma once

#include "terrain/Terrain.h"

namespace rigroute {

/// Fills each void of at most `largestArea` square metres that has ground all round it, with the smoothest
/// surface that meets its rim. Returns the number of voids filled.
int fillSmallVoids(Terrain& terrain, double largestArea);

} // namespace rigroute
