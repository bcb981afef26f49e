#pragma once

#include "inputs/Inputs.h"

namespace rigroute {

/// Decides which coordinate system each row of the table is in, and that of a DEM which names none. It ties
/// the mine grid, and leaves it in the frame, with the unit of a local grid. `dem` may be null. Throws
/// InputError.
void settleSystems(Inputs& inputs, const MapProject& project, Dem* dem);

} // namespace rigroute
