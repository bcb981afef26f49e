#pragma once

#include "base/Job.h"
#include "earthworks/Design.h"
#include "gis/MapFrame.h"

namespace rigroute {

/// Writes a design's ground, with its roads and pads built, as a GeoTIFF in `crs`, which is not geographic.
/// Cells are of one metre, or larger where there would be too many. Heights are in the unit of the CRS.
/// Throws Failure and Cancelled.
void writeFinishedGround(const QString& path, const Design& design, const MapFrame& frame, const Crs& crs,
                         const Job& job);

} // namespace rigroute
