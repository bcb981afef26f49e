#pragma once

#include "collars/CollarTable.h"

namespace rigroute {

/// Notes the problems that show without a DEM: impossible depths, ids used twice, and positions that look
/// like typing slips beside the others.
void checkCollars(CollarTable& table);

} // namespace rigroute
