#pragma once

#include "Constraints.h"
#include "MapFrame.h"

namespace rigroute {

/// Reads the shapes that come within `area` of the map, from any layer of each file. Shapes with no CRS are
/// taken to be in `assumed`. Throws InputError; a file with nothing in the area adds a warning.
Constraints readConstraints(const ConstraintSources& sources, const MapFrame& frame, const Crs& assumed,
                            const Box& area, QStringList& warnings);

} // namespace rigroute
