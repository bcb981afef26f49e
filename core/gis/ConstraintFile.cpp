#include "gis/ConstraintFile.h"

#include "base/Limits.h"
#include "gis/Gdal.h"

namespace rigroute {
namespace {

using Shape = std::unique_ptr<OGRGeometry>;

Line lineOf(const OGRSimpleCurve& curve)
{
    Line line;
    for (const OGRPoint& point : curve) {
        line.push_back({point.getX(), point.getY()});
    }
    return line;
}

/// Calls `visit` for each point, line and polygon, however they are grouped.
template <class Visit>
void forEachPart(const OGRGeometry& whole, Visit visit)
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

/// Moves every vertex into map metres, and counts them.
class IntoMap : public OGRDefaultGeometryVisitor {
public:
    IntoMap(const MapFrame& frame, const Crs& crs) : m_link(frame, crs) {}

    using OGRDefaultGeometryVisitor::visit;
    void visit(OGRPoint* vertex) override
    {
        const Point at = m_link.toMap({vertex->getX(), vertex->getY()});
        vertex->setX(at.x);
        vertex->setY(at.y);
        box.add(at);
        isWhole = isWhole && at.isFinite();
        ++count;
    }

    Box box;
    bool isWhole = true;
    std::int64_t count = 0;

private:
    MapFrame::Link m_link;
};

class ShapeReader {
public:
    ShapeReader(const MapFrame& frame, const Crs& assumed, const Box& area, QStringList& warnings)
        : m_frame(frame), m_assumed(assumed), m_area(area), m_warnings(warnings)
    {
    }

    /// `take` says whether it had a use for the part.
    void read(const QStringList& paths, const QString& wanted,
              const std::function<bool(const OGRGeometry&)>& take) const
    {
        for (const QString& path : paths) {
            const GdalErrors errors;
            const GDALDatasetUniquePtr dataset = openVector(path, errors);
            int taken = 0;
            for (OGRLayer* layer : dataset->GetLayers()) {
                forEachShape(*layer, path, [&](const OGRGeometry& shape) {
                    forEachPart(shape, [&](const OGRGeometry& part) { taken += take(part) ? 1 : 0; });
                });
            }
            if (errors.any()) {
                throw damaged(path, errors);
            }
            if (taken == 0) {
                m_warnings.append(fill(
                    tr("%1 has no %2 near the holes, and so has no effect. Check its coordinate system."),
                    fileName(path), wanted));
            }
        }
    }

private:
    Crs crsOf(OGRLayer& layer, const QString& path) const
    {
        Crs crs = fromOgr(layer.GetSpatialRef());
        // GeoJSON that names no CRS counts as longitude and latitude, but mine software writes grid
        // coordinates.
        OGREnvelope extent;
        if (crs.isGeographic() && layer.GetExtent(&extent) == OGRERR_NONE &&
            std::max(-extent.MinY, extent.MaxY) > 90) {
            crs = {};
        }
        if (crs.isGeographic() && m_frame.crs().isLocal()) {
            throw InputError(
                fill(tr("%1 is in longitude and latitude, but the DEM is on a local grid. Give the DEM's "
                        "coordinate system (--dem-crs), or save the shapes on its grid."),
                     fileName(path)));
        }
        if (crs.isLocal() && m_frame.mineGrid && layer.GetExtent(&extent) == OGRERR_NONE) {
            return m_frame.mineGrid->systemOf({extent.MaxX, extent.MaxY}, m_assumed);
        }
        return crs.isLocal() ? m_assumed : crs;
    }

    template <class Visit>
    void forEachShape(OGRLayer& layer, const QString& path, Visit visit) const
    {
        if (layer.GetGeomType() == wkbNone) {
            return;
        }
        const Crs crs = crsOf(layer, path);
        IntoMap intoMap(m_frame, crs);
        for (const auto& feature : layer) {
            const Shape shape(feature->GetGeometryRef() ? feature->GetGeometryRef()->getLinearGeometry()
                                                        : nullptr);
            if (!shape) {
                continue;
            }
            shape->flattenTo2D();
            shape->closeRings();
            if (crs.isGeographic()) {
                // A tenement's edge along a parallel is a curve on the map.
                shape->segmentize(0.005);
            }
            intoMap.box = {};
            intoMap.isWhole = true;
            shape->accept(&intoMap);
            if (intoMap.count > limits::constraintVertices) {
                throw InputError(fill(tr("%1 has more than %2 vertices. Clip it to the campaign's area."),
                                      fileName(path), limits::constraintVertices));
            }
            if (intoMap.isWhole && !intoMap.box.clippedTo(m_area).isEmpty()) {
                visit(*shape);
            }
        }
    }

