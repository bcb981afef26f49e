#include "gis/shapes/ShapeReader.h"

#include "gis/shapes/IntoMap.h"
#include "gis/shapes/LayerSystems.h"

namespace rigroute {
namespace {

bool isAnnotation(const OGRFeature& entity)
{
    const int paperSpace = entity.GetFieldIndex("PaperSpace");
    return QByteArray(entity.GetStyleString()).startsWith("LABEL") ||
           (paperSpace >= 0 && entity.GetFieldAsInteger(paperSpace) == 1);
}

} // namespace

void forEachPart(const OGRGeometry& whole, const std::function<void(const OGRGeometry&)>& visit)
{
    for (std::vector waiting{&whole}; !waiting.empty();) {
        const OGRGeometry* shape = waiting.back();
        waiting.pop_back();
        if (OGR_GT_IsSubClassOf(shape->getGeometryType(), wkbGeometryCollection)) {
            for (const OGRGeometry* part : *shape->toGeometryCollection()) {
                waiting.push_back(part);
            }
        } else if (!shape->IsEmpty()) {
            visit(*shape);
        }
    }
}

Crs ShapeReader::crsOf(OGRLayer& layer, const QString& path, bool mayBeGrid) const
{
    const Crs crs = mayBeGrid ? systemOfLayer(layer) : fromOgr(layer.GetSpatialRef());
    if (crs.isGeographic() && m_frame.crs().isLocal()) {
        throw InputError(
            fill(tr("%1 is in longitude and latitude, but the DEM is on a local grid. Give the DEM's "
                    "coordinate system (--dem-crs), or save the shapes on its grid."),
                 fileName(path)));
    }
    OGREnvelope extent;
    if (crs.isLocal() && m_frame.mineGrid && layer.GetExtent(&extent) == OGRERR_NONE) {
        return m_frame.mineGrid->systemOf({extent.MaxX, extent.MaxY}, m_assumed);
    }
    return crs.isLocal() ? m_assumed : crs;
}

/// Has GDAL pass over what is far from the area, which in the extract of a country is nearly everything.
void ShapeReader::narrow(OGRLayer& layer, const Crs& crs) const
{
    // The margin allows for the curve of the area's edges.
    const Box wide = m_area.grown(std::max(m_area.width(), m_area.height()) / 10);
    std::array corners{wide.low, wide.high, Point{wide.low.x, wide.high.y}, Point{wide.high.x, wide.low.y}};
    MapFrame::Link(m_frame, crs).fromMap(corners);
    const Box box = Box::around(corners);
    const bool crossesDateLine = box.width() > 180;
    if (std::ranges::all_of(corners, &Point::isFinite) && !crossesDateLine) {
        layer.SetSpatialFilterRect(box.low.x, box.low.y, box.high.x, box.high.y);
    }
}

FileShapes ShapeReader::read(const QString& path, const Objection& objection) const
{
    const GdalErrors errors;
    // GDAL's own index of OpenStreetMap's nodes needs rising ids, which editors and queries do not give.
    const CPLConfigOptionSetter anyOrder("OSM_USE_CUSTOM_INDEXING", "NO", false);
    const GDALDatasetUniquePtr dataset = openVector(path, errors);
    const QString driver = dataset->GetDriverName();
    std::map<const OGRLayer*, IntoMap> intoMap;
    for (OGRLayer* layer : dataset->GetLayers()) {
        if (layer->GetGeomType() != wkbNone) {
            const Crs crs = crsOf(*layer, path, driver != "OSM");
            intoMap.try_emplace(layer, m_frame, crs);
            if (driver == "OSM") {
                narrow(*layer, crs);
            }
        }
    }

    FileShapes found{.isDrawing = driver == "DXF" || driver == "DGN"};
    const auto take = [&](const OGRFeature& feature, IntoMap& mover) {
        const Geometry shape =
            found.isDrawing && isAnnotation(feature) ? nullptr : mover.shapeOf(feature.GetGeometryRef());
        mover.requireWithinLimit(path);
        if (!shape || mover.box.clippedTo(m_area).isEmpty()) {
            return;
        }
        if (const QString kind = objection ? objection(feature) : QString(); kind.isEmpty()) {
            forEachPart(*shape, [&](const OGRGeometry& part) { found.parts.emplace_back(part.clone()); });
        } else if (shape->getDimension() > 0) {
            ++found.passedOver[kind];
        }
    };
    // The layers of an extract are interleaved, so they are read in the file's own order.
    dataset->ResetReading();
    OGRLayer* layer = nullptr;
    while (const OGRFeatureUniquePtr feature{dataset->GetNextFeature(&layer, nullptr, nullptr, nullptr)}) {
        if (const auto mover = intoMap.find(layer); mover != intoMap.end()) {
            take(*feature, mover->second);
        }
    }
    if (errors.any()) {
        throw damaged(path, errors);
    }
    return found;
}

} // namespace rigroute
