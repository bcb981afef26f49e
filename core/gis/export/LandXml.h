#pragma once

#include "base/Job.h"
#include "earthworks/Design.h"
#include "gis/MapFrame.h"

namespace rigroute {

/// Writes a design as LandXML 1.2 in `crs`, which is not geographic: an alignment with its profile for each
/// road, the pads' corners, and the finished surface of the disturbed ground. Throws Failure and Cancelled.
void writeLandXml(const QString& path, const Design& design, const MapFrame& frame, const Crs& crs,
                  const Job& job);

} // namespace rigroute
