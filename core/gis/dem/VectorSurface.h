#pragma once

#include "base/Job.h"
#include "gis/Crs.h"
#include "surfaces/SurfaceFile.h"

namespace rigroute {

/// Whether it is a GIS file, or a CSV file with shapes as WKT.
bool isVectorFile(const QString& path);

/// Reads the triangles, lines and points of a GIS file. Their heights are in `heightField` if a layer has
/// that, else in Z, else in a field that looks like one of heights. Throws InputError.
surfaces::SurfaceFile readVectorSurface(const QString& path, const QString& heightField, const Job& job);

/// The start of a GIS layer that has shapes.
struct LayerSample {
    QStringList names; ///< Its own, and those of its fields.
    surfaces::Shapes shapes;
    bool hasHeights = false; ///< If not, the shapes lie at 0.
};

/// Reads each layer until it has more than `vertices`. Throws InputError.
std::vector<LayerSample> sampleLayers(const QString& path, std::int64_t vertices);

void reproject(surfaces::Shapes& shapes, const Reprojection& reprojection);

} // namespace rigroute
