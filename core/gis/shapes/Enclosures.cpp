#include "gis/shapes/Enclosures.h"

#include <numbers>

namespace rigroute {
namespace {

/// Buffers that only judge a width need no smooth corners.
constexpr int chordsPerQuarter = 3;

Box boxOf(const OGRGeometry& shape)
{
    OGREnvelope envelope;
    shape.getEnvelope(&envelope);
    return {{envelope.MinX, envelope.MinY}, {envelope.MaxX, envelope.MaxY}};
}

OGRPolygon polygonOf(const Box& box)
{
    OGRLinearRing ring;
    for (const Point corner :
         {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}, box.low}) {
        ring.addPoint(corner.x, corner.y);
    }
    OGRPolygon polygon;
    polygon.addRing(&ring);
    return polygon;
}

double areaOf(const Geometry& shape)
{
    double area = 0;
    if (shape) {
        forEachPart(*shape, [&](const OGRGeometry& part) {
            area += part.getGeometryType() == wkbPolygon ? part.toPolygon()->get_Area() : 0;
        });
    }
    return area;
}

/// Null unless the line ends where it starts.
Geometry insideOf(const OGRLineString& line)
{
    // An outline that is closed by eye misses its start by a little, and no rig passes through such a gap.
    constexpr double widestGap = 2;
    const int last = line.getNumPoints() - 1;
    const double gap = distance({line.getX(0), line.getY(0)}, {line.getX(last), line.getY(last)});
    if (last < 3 || gap > std::min(widestGap, line.get_Length() / 20)) {
        return nullptr;
    }
    OGRLinearRing ring;
    ring.addSubLineString(&line);
    ring.closeRings();
    OGRPolygon polygon;
    polygon.addRing(&ring);
    Geometry inside = validCopyOf(polygon);
    return areaOf(inside) > 0 ? std::move(inside) : nullptr;
}

/// Whether an outline holds most of the sites, or holds several and most of the ground between them. The
/// others may be old holes.
bool isFence(const OGRGeometry& inside, std::span<const Point> sites)
{
    const Box reach = boxOf(inside);
    const auto held = std::ranges::count_if(sites, [&](Point site) {
        const OGRPoint point(site.x, site.y);
        return reach.contains(site) && inside.Contains(&point);
    });
    if (2 * held > std::ssize(sites)) {
        return true;
    }
    // Sites in a row still have a box with an area.
    const OGRPolygon ground = polygonOf(Box::around(sites).grown(1));
    return held > 1 && areaOf(Geometry(inside.Intersection(&ground))) > ground.get_Area() / 2;
}

/// Whether a polygon is a pond, which is nearly as wide as it is long, and too large to be a reach of a
/// creek.
bool isPond(const OGRPolygon& water)
{
    // Of a circle it is 1, and of a strip five times as long as it is wide 0.44.
    constexpr double leastCompactness = 0.45;
    constexpr double leastSquareMetres = 500;
    const OGRLinearRing& shore = *water.getExteriorRing();
    return water.get_Area() > leastSquareMetres &&
           4 * std::numbers::pi * water.get_Area() > leastCompactness * std::pow(shore.get_Length(), 2);
}

/// The parts that are wider than a bridge for an exploration track can span.
Geometry widePartsOf(const OGRGeometry& water, const Box& ground)
{
    constexpr double longestSpan = 50;
    const OGRPolygon window = polygonOf(ground.grown(2 * longestSpan));
    const Geometry near(water.Intersection(&window));
    const Geometry middle(near ? near->Buffer(-longestSpan / 2, chordsPerQuarter) : nullptr);
    // Twice the way back to the shore takes in the corners and small bays too.
    const Geometry grown(areaOf(middle) > 0 ? middle->Buffer(longestSpan, chordsPerQuarter) : nullptr);
    return Geometry(grown ? grown->Intersection(near.get()) : nullptr);
}

Geometry withoutRoads(Geometry water, std::span<const Line> roads)
{
    // The search follows an existing road from cell to cell, up to one cell to its side.
    constexpr double halfWidth = 12.5;
    const Box reach = boxOf(*water);
    for (const Line& road : roads) {
        if (!water || Box::around(road).clippedTo(reach).isEmpty()) {
            continue;
        }
        OGRLineString line;
        for (const Point point : road) {
            line.addPoint(point.x, point.y);
        }
        if (const Geometry strip(line.Intersects(water.get()) ? line.Buffer(halfWidth, chordsPerQuarter)
                                                              : nullptr);
            strip) {
            water.reset(water->Difference(strip.get()));
        }
    }
    return water;
}

} // namespace

Geometry validCopyOf(const OGRGeometry& shape)
{
    return Geometry(shape.IsValid() ? shape.clone() : shape.MakeValid());
}

Enclosures fillClosedLines(FileShapes& shapes, std::span<const Point> sites)
{
    Enclosures found;
    std::vector<Geometry> areas;
    const auto fillUnlessFence = [&](const OGRGeometry& inside) {
        const bool isArea = !isFence(inside, sites);
        if (isArea) {
            forEachPart(inside, [&](const OGRGeometry& part) { areas.emplace_back(part.clone()); });
        }
        ++(isArea ? found.areas : found.fences);
        return isArea;
    };
    OGRMultiLineString pieces;
    for (Geometry& part : shapes.parts) {
        if (part->getGeometryType() != wkbLineString) {
            continue;
        }
        if (const Geometry inside = insideOf(*part->toLineString())) {
            if (fillUnlessFence(*inside)) {
                part.reset();
            }
        } else if (shapes.isDrawing) {
            // The end of an arc is computed, and so is not quite that of the line which it meets.
            OGRLineString piece(*part->toLineString());
            for (const int end : {0, piece.getNumPoints() - 1}) {
                piece.setPoint(end, roundToMillimetre(piece.getX(end)), roundToMillimetre(piece.getY(end)));
            }
            pieces.addGeometry(&piece);
        }
    }
    if (const Geometry joined(pieces.IsEmpty() ? nullptr : pieces.Polygonize()); joined) {
        forEachPart(*joined, fillUnlessFence);
    }
    std::erase(shapes.parts, nullptr);
    std::ranges::move(areas, std::back_inserter(shapes.parts));
    return found;
}

Geometry openWaterIn(const OGRGeometry& water, const Box& ground, std::span<const Line> roads)
{
    Geometry open = water.getGeometryType() == wkbPolygon ? validCopyOf(water) : nullptr;
    if (open && !isPond(*water.toPolygon())) {
        open = widePartsOf(*open, ground);
    }
    return areaOf(open) > 0 ? withoutRoads(std::move(open), roads) : nullptr;
}

} // namespace rigroute
