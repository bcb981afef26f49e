#pragma once

#include "base/Job.h"
#include "gis/export/Layer.h"

namespace rigroute {

/// Writes KML 2.2 in WGS 84, whatever `crs` is, with a document for each layer. GDAL's driver is not used: it
/// copies the whole file for each ring and line, and cannot be stopped. Throws Failure and Cancelled.
void writeKml(const QString& path, std::span<const Layer> layers, const MapFrame& frame, const Crs& crs,
              const Job& job);

} // namespace rigroute
