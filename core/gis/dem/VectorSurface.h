#pragma once

#include "base/Job.h"
#include "gis/Crs.h"
#include "surfaces/SurfaceFile.h"

namespace rigroute {

/// Reads the triangles, lines and points of a GIS file. Their heights are in `heightField` if a layer has
/// that, else in Z, else in a field that looks like one of heights. Throws InputError.
surfaces::SurfaceFile readVectorSurface(const QString& path, const QString& heightField, const Job& job);

void reproject(surfaces::Shapes& shapes, const Reprojection& reprojection);

} // namespace rigroute
