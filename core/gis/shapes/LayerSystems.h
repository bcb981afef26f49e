#pragma once

#include "gis/Crs.h"

class OGRLayer;

namespace rigroute {

/// The system that a layer declares. It is local if that is in degrees and the coordinates cannot be: GeoJSON
/// that names no CRS counts as longitude and latitude, but mine software writes grid coordinates.
Crs systemOfLayer(OGRLayer& layer);

/// The systems that the layers of a file of shapes declare, each once. Throws InputError.
std::vector<Crs> systemsOfLayers(const QString& path);

} // namespace rigroute
