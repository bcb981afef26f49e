#include "terrain/Constraints.h"

#include <algorithm>

namespace rigroute {

// Not Boost.Geometry, here or in segmentsTouch(): it gives other answers for some points on an edge.
bool Area::contains(Point point) const
{
    bool inside = false;
    for (const Line& ring : rings) {
        for (std::size_t i = 1; i < ring.size(); ++i) {
            const Point a = ring[i - 1];
            const Point b = ring[i];
            if ((a.y > point.y) != (b.y > point.y) &&
                point.x < between(a, b, (point.y - a.y) / (b.y - a.y)).x) {
                inside = !inside;
            }
        }
    }
    return inside;
}

bool Constraints::isNoGo(Point point) const
{
    return std::ranges::any_of(noGo, [point](const Area& area) { return area.contains(point); });
}

bool Constraints::isOutsideLease(Point point) const
{
    return !lease.empty() &&
           std::ranges::none_of(lease, [point](const Area& area) { return area.contains(point); });
}

bool Constraints::touchesNoGo(Point a, Point b) const
{
    const auto touches = [a, b](const Line& ring) {
        return std::ranges::adjacent_find(
                   ring, [a, b](Point c, Point d) { return segmentsTouch(a, b, c, d); }) != ring.end();
    };
    return std::ranges::any_of(noGo,
                               [&](const Area& area) { return std::ranges::any_of(area.rings, touches); });
}

} // namespace rigroute
