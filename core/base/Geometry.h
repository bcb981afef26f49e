#pragma once

#include <cmath>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace rigroute {

/// Lengths that are summed and compared are whole millimetres, so that equal plans are exactly equal.
using Millimetres = std::int64_t;

inline Millimetres toMillimetres(double metres)
{
    return static_cast<Millimetres>(metres * 1000 + (metres < 0 ? -0.5 : 0.5));
}

constexpr double toMetres(Millimetres length)
{
    return static_cast<double>(length) / 1000;
}

inline double roundToMillimetre(double metres)
{
    return toMetres(toMillimetres(metres));
}

/// A place or a step in plan view: x runs east and y north. In metres unless its owner says otherwise.
struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    Point operator-(Point other) const { return {x - other.x, y - other.y}; }
    Point operator*(double factor) const { return {x * factor, y * factor}; }
    double length() const { return std::sqrt(x * x + y * y); }
    bool isFinite() const { return std::isfinite(x) && std::isfinite(y); }
};

constexpr double infinity = std::numeric_limits<double>::infinity();
/// Stands for a place that is not known. It is not finite, and no box grows to hold it.
constexpr Point noPlace{infinity, infinity};

inline double distance(Point a, Point b)
{
    return (b - a).length();
}

inline double dot(Point a, Point b)
{
    return a.x * b.x + a.y * b.y;
}

inline double cross(Point a, Point b)
{
    return a.x * b.y - a.y * b.x;
}

/// The same step, turned a right angle to the left.
inline Point leftOf(Point step)
{
    return {-step.y, step.x};
}

/// The step of length 1 at an angle, in radians anticlockwise from east.
inline Point directionOf(double angle)
{
    return {std::cos(angle), std::sin(angle)};
}

/// The angle from one direction to another, in radians, positive to the left.
inline double turnBetween(Point from, Point to)
{
    return std::atan2(cross(from, to), dot(from, to));
}

/// The point at `share` of the way from `a` to `b`.
inline Point between(Point a, Point b, double share)
{
    return a + (b - a) * share;
}

/// The share of the way from `a` to `b`, from 0 to 1, at which that segment comes nearest to `place`.
double nearestShare(Point a, Point b, Point place);

/// The angle from one direction to another, in degrees from -180 to 180, positive to the left.
double turnDegrees(Point from, Point to);

/// Whether the segments a-b and c-d have a point in common.
bool segmentsTouch(Point a, Point b, Point c, Point d);

/// Whether a-b crosses c-d, where a point on a line counts as being to its left. So a road that passes
/// through a vertex of a watercourse crosses it once.
inline bool crossesOnce(Point a, Point b, Point c, Point d)
{
    return (cross(d - c, a - c) >= 0) != (cross(d - c, b - c) >= 0) &&
           (cross(b - a, c - a) >= 0) != (cross(b - a, d - a) >= 0);
}

using Line = std::vector<Point>;

double lengthOf(std::span<const Point> line);
/// Positive for a ring that runs anticlockwise.
double signedArea(const Line& ring);

/// The same line with points added, so that none is more than `spacing` from the next.
Line densified(std::span<const Point> line, double spacing);

/// The same line with fewer points, none of the old being further from it than `tolerance`.
Line simplified(const Line& line, double tolerance);

/// A rectangle along the axes. It starts empty.
struct Box {
    Point low{infinity, infinity};
    Point high{-infinity, -infinity};

    static Box around(std::span<const Point> points);

    bool operator==(const Box&) const = default;
    bool isEmpty() const { return !(low.x <= high.x && low.y <= high.y); }
    double width() const { return high.x - low.x; }
    double height() const { return high.y - low.y; }
    Point centre() const { return between(low, high, 0.5); }
    bool contains(Point p) const { return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y; }

    /// Grows to hold `point`, unless that is not finite.
    void add(Point point);
    Box grown(double margin) const { return {low - Point{margin, margin}, high + Point{margin, margin}}; }
    Box clippedTo(const Box& other) const;
};

} // namespace rigroute
