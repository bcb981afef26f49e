#include "gis/dem/Dem.h"

#include "gis/dem/HeightUnits.h"
#include "gis/dem/RasterFile.h"
#include "gis/dem/SurfaceTiles.h"

namespace rigroute {
namespace {

/// Made from triangles, lines or points, and not read from a raster.
bool isSurvey(const DemTile& tile)
{
    return tile.values != nullptr;
}

struct Ranked {
    const DemTile* tile;
    double resolution;
    double area;
    double wholeArea = area; ///< With the other sheets of its lattice.
};

bool areSheetsOfOneLattice(const Ranked& a, const Ranked& b)
{
    if (a.tile->isSurface || b.tile->isSurface || std::abs(a.resolution / b.resolution - 1) > 0.05 ||
        a.tile->crs.wkt() != b.tile->crs.wkt()) {
        return false;
    }
    const Box one = a.tile->box();
    const Box other = b.tile->box();
    const Box shared = one.grown(one.width() / a.tile->columns).clippedTo(other);
    // Sheets share a strip at most.
    return !shared.isEmpty() && (2 * shared.width() < std::min(one.width(), other.width()) ||
                                 2 * shared.height() < std::min(one.height(), other.height()));
}

/// Scattered points that adjoin are one tile already, but each sheet of a lattice is its own.
void addUpSheets(std::vector<Ranked>& surveys)
{
    std::vector<bool> isSeen(surveys.size());
    for (std::size_t first = 0; first < surveys.size(); ++first) {
        if (isSeen[first]) {
            continue;
        }
        isSeen[first] = true;
        std::vector sheets{first};
        double area = 0;
        for (std::size_t next = 0; next < sheets.size(); ++next) {
            const Ranked& sheet = surveys[sheets[next]];
            area += sheet.area;
            for (std::size_t other = first + 1; other < surveys.size(); ++other) {
                if (!isSeen[other] && areSheetsOfOneLattice(sheet, surveys[other])) {
                    isSeen[other] = true;
                    sheets.push_back(other);
                }
            }
        }
        for (const std::size_t sheet : sheets) {
            surveys[sheet].wholeArea = area;
        }
    }
}

} // namespace

Dem::Dem(const TerrainSource& source, const Job& job)
{
    QStringList surfacePaths;
    for (const QString& path : source.paths) {
        if (std::optional<DemTile> tile = rasterTile(path, source, m_warnings)) {
            m_tiles.push_back(std::move(*tile));
        } else {
            surfacePaths.append(path);
        }
    }
    m_surfaces = SurfaceTiles::of(surfacePaths, source, job);
    m_tiles.insert(m_tiles.end(), m_surfaces->tiles.begin(), m_surfaces->tiles.end());
    m_warnings += m_surfaces->warnings;
    std::ranges::stable_sort(m_tiles, {},
                             [&](const DemTile& tile) { return source.paths.indexOf(tile.path); });

    shareSystem();
    const std::optional<double> given =
        source.heightUnit ? metresIn(*source.heightUnit) : heightUnitOfSystem(source.crs);
    for (DemTile& tile : m_tiles) {
        if (given) {
            tile.declaredHeightUnit = given;
        }
        tile.metresPerHeight = tile.declaredHeightUnit.value_or(tile.crs.metresPerUnit());
    }
}

void Dem::shareSystem()
{
    const auto isNamed = [](const DemTile& tile) { return !tile.crs.isLocal(); };
    std::ranges::stable_partition(m_tiles, isNamed);
    const bool leadIsNamed = isNamed(m_tiles.front());
    // What is in degrees has been recognised as such.
    const Crs usual = crs().isGeographic() ? Crs::utmAt(centre()) : crs();
    for (DemTile& tile : m_tiles) {
        if (!isNamed(tile)) {
            tile.crs = usual;
            tile.isSystemAssumed = leadIsNamed;
        }
    }
}

void Dem::settleAssumedSystems(const std::function<Crs(Point centre, const Crs& assumed)>& systemOf)
{
    for (DemTile& tile : m_tiles) {
        if (tile.isSystemAssumed) {
            tile.crs = systemOf(tile.box().centre(), tile.crs);
            tile.metresPerHeight = tile.declaredHeightUnit.value_or(tile.crs.metresPerUnit());
        }
    }
}

QStringList Dem::doubtsAboutSystems() const
{
    QStringList doubts;
    for (const DemTile& tile : m_tiles) {
        if (!tile.isSystemAssumed) {
            continue;
        }
        const Point middle = Reprojection(tile.crs, crs())(tile.box().centre());
        const bool isNear = std::ranges::any_of(m_tiles, [&](const DemTile& other) {
            const Box box = other.box();
            return !other.isSystemAssumed && box.grown(std::max(box.width(), box.height())).contains(middle);
        });
        if (crs().isGeographic() || (isSurvey(tile) && !isNear)) {
            doubts.append(
                fill(isNear ? tr("%1 names no coordinate system, and was taken to be in %2. If that is "
                                 "wrong, put a .prj file of the same name beside it.")
                            : tr("%1 names no coordinate system, and in %2 it lies far from the rest of "
                                 "the terrain. Put a .prj file of the same name beside it, or tie its "
                                 "grid to the map (--tie)."),
                     fileName(tile.path), tile.crs.name()));
        }
    }
    return doubts;
}

QString Dem::name() const
{
    const QString first = fileName(m_tiles.front().path);
    return m_tiles.size() == 1 ? first : fill(tr("%1 and %2 more"), first, m_tiles.size() - 1);
}

const std::vector<surfaces::LayerUse>& Dem::layers() const
{
    return m_surfaces->layers;
}

bool Dem::isHeightUnitAssumed() const
{
    return std::ranges::any_of(m_tiles, [](const DemTile& tile) { return !tile.declaredHeightUnit; });
}

std::vector<const DemTile*> Dem::fromTheTop(const MapFrame& frame) const
{
    std::vector<Ranked> rasters;
    std::vector<Ranked> surfaces;
    for (const DemTile& tile : m_tiles) {
        const double side = tile.resolution(frame);
        (isSurvey(tile) ? surfaces : rasters)
            .push_back({&tile, side, side * side * tile.columns * tile.rows});
    }
    std::ranges::stable_sort(rasters, {}, &Ranked::resolution);
    addUpSheets(surfaces);
    std::ranges::stable_sort(surfaces, {},
                             [](const Ranked& each) { return std::pair(each.wholeArea, each.area); });
    // A raster is as large as all the tiles of its set.
    const auto setArea = [&](const Ranked& raster) {
        double area = 0;
        for (const Ranked& other : rasters) {
            area += other.resolution < 1.05 * raster.resolution ? other.area : 0;
        }
        return area;
    };
    std::vector<const DemTile*> order;
    auto raster = rasters.begin();
    for (const Ranked& surface : surfaces) {
        for (; raster != rasters.end() && setArea(*raster) < surface.wholeArea; ++raster) {
            order.push_back(raster->tile);
        }
        order.push_back(surface.tile);
    }
    std::transform(raster, rasters.end(), std::back_inserter(order), std::mem_fn(&Ranked::tile));
    return order;
}

void Dem::adopt(const Crs& crs, double metresPerUnit)
{
    for (DemTile& tile : m_tiles) {
        if (tile.crs.isLocal()) {
            tile.crs = crs;
            tile.metresPerHeight = tile.declaredHeightUnit.value_or(metresPerUnit);
        }
    }
}

Point Dem::centre() const
{
    const DemTile& tile = m_tiles.front();
    return tile.world({tile.columns / 2.0, tile.rows / 2.0});
}

std::vector<bool> Dem::covers(std::span<const Point> points, const Crs& crs) const
{
    std::vector<bool> covered(points.size());
    std::vector<Point> moved;
    const Crs* movedInto = nullptr;
    for (const DemTile& tile : m_tiles) {
        if (!movedInto || movedInto->wkt() != tile.crs.wkt()) {
            moved.assign(points.begin(), points.end());
            Reprojection(crs, tile.crs).apply(moved);
            movedInto = &tile.crs;
        }
        for (std::size_t i = 0; i < moved.size(); ++i) {
            covered[i] = covered[i] || tile.contains(moved[i]);
        }
    }
    return covered;
}

Box Dem::extent(const MapFrame& frame) const
{
    // Another projection bends a tile's edges.
    constexpr int pieces = 8;
    Box box;
    for (const DemTile& tile : m_tiles) {
        const MapFrame::Link link(frame, tile.crs);
        for (int row = 0; row <= pieces; ++row) {
            for (int column = 0; column <= pieces; ++column) {
                box.add(link.toMap(
                    tile.world({1.0 * tile.columns * column / pieces, 1.0 * tile.rows * row / pieces})));
            }
        }
    }
    return box;
}

double Dem::resolution(const MapFrame& frame) const
{
    double finest = infinity;
    for (const DemTile& tile : m_tiles) {
        finest = std::min(finest, tile.resolution(frame));
    }
    return finest;
}

Point Dem::anchor(const MapFrame& frame) const
{
    const Point centre = MapFrame::Link(frame, crs()).toMap(m_tiles.front().world({0.5, 0.5}));
    return centre.isFinite() ? centre : Point{};
}

} // namespace rigroute
