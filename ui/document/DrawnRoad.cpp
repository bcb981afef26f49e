#include "document/DrawnRoad.h"

namespace rigroute {
namespace {

std::vector<Line> stretchesOver(Grade limit, const Road& road)
{
    std::vector<Line> lines;
    for (std::size_t end = 1; end < road.points.size(); ++end) {
        const RoadPoint& from = road.points[end - 1];
        if (isSteep(from, road.points[end], limit)) {
            if (lines.empty() || lines.back().back() != from.at) {
                lines.push_back({from.at});
            }
            lines.back().push_back(road.points[end].at);
        }
    }
    return lines;
}

} // namespace

struct DrawnRoad::Parts {
    Line line;
    Box bounds;
    std::vector<Line> steep;
    std::vector<Line> verySteep;
    Road road;
};

DrawnRoad::DrawnRoad(Road road, Grade limit)
{
    Parts parts{.line = road.line(), .steep = stretchesOver(limit, road)};
    parts.bounds = Box::around(parts.line);
    if (!parts.steep.empty()) {
        parts.verySteep = stretchesOver(Grade::fromDegrees(std::min(89.9, limit.degrees() + 1)), road);
    }
    parts.road = std::move(road);
    m_parts = std::make_shared<const Parts>(std::move(parts));
}

bool DrawnRoad::operator==(const DrawnRoad& other) const
{
    return m_parts == other.m_parts || line() == other.line();
}

const Road& DrawnRoad::road() const
{
    return m_parts->road;
}

const Line& DrawnRoad::line() const
{
    return m_parts->line;
}

const Box& DrawnRoad::bounds() const
{
    return m_parts->bounds;
}

const std::vector<Line>& DrawnRoad::steep() const
{
    return m_parts->steep;
}

const std::vector<Line>& DrawnRoad::verySteep() const
{
    return m_parts->verySteep;
}

} // namespace rigroute
