#pragma once

#include "gis/Gdal.h"
#include "gis/dem/DemTile.h"

namespace rigroute {

/// Of a file with several grids, such as a netCDF file, the one of heights. Null if the file is no raster.
/// Throws InputError.
GDALDatasetUniquePtr openRaster(const QString& path);

/// Reads the header of a raster of heights. None if the file may hold triangles, lines or points instead.
/// Throws InputError.
std::optional<DemTile> rasterTile(const QString& path, const TerrainSource& source, QStringList& warnings);

/// The text of a small file beside `path`, such as its .prj. Empty if there is none.
QString sidecarText(const QString& path, const QString& suffix);

} // namespace rigroute
