#pragma once

#include "base/Job.h"
#include "base/Units.h"
#include "gis/MapFrame.h"
#include "terrain/Terrain.h"

namespace rigroute {

struct TerrainSource {
    QStringList paths; ///< Tiles.
    QString crs;
    std::optional<LengthUnit> heightUnit;
    std::optional<double> cellSize; ///< Of the working grid, in metres.

    bool operator==(const TerrainSource&) const = default;
};

/// Where one raster file lies, and how its values become metres.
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
    double metresPerHeight = 1;

    /// Pixel coordinates are 0 at the outer corner of the first pixel.
    Point world(Point pixel) const;
    Point pixel(Point world) const;
    bool contains(Point world) const;
    /// The side of a square as large as a pixel, in map metres.
    double resolution(const MapFrame& frame) const;
};

/// A digital elevation model in one or more tiles. Only their headers are kept; heights are read on demand.
class Dem {
public:
    /// Throws InputError.
    explicit Dem(const TerrainSource& source);

    /// That of the first tile.
    const Crs& crs() const { return m_tiles.front().crs; }
    const std::vector<DemTile>& tiles() const { return m_tiles; }
    QString name() const;
    const QStringList& warnings() const { return m_warnings; }
    double metresPerHeight() const { return m_tiles.front().metresPerHeight; }
    /// Neither the file nor the user has said what unit the heights are in.
    bool isHeightUnitAssumed() const { return m_isHeightUnitAssumed; }

    /// A DEM on a local grid is taken to be in the holes' system.
    void adopt(const Crs& crs, double metresPerUnit);

    /// In its own CRS.
    Point centre() const;
    /// For each point of `crs`, whether it lies on a tile.
    std::vector<bool> covers(std::span<const Point> points, const Crs& crs) const;
    Box extent(const MapFrame& frame) const;
    /// Of the finest tile.
    double resolution(const MapFrame& frame) const;
    /// The centre of a pixel, so that a grid can line up with the DEM's own.
    Point anchor(const MapFrame& frame) const;

    enum class Care { Exact, Preview };
    /// Finer ground is averaged over each cell, and coarser ground interpolated bilinearly. Only the part
    /// under the grid is read, a piece at a time. Where tiles overlap, the finest counts.
    Terrain read(const MapFrame& frame, const Grid& grid, Care care, const Job& job) const;

private:
    void addTile(const QString& path, const TerrainSource& source);

    std::vector<DemTile> m_tiles;
    QStringList m_warnings;
    bool m_isHeightUnitAssumed = false;
};

} // namespace rigroute
