#pragma once

#include "inputs/Inputs.h"

namespace rigroute {

/// For the table, each tile of the DEM and each file of shapes whose datum is not the map's, says how it is
/// shifted at the sites. A shift that is unknown or rough gets a warning, and any other a note. Throws
/// InputError.
void noteDatumShifts(Inputs& inputs, const MapProject& project, const Box& sites);

} // namespace rigroute
