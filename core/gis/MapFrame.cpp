#include "gis/MapFrame.h"

namespace rigroute {

bool MineGrid::holds(Point coordinates) const
{
    // A grid that is only a few hundred metres from its map cannot be told from it by the values.
    constexpr double plainly = 10;
    return !(plainly * distance(coordinates, onMap) < distance(coordinates, onGrid));
}

Crs MineGrid::systemOf(Point coordinates, const Crs& usual) const
{
    if (holds(coordinates)) {
        return crs;
    }
    return usual.isProjected() && !usual.isMineGrid() ? usual : map;
}

MapFrame MapFrame::trueToScale(const Crs& crs, Point place)
{
    const Point degrees = crs.isLocal() ? noPlace : Reprojection(crs, Crs::longitudeLatitude())(place);
    if (!degrees.isFinite() || std::abs(degrees.y) > 90) {
        return {crs, crs.metresPerUnit()};
    }
    const Crs utm = Crs::utmAt(degrees);
    if (crs.isGeographic()) {
        return {utm, 1};
    }
    // Some southern African grids run west and south, which is still true to scale.
    constexpr double step = 100;
    constexpr double tolerance = 0.005;
    std::array corners{place, place + Point{step, 0}, place + Point{0, step}};
    Reprojection(crs, utm).apply(corners);
    const auto isTrue = [&](Point corner) {
        return std::abs(distance(corners[0], corner) / step / crs.metresPerUnit() - 1) < tolerance;
    };
    return isTrue(corners[1]) && isTrue(corners[2]) ? MapFrame(crs, crs.metresPerUnit()) : MapFrame(utm, 1);
}

MapFrame::Link::Link(const MapFrame& frame, const Crs& other)
    : m_in(other, frame.crs()), m_out(frame.crs(), other), m_metresPerUnit(frame.metresPerUnit())
{
}

void MapFrame::Link::toMap(std::span<Point> points) const
{
    m_in.apply(points);
    for (Point& point : points) {
        point = point * m_metresPerUnit;
    }
}

void MapFrame::Link::fromMap(std::span<Point> points) const
{
    for (Point& point : points) {
        point = {point.x / m_metresPerUnit, point.y / m_metresPerUnit};
    }
    m_out.apply(points);
}

Point MapFrame::Link::toMap(Point point) const
{
    toMap({&point, 1});
    return point;
}

Point MapFrame::Link::fromMap(Point point) const
{
    fromMap({&point, 1});
    return point;
}

} // namespace rigroute
