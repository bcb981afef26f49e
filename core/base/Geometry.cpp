#include "base/Geometry.h"

#include <algorithm>
#include <array>
#include <numbers>

namespace rigroute {

double nearestShare(Point a, Point b, Point place)
{
    return a == b ? 0 : std::clamp(dot(place - a, b - a) / dot(b - a, b - a), 0.0, 1.0);
}

double turnDegrees(Point from, Point to)
{
    return std::atan2(cross(from, to), dot(from, to)) * 180 / std::numbers::pi;
}

bool segmentsTouch(Point a, Point b, Point c, Point d)
{
    if (cross(b - a, c - a) * cross(b - a, d - a) > 0 || cross(d - c, a - c) * cross(d - c, b - c) > 0) {
        return false;
    }
    // Segments on one line pass the test above even when they lie apart.
    return !Box::around(std::array{a, b}).clippedTo(Box::around(std::array{c, d})).isEmpty();
}

double lengthOf(std::span<const Point> line)
{
    double sum = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        sum += distance(line[i - 1], line[i]);
    }
    return sum;
}

double signedArea(const Line& ring)
{
    double twice = 0;
    for (std::size_t i = 2; i < ring.size(); ++i) {
        twice += cross(ring[i - 1] - ring[0], ring[i] - ring[0]);
    }
    return twice / 2;
}

Line densified(std::span<const Point> line, double spacing)
{
    Line dense;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const double pieces = i == 0 ? 0 : std::ceil(distance(line[i - 1], line[i]) / spacing);
        for (int piece = 1; piece < pieces; ++piece) {
            dense.push_back(between(line[i - 1], line[i], piece / pieces));
        }
        dense.push_back(line[i]);
    }
    return dense;
}

Box Box::around(std::span<const Point> points)
{
    Box box;
    for (const Point point : points) {
        box.add(point);
    }
    return box;
}

void Box::add(Point point)
{
    if (point.isFinite()) {
        low = {std::min(low.x, point.x), std::min(low.y, point.y)};
        high = {std::max(high.x, point.x), std::max(high.y, point.y)};
    }
}

Box Box::clippedTo(const Box& other) const
{
    return {{std::max(low.x, other.low.x), std::max(low.y, other.low.y)},
            {std::min(high.x, other.high.x), std::min(high.y, other.high.y)}};
}

} // namespace rigroute
