#include "gis/shapes/AreaLayers.h"

#include "gis/shapes/Enclosures.h"
#include "gis/shapes/IntoMap.h"

namespace rigroute {
namespace {

Area areaOf(const OGRPolygon& polygon)
{
    Area area;
    for (const OGRLinearRing* ring : polygon) {
        Line& line = area.rings.emplace_back();
        for (const OGRPoint& point : *ring) {
            line.push_back({point.getX(), point.getY()});
        }
    }
    return area;
}

Outline outlineOf(const OGRGeometry* given, IntoMap& mover, const Box& wanted, const QString& path)
{
    if (!given || given->IsEmpty()) {
        return {};
    }
    if (given->getDimension() < 2) {
        return {Outline::Kind::PointsOrLines};
    }
    const Geometry shape = mover.shapeOf(given);
    mover.requireWithinLimit(path);
    Outline outline{Outline::Kind::Polygons};
    if (!shape || mover.box.clippedTo(wanted).isEmpty()) {
        return outline;
    }
    if (const Geometry mended = validCopyOf(*shape)) {
        forEachPart(*mended, [&](const OGRGeometry& part) {
            if (part.getGeometryType() == wkbPolygon) {
                outline.areas.push_back(areaOf(*part.toPolygon()));
            }
        });
    }
    return outline.areas.empty() ? Outline{Outline::Kind::Unreadable} : outline;
}

Crs systemOfAreas(OGRLayer& layer, const QString& path, const MapWindow& window)
{
    OGREnvelope extent;
    if (layer.GetGeomType() == wkbNone || layer.GetExtent(&extent) != OGRERR_NONE || !extent.IsInit()) {
        return window.assumed;
    }
    if (window.frame.crs().isLocal() && fromOgr(layer.GetSpatialRef()).isGeographic()) {
        // GeoJSON claims degrees, even for a local grid whose numbers are small.
        constexpr double mostDegrees = 5;
        if (std::max(extent.MaxX - extent.MinX, extent.MaxY - extent.MinY) > mostDegrees ||
            std::max(-extent.MinX, extent.MaxX) > 360 || std::max(-extent.MinY, extent.MaxY) > 90) {
            return window.assumed;
        }
        throw InputError(fill(tr("%1 is in longitude and latitude, but the holes are on a local grid. Give "
                                 "their coordinate system (--crs), or save the areas on their grid."),
                              fileName(path)));
    }
    return ShapeReader(window.frame, window.assumed, window.area).crsOf(layer, path, true);
}

AreaLayer areasIn(OGRLayer& layer, const QString& path, const MapWindow& window)
{
    IntoMap mover(window.frame, systemOfAreas(layer, path, window));
    AreaLayer found{.outlines = {{}}};
    Table& table = found.table;
    table.path = path;
    table.format.sheet = QString::fromUtf8(layer.GetName());
    const OGRFeatureDefn& fields = *layer.GetLayerDefn();
    table.addCell(u"Feature");
    for (int field = 0; field < fields.GetFieldCount(); ++field) {
        table.addCell(QString::fromUtf8(fields.GetFieldDefn(field)->GetNameRef()));
    }
    table.endRow(0);
    for (const auto& feature : layer) {
        table.addCell(QString::number(table.rowCount()));
        for (int field = 0; field < fields.GetFieldCount(); ++field) {
            table.addCell(QString::fromUtf8(feature->GetFieldAsString(field)));
        }
        table.endRow(table.rowCount());
        found.outlines.push_back(outlineOf(feature->GetGeometryRef(), mover, window.area, path));
    }
    return found;
}

} // namespace

std::vector<AreaLayer> readAreaLayers(const QString& path, const MapWindow& window)
{
    const GdalErrors errors;
    const GDALDatasetUniquePtr dataset = openVector(path, errors);
    std::vector<AreaLayer> layers;
    for (OGRLayer* layer : dataset->GetLayers()) {
        layers.push_back(areasIn(*layer, path, window));
    }
    if (errors.any()) {
        throw damaged(path, errors);
    }
    return layers;
}

std::vector<Outline> outlinesIn(const Table& table, int column, const MapWindow& window)
{
    const GdalErrors errors;
    std::optional<IntoMap> mover;
    std::vector<Outline> outlines(table.rowCount());
    for (int row = 0; row < table.rowCount(); ++row) {
        const QStringView text = table.cell(row, column);
        OGRGeometry* parsed = nullptr;
        OGRGeometryFactory::createFromWkt(text.toUtf8().constData(), nullptr, &parsed);
        const Geometry shape(parsed);
        if (!shape) {
            outlines[row].kind = isBlank(text) ? Outline::Kind::None : Outline::Kind::Unreadable;
            continue;
        }
        if (!mover && !shape->IsEmpty()) {
            OGREnvelope extent;
            shape->getEnvelope(&extent);
            const std::optional<MineGrid>& grid = window.frame.mineGrid;
            mover.emplace(window.frame,
                          grid ? grid->systemOf({extent.MaxX, extent.MaxY}, window.assumed) : window.assumed);
        }
        if (mover) {
            outlines[row] = outlineOf(shape.get(), *mover, window.area, table.path);
        }
    }
    return outlines;
}

} // namespace rigroute
