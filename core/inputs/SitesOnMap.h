#pragma once

#include "inputs/Inputs.h"

namespace rigroute {

/// Those of the project's starts that are points, each with its name and coordinates for messages.
std::map<std::pair<double, double>, QString> startPointsOf(const MapProject& project);

/// Once the systems are settled, chooses the map and puts the rows, the depot and the starts on it. `sites`
/// gains those that are on the DEM, which may be null. Throws InputError.
void placeSites(Inputs& inputs, const MapProject& project, const Dem* dem, Line& sites);

} // namespace rigroute
