#pragma once

#include "base/Geometry.h"

#include <algorithm>
#include <array>

namespace rigroute {

/// A pad's outline in plan.
struct Square {
    Point centre;
    Point axis{1, 0}; ///< Of length 1, along a side.
    double half = 0;  ///< Half a side.

    /// How far a place is outside, or if negative inside, and the direction in which that grows.
    struct Gap {
        double metres;
        Point outward;
    };

    bool operator==(const Square&) const = default;

    Point toLocal(Point place) const { return {dot(place - centre, axis), cross(axis, place - centre)}; }
    Point turned(Point local) const { return axis * local.x + leftOf(axis) * local.y; }
    Point toMap(Point local) const { return centre + turned(local); }
    Square inset(double margin) const { return {centre, axis, std::max(0.0, half - margin)}; }

    /// Anticlockwise.
    std::array<Point, 4> corners() const
    {
        return {toMap({half, half}), toMap({-half, half}), toMap({-half, -half}), toMap({half, -half})};
    }

    /// The place itself if it is inside.
    Point nearestTo(Point place) const
    {
        const Gap gap = gapTo(place);
        return place - gap.outward * std::max(0.0, gap.metres);
    }

    Gap gapTo(Point place) const
    {
        const Point local = toLocal(place);
        const Point beyond{std::abs(local.x) - half, std::abs(local.y) - half};
        Gap gap = beyond.x > beyond.y ? Gap{beyond.x, {1, 0}} : Gap{beyond.y, {0, 1}};
        if (beyond.x > 0 && beyond.y > 0) {
            gap = {beyond.length(), beyond * (1 / beyond.length())};
        }
        return {gap.metres,
                turned({std::copysign(gap.outward.x, local.x), std::copysign(gap.outward.y, local.y)})};
    }
};

} // namespace rigroute
