#pragma once

#include "inputs/Ground.h"

namespace rigroute {

/// Makes a no-go area of each lake that the heights show, where the roads between `sites` can go round it,
/// and says so in the ground's warnings. `resolution` is that of the DEM.
void keepOffFlatWater(Ground& ground, std::span<const Point> sites, double resolution, const QString& demName,
                      const Job& job);

} // namespace rigroute
