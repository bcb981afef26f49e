#pragma once

#include "gis/MapFrame.h"
#include "terrain/Terrain.h"

namespace rigroute {

/// North up, in the units of its CRS.
struct RasterLayout {
    Point topLeft;
    double cellSize;
    int columns;
    int rows;

    Point centre(int column, int row) const { return topLeft + Point{column + 0.5, -row - 0.5} * cellSize; }
};

/// Writes heights in the unit of the coordinates. `fillRow` gives those of a row in metres, NaN where there
/// is none. Throws Failure.
void writeGeoTiff(const QString& path, const RasterLayout& layout, const Crs& crs, double metresPerUnit,
                  const std::function<void(int row, std::span<double> heights)>& fillRow);

/// Replaces the file whole, or leaves it as it was and throws.
void writeTerrain(const QString& path, const Terrain& terrain, const MapFrame& frame);

} // namespace rigroute