    const MapFrame& m_frame;
    const Crs& m_assumed;
    Box m_area;
    QStringList& m_warnings;
};

bool addLines(const OGRGeometry& part, std::vector<Line>& lines)
{
    if (part.getGeometryType() == wkbLineString) {
        lines.push_back(lineOf(*part.toLineString()));
    } else if (part.getGeometryType() == wkbPolygon) {
        for (const OGRLinearRing* ring : *part.toPolygon()) {
            lines.push_back(lineOf(*ring));
        }
    }
    return part.getDimension() > 0;
}

bool addAreas(const OGRGeometry& part, double buffer, std::vector<Area>& areas)
{
    // A little is added, so that a line has width and no rounding puts a road inside the buffer. The chords
    // of a rounded corner are pushed out to its arc.
    constexpr int chordsPerQuarter = 8;
    const double reach = buffer / std::cos(std::numbers::pi / 4 / chordsPerQuarter) + 0.1;
    const Shape mended(part.IsValid() ? part.clone() : part.MakeValid());
    const Shape grown(mended ? mended->Buffer(reach, chordsPerQuarter) : nullptr);
    if (grown) {
        forEachPart(*grown,
                    [&](const OGRGeometry& polygon) { addLines(polygon, areas.emplace_back().rings); });
    }
    return grown != nullptr;
}

/// Adds a polygon, or a closed line as CAD programs draw one, to the union of those before. Tenements that
/// adjoin seldom meet exactly, so each is grown a little.
bool addToLease(const OGRGeometry& part, Shape& lease)
{
    const Shape polygon(OGRGeometryFactory::forceToPolygon(part.clone()));
    if (!polygon || polygon->getGeometryType() != wkbPolygon) {
        return false;
    }
    const Shape mended(polygon->IsValid() ? polygon->clone() : polygon->MakeValid());
    Shape grown(mended ? mended->Buffer(0.05, 1) : nullptr);
    if (!grown || grown->IsEmpty()) {
        return false;
    }
    lease.reset(lease ? lease->Union(grown.get()) : grown.release());
    return true;
}

} // namespace

Constraints readConstraints(const ConstraintSources& sources, const MapFrame& frame, const Crs& assumed,
                            const Box& area, QStringList& warnings)
{
    Constraints found;
    const ShapeReader reader(frame, assumed, area.grown(sources.noGoBuffer), warnings);
    reader.read(sources.noGo, tr("shapes"),
                [&](const OGRGeometry& part) { return addAreas(part, sources.noGoBuffer, found.noGo); });
    reader.read(sources.existingRoads, tr("lines"),
                [&](const OGRGeometry& part) { return addLines(part, found.existingRoads); });
    reader.read(sources.watercourses, tr("lines"),
                [&](const OGRGeometry& part) { return addLines(part, found.watercourses); });
    Shape lease;
    reader.read(sources.lease, tr("areas"), [&](const OGRGeometry& part) { return addToLease(part, lease); });
    if (lease) {
        forEachPart(*lease,
                    [&](const OGRGeometry& polygon) { addLines(polygon, found.lease.emplace_back().rings); });
    } else if (!sources.lease.isEmpty()) {
        throw InputError(fill(tr("The lease, %1, has no area near the holes. Give polygons or closed lines, "
                                 "and check their coordinate system (--lease)."),
                              fileName(sources.lease.first())));
    }
    for (Line outline : sources.drawnNoGo) {
        MapFrame::Link(frame, Crs::parse(sources.drawnCrs)).toMap(outline);
        const GdalErrors errors;
        OGRLinearRing ring;
        for (const Point corner : outline) {
            if (!corner.isFinite()) {
                throw InputError(tr("A drawn no-go area lies outside the DEM's coordinate system. Remove "
                                    "it, and draw it again."));
            }
            ring.addPoint(corner.x, corner.y);
        }
        ring.closeRings();
        OGRPolygon polygon;
        polygon.addRing(&ring);
        addAreas(polygon, sources.noGoBuffer, found.noGo);
    }
    return found;
}

} // namespace rigroute
