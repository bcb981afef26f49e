#pragma once

#include "base/Units.h"
#include "gis/MapFrame.h"
#include "terrain/Terrain.h"

namespace rigroute {

struct TerrainSource {
    QStringList paths; ///< Rasters, surfaces, contours and points, in any mixture.
    QString crs;
    std::optional<LengthUnit> heightUnit;
    std::optional<double> cellSize; ///< Of the working grid, in metres.
    QString layers;                 ///< The names of those that hold the ground, parted by commas.
    QString heightField;            ///< Of contours and points in a GIS layer.
    bool drivesOnFlats = false;     ///< Even on those that look like water.

    bool operator==(const TerrainSource&) const = default;
};

/// Where one raster lies, and how its values become metres. It is a file, or was made from other shapes.
struct DemTile {
    QString path;
    Crs crs;
    int columns = 0;
    int rows = 0;
    std::array<double, 6> toWorld{}; ///< GDAL's geotransform, and its inverse.
    std::array<double, 6> toPixel{};
    std::optional<double> noData;
    double scale = 1;
    double offset = 0;
    std::optional<double> declaredHeightUnit; ///< In metres.
    double metresPerHeight = 1;
    std::shared_ptr<const Terrain> values; ///< By column and row. Null if they are read from the file.
    bool isSurface = false;                ///< Made from triangles, lines or scattered points.
    bool isSystemAssumed = false;          ///< It names none, and other tiles do.

    /// Sets both transforms. Returns whether there is an inverse.
    bool place(const std::array<double, 6>& geotransform);

    /// Pixel coordinates are 0 at the outer corner of the first pixel.
    Point world(Point pixel) const;
    Point pixel(Point world) const;
    bool contains(Point world) const;
    /// In its own CRS.
    Box box() const;
    /// The side of a square as large as a pixel, in map metres.
    double resolution(const MapFrame& frame) const;
};

/// The system of a terrain file that covers `box` with heights `spacing` apart: the one that the user has
/// given, else the one that the file declares, unless its coordinates cannot be in that. Adds a warning if
/// so.
Crs systemByValues(const TerrainSource& source, const Crs& declared, const Box& box, double spacing,
                   const QString& path, QStringList& warnings);

} // namespace rigroute
