#include "gis/Similarity.h"

namespace rigroute {
namespace {

/// The grid whose x and y are `origin + perX * x + perY * y` of the map's, by EPSG's method 9624.
Crs derivedFrom(const Crs& map, Point origin, Point perX, Point perY)
{
    const auto parameter = [](const char* name, int code, double value, const char* unit) {
        return fill(R"(,PARAMETER["%1",%2,%3,ID["EPSG",%4]])", name, QString::number(value, 'g', 17), unit,
                    code);
    };
    const char* const metre = R"(LENGTHUNIT["metre",1])";
    const char* const factor = R"(SCALEUNIT["coefficient",1])";
    const QString terms = parameter("A0", 8623, origin.x, metre) + parameter("A1", 8624, perX.x, factor) +
                          parameter("A2", 8625, perY.x, factor) + parameter("B0", 8639, origin.y, metre) +
                          parameter("B1", 8640, perX.y, factor) + parameter("B2", 8641, perY.y, factor);
    return Crs::parse(fill(R"(DERIVEDPROJCRS["Mine grid",BASE%1,DERIVINGCONVERSION["Common points",)"
                           R"(METHOD["Affine parametric transformation",ID["EPSG",9624]]%2],)"
                           R"(CS[Cartesian,2],AXIS["easting",east],AXIS["northing",north],%3])",
                           map.wkt(), terms, metre));
}

Point meanOf(std::span<const Point> points)
{
    return std::accumulate(points.begin(), points.end(), Point{}) * (1 / static_cast<double>(points.size()));
}

} // namespace

Similarity Similarity::fit(std::span<const Point> sources, std::span<const Point> targets)
{
    const Point from = meanOf(sources);
    const Point to = meanOf(targets);
    Point sum;
    double spread = 0;
    for (std::size_t i = 0; i < sources.size(); ++i) {
        const Point source = sources[i] - from;
        const Point target = targets[i] - to;
        sum = sum + Point{dot(source, target), cross(source, target)};
        spread += dot(source, source);
    }
    return {from, to, spread > 0 ? sum * (1 / spread) : noPlace};
}

Crs mineGridOn(const Crs& map, const Similarity& toMap)
{
    // As the base of another system, a map loses the order and the unit of its axes, in ways that differ
    // between releases of PROJ. So three points are sent through a grid that changes nothing, and the terms
    // are found from what comes out.
    constexpr double step = 10'000;
    std::array seen{toMap.to, toMap(toMap.from + Point{step, 0}), toMap(toMap.from + Point{0, step})};
    Reprojection(map, derivedFrom(map, {}, {1, 0}, {0, 1})).apply(seen);
    const Point east = seen[1] - seen[0];
    const Point north = seen[2] - seen[0];
    const Point perX = Point{north.y, -east.y} * (step / cross(east, north));
    const Point perY = Point{-north.x, east.x} * (step / cross(east, north));
    if (!perX.isFinite() || !perY.isFinite()) {
        throw InputError(
            fill(tr("The common points of the mine grid lie outside %1. Check their coordinates on "
                    "the map, and its system (--tie-crs)."),
                 map.name()));
    }
    return derivedFrom(map, toMap.from - perX * seen[0].x - perY * seen[0].y, perX, perY);
}

} // namespace rigroute
