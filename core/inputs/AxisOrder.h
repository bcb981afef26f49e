#pragma once

#include "inputs/Inputs.h"

namespace rigroute {

/// Checks the table's coordinates against the DEM, or without one against the area of use of their system.
/// Where they fit only the other way round, it turns them. `dem` may be null.
void settleAxisOrder(Inputs& inputs, const CollarSource& source, const Dem* dem);

} // namespace rigroute
