#include "gis/Dem.h"

#include "base/Limits.h"
#include "gis/Gdal.h"
#include "tables/Numbers.h"

#include <QFileInfo>

namespace rigroute {
namespace {

Point affine(const std::array<double, 6>& terms, Point p)
{
    return {terms[0] + p.x * terms[1] + p.y * terms[2], terms[3] + p.x * terms[4] + p.y * terms[5]};
}

std::optional<double> declaredHeightUnit(GDALDataset& dataset)
{
    const QString unit = QString(dataset.GetRasterBand(1)->GetUnitType()).toLower();
    if (unit.contains("survey") || unit.contains("foot_us")) {
        return metresIn(LengthUnit::SurveyFoot);
    }
    if (const std::optional<LengthUnit> named = parseUnit(unit)) {
        return metresIn(*named);
    }
    if (const QHash<QString, double> small{{"cm", 0.01}, {"dm", 0.1}, {"mm", 0.001}}; small.contains(unit)) {
        return small[unit];
    }
    const OGRSpatialReference* reference = dataset.GetSpatialRef();
    return reference && reference->IsCompound() ? std::optional(reference->GetTargetLinearUnits("VERT_CS"))
                                                : std::nullopt;
}

void requireHeights(GDALDataset& dataset, const QString& path)
{
    const bool isPicture =
        dataset.GetRasterCount() >= 3 && dataset.GetRasterBand(1)->GetRasterDataType() == GDT_Byte;
    if (dataset.GetRasterCount() == 0 || isPicture) {
        throw InputError(
            fill(tr("%1 is a picture, not a grid of heights. Choose the DEM itself."), fileName(path)));
    }
    int width = 0;
    int height = 0;
    dataset.GetRasterBand(1)->GetBlockSize(&width, &height);
    if (1.0 * width * height * GDALGetDataTypeSizeBytes(dataset.GetRasterBand(1)->GetRasterDataType()) >
        limits::rasterBlockBytes) {
        throw InputError(fill(
            tr("%1 is stored in pieces of %2 by %3 cells, too large to read. Save it as a tiled GeoTIFF."),
            fileName(path), width, height));
    }
}

bool looksLikeDegrees(const DemTile& tile)
{
    const Point middle = tile.world({tile.columns / 2.0, tile.rows / 2.0});
    return std::abs(middle.x) <= 360 && std::abs(middle.y) <= 90 &&
           std::hypot(tile.toWorld[1], tile.toWorld[4]) < 0.01;
}

} // namespace

Point DemTile::world(Point pixel) const
{
    return affine(toWorld, pixel);
}

Point DemTile::pixel(Point world) const
{
    if (crs.isGeographic()) {
        // Longitudes may run from -180 or from 0, and past the date line.
        const double middle = this->world({columns / 2.0, rows / 2.0}).x;
        world.x = middle + std::remainder(world.x - middle, 360);
    }
    return affine(toPixel, world);
}

bool DemTile::contains(Point world) const
{
    return Box{{0, 0}, {1.0 * columns, 1.0 * rows}}.contains(pixel(world));
}

double DemTile::resolution(const MapFrame& frame) const
{
    const Point middle{columns / 2.0, rows / 2.0};
    std::array corners{world(middle), world(middle + Point{1, 0}), world(middle + Point{0, 1})};
    MapFrame::Link(frame, crs).toMap(corners);
    const double side = std::sqrt(std::abs(cross(corners[1] - corners[0], corners[2] - corners[0])));
    return std::isfinite(side) && side > 0 ? side : infinity;
}

Dem::Dem(const TerrainSource& source)
{
    for (const QString& path : source.paths) {
        addTile(path, source);
    }
}

void Dem::addTile(const QString& path, const TerrainSource& source)
{
    const GdalErrors errors;
    const GDALDatasetUniquePtr dataset = openDataset(path, GDAL_OF_RASTER);
    if (!dataset) {
        const bool isMosaic = QFileInfo(path).suffix().compare("vrt", Qt::CaseInsensitive) == 0;
        throw InputError(
            isMosaic
                ? fill(tr("%1 is a virtual mosaic, which could point anywhere. Give its tiles instead."),
                       fileName(path))
                : fill(tr("%1 is damaged, or is not a DEM that RigRoute reads%2. Export it as a GeoTIFF."),
                       fileName(path), errors.detail()));
    }
    requireHeights(*dataset, path);
    GDALRasterBand& band = *dataset->GetRasterBand(1);
    DemTile tile{.path = path,
                 .crs = source.crs.isEmpty() ? fromOgr(dataset->GetSpatialRef()) : Crs::parse(source.crs),
                 .columns = dataset->GetRasterXSize(),
                 .rows = dataset->GetRasterYSize(),
                 .scale = band.GetScale(),
                 .offset = band.GetOffset()};
    if (dataset->GetGeoTransform(tile.toWorld.data()) != CE_None ||
        !GDALInvGeoTransform(tile.toWorld.data(), tile.toPixel.data()) ||
        !tile.pixel(tile.world({1, 1})).isFinite()) {
        throw InputError(
            fill(tr("%1 does not say where it lies or how large its cells are. Export it again with its "
                    "georeferencing, or put its world file beside it."),
                 fileName(path)));
    }
    if (tile.crs.isLocal() && !m_tiles.empty()) {
        tile.crs = crs();
    } else if (tile.crs.isLocal() && looksLikeDegrees(tile)) {
        tile.crs = Crs::longitudeLatitude();
        m_warnings.append(fill(
            tr("%1 names no coordinate system. Its cells look like degrees, so WGS 84 longitude and latitude "
               "were assumed; set another if that is wrong (--dem-crs)."),
            fileName(path)));
    }
    int hasNoData = FALSE;
    const double noData = band.GetNoDataValue(&hasNoData);
    tile.noData = hasNoData ? std::optional(noData) : std::nullopt;

    const std::optional<double> unit =
        source.heightUnit ? metresIn(*source.heightUnit) : declaredHeightUnit(*dataset);
    tile.metresPerHeight = unit.value_or(tile.crs.metresPerUnit());
    m_isHeightUnitAssumed = m_isHeightUnitAssumed || !unit;
    m_tiles.push_back(std::move(tile));
}

QString Dem::name() const
{
    const QString first = fileName(m_tiles.front().path);
    return m_tiles.size() == 1 ? first : fill(tr("%1 and %2 more"), first, m_tiles.size() - 1);
}

void Dem::adopt(const Crs& crs, double metresPerUnit)
{
    for (DemTile& tile : m_tiles) {
        if (tile.crs.isLocal()) {
            tile.crs = crs;
            if (m_isHeightUnitAssumed) {
                tile.metresPerHeight = metresPerUnit;
            }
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
