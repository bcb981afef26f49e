#pragma once

#include "base/Job.h"
#include "gis/dem/DemTile.h"
#include "surfaces/LayerUse.h"

namespace rigroute {

struct SurfaceTiles;

/// A digital elevation model in one or more tiles. Of a raster only the header is kept, and heights are
/// read on demand. Triangles, lines and points are gridded at once.
class Dem {
public:
    /// Throws InputError.
    explicit Dem(const TerrainSource& source, const Job& job = {});

    /// That of the first tile.
    const Crs& crs() const { return m_tiles.front().crs; }
    const std::vector<DemTile>& tiles() const { return m_tiles; }
    QString name() const;
    const QStringList& warnings() const { return m_warnings; }
    double metresPerHeight() const { return m_tiles.front().metresPerHeight; }
    /// Neither the file nor the user has said what unit the heights are in.
    bool isHeightUnitAssumed() const;
    /// Of the files that have more than one.
    const std::vector<surfaces::LayerUse>& layers() const;
    /// In the order in which they count where they overlap. A finer raster lies over a coarser one. A surface
    /// lies over whatever is larger, as the survey of a pit does over a regional DEM.
    std::vector<const DemTile*> fromTheTop(const MapFrame& frame) const;

    /// A DEM on a local grid is taken to be in the holes' system.
    void adopt(const Crs& crs, double metresPerUnit);

    /// For the tiles that name no system while others do: chooses one anew, and says what is doubtful in it.
    void settleAssumedSystems(const std::function<Crs(Point centre, const Crs& assumed)>& systemOf);
    QStringList doubtsAboutSystems() const;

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
    /// under the grid is read, a piece at a time. Any doubt about the values is added to `warnings`.
    Terrain read(const MapFrame& frame, const Grid& grid, Care care, const Job& job,
                 QStringList* warnings = nullptr) const;

private:
    /// A tile that names no system takes that of the first which does, or its UTM zone.
    void shareSystem();

    std::vector<DemTile> m_tiles;
    QStringList m_warnings;
    std::shared_ptr<const SurfaceTiles> m_surfaces;
};

} // namespace rigroute
