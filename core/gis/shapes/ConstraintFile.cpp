#include "gis/shapes/ConstraintFile.h"

#include "gis/shapes/Enclosures.h"
#include "gis/shapes/OsmTags.h"

namespace rigroute {
namespace {

Line lineOf(const OGRSimpleCurve& curve)
{
    Line line;
    for (const OGRPoint& point : curve) {
        line.push_back({point.getX(), point.getY()});
    }
    return line;
}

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
    const Geometry mended = validCopyOf(part);
    const Geometry grown(mended ? mended->Buffer(reach, chordsPerQuarter) : nullptr);
    if (grown) {
        forEachPart(*grown,
                    [&](const OGRGeometry& polygon) { addLines(polygon, areas.emplace_back().rings); });
    }
    return grown != nullptr;
}

/// Adds a polygon, or a closed line as CAD programs draw one, to the union of those before. Tenements that
/// adjoin seldom meet exactly, so each is grown a little.
bool addToLease(const OGRGeometry& part, Geometry& lease)
{
    const Geometry polygon(OGRGeometryFactory::forceToPolygon(part.clone()));
    if (!polygon || polygon->getGeometryType() != wkbPolygon) {
        return false;
    }
    const Geometry mended = validCopyOf(*polygon);
    Geometry grown(mended ? mended->Buffer(0.05, 1) : nullptr);
    if (!grown || grown->IsEmpty()) {
        return false;
    }
    lease.reset(lease ? lease->Union(grown.get()) : grown.release());
    return true;
}

class ConstraintReader {
public:
    ConstraintReader(const ConstraintSources& sources, const MapFrame& frame, const Crs& assumed,
                     const ConstraintExtent& extent, QStringList& warnings)
        : m_sources(sources),
          m_frame(frame),
          m_extent(extent),
          m_reader(frame, assumed, extent.ground.grown(sources.noGoBuffer)),
          m_warnings(warnings)
    {
    }

    Constraints read() &&
    {
        for (const QString& path : m_sources.noGo) {
            readNoGo(path);
        }
        for (const QString& path : m_sources.existingRoads) {
            const FileShapes shapes =
                m_reader.read(path, [](const OGRFeature& feature) { return OsmTags(feature).whyNoRoad(); });
            warnOfPassedOver(path, shapes, tr("roads for a rig"));
            takeEach(path, shapes, tr("lines"),
                     [this](const OGRGeometry& part) { return addLines(part, m_found.existingRoads); });
        }
        for (const QString& path : m_sources.watercourses) {
            readWater(path);
        }
        readLease();
        addDrawnNoGo();
        return std::move(m_found);
    }

private:
    /// `take` says whether it had a use for the part.
    void takeEach(const QString& path, const FileShapes& shapes, const QString& wanted,
                  const std::function<bool(const OGRGeometry&)>& take)
    {
        const auto taken =
            std::ranges::count_if(shapes.parts, [&](const Geometry& part) { return take(*part); });
        if (taken == 0) {
            const QString remedy =
                shapes.passedOver.empty() ? tr(" Check its coordinate system.") : QString();
            m_warnings.append(fill(tr("%1 has no %2 near the holes, and so has no effect.%3"), fileName(path),
                                   wanted, remedy));
        }
    }

    void warnOfPassedOver(const QString& path, const FileShapes& shapes, const QString& wanted)
    {
        QStringList kinds;
        for (const auto& [kind, count] : shapes.passedOver) {
            kinds.append(fill("%1 (%2)", kind, count));
        }
        if (!kinds.isEmpty()) {
            m_warnings.append(fill(tr("%1: by their tags, these are not %2, and were passed over: %3. To use "
                                      "one, change its tags."),
                                   fileName(path), wanted, listOf(kinds, 12)));
        }
    }

    void readNoGo(const QString& path)
    {
        FileShapes shapes = m_reader.read(path);
        const Enclosures enclosures = fillClosedLines(shapes, m_extent.sites);
        takeEach(path, shapes, tr("shapes"), [this](const OGRGeometry& part) {
            return addAreas(part, m_sources.noGoBuffer, m_found.noGo);
        });
        if (enclosures.areas > 0) {
            m_warnings.append(fill(tr("%1: all the ground inside %2 was taken as no-go."), fileName(path),
                                   countOf(enclosures.areas, tr("closed line"), tr("closed lines"))));
        }
        if (enclosures.fences > 0) {
            m_warnings.append(fill(tr("%1: a closed line round the sites was taken as a fence, which no road "
                                      "crosses. To forbid the ground inside it, make it a polygon."),
                                   fileName(path)));
        }
    }

    void readWater(const QString& path)
    {
        FileShapes shapes =
            m_reader.read(path, [](const OGRFeature& feature) { return OsmTags(feature).whyNoWater(); });
        warnOfPassedOver(path, shapes, tr("watercourses"));
        takeEach(path, shapes, tr("lines"),
                 [this](const OGRGeometry& part) { return addLines(part, m_found.watercourses); });
        fillClosedLines(shapes, m_extent.sites);
        int lakes = 0;
        for (const Geometry& part : shapes.parts) {
            if (const Geometry lake = openWaterIn(*part, m_extent.ground, m_found.existingRoads)) {
                ++lakes;
                addAreas(*lake, 0, m_found.noGo);
            }
        }
        if (lakes > 0) {
            m_warnings.append(fill(
                tr("%1: %2 taken as no-go, except along existing roads. To let new road "
                   "cross one, give its centre line in place of its outline."),
                fileName(path),
                countOf(lakes, tr("lake, pond or wide river was"), tr("lakes, ponds or wide rivers were"))));
        }
    }

    void readLease()
    {
        Geometry lease;
        for (const QString& path : m_sources.lease) {
            takeEach(path, m_reader.read(path), tr("areas"),
                     [&](const OGRGeometry& part) { return addToLease(part, lease); });
        }
        if (lease) {
            forEachPart(*lease, [this](const OGRGeometry& polygon) {
                addLines(polygon, m_found.lease.emplace_back().rings);
            });
        } else if (!m_sources.lease.isEmpty()) {
            throw InputError(fill(tr("The lease, %1, has no area near the holes. Give polygons or closed "
                                     "lines, and check their coordinate system (--lease)."),
                                  fileName(m_sources.lease.first())));
        }
    }

    void addDrawnNoGo()
    {
        for (Line outline : m_sources.drawnNoGo) {
            MapFrame::Link(m_frame, Crs::parse(m_sources.drawnCrs)).toMap(outline);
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
            addAreas(polygon, m_sources.noGoBuffer, m_found.noGo);
        }
    }

    const GdalErrors m_quiet; ///< Testing a shape that is not valid makes GDAL complain.
    const ConstraintSources& m_sources;
    const MapFrame& m_frame;
    ConstraintExtent m_extent;
    ShapeReader m_reader;
    QStringList& m_warnings;
    Constraints m_found;
};

} // namespace

Constraints readConstraints(const ConstraintSources& sources, const MapFrame& frame, const Crs& assumed,
                            const ConstraintExtent& extent, QStringList& warnings)
{
    return ConstraintReader(sources, frame, assumed, extent, warnings).read();
}

} // namespace rigroute
