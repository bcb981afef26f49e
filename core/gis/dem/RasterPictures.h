#pragma once

#include "gis/Gdal.h"

// A photo, a scanned map or a hillshade often lies beside the DEM, under nearly the same name.

namespace rigroute {

/// Throws InputError for a raster of red, green and blue.
void requireNoColours(GDALDataset& dataset, const QString& path);

/// Throws InputError for one band whose values are those of a picture. Returns a warning where they may be.
QStringList requireNoShading(GDALDataset& dataset, const QString& path);

} // namespace rigroute
