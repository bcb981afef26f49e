#pragma once

#include "base/Geometry.h"

namespace rigroute {

/// An outer ring and those of its holes, under the even-odd rule. Each ring ends where it starts.
struct Area {
    std::vector<Line> rings;

    bool operator==(const Area&) const = default;
    bool contains(Point point) const;
};

/// What is on the ground besides its shape, in map metres.
struct Constraints {
    std::vector<Area> noGo; ///< With their buffers, so a no-go line is a thin area.
    std::vector<Line> existingRoads;
    std::vector<Line> watercourses;
    std::vector<Area> lease; ///< If there is any, all that is built lies within one of these.

    bool isNoGo(Point point) const;
    bool isOutsideLease(Point point) const;
    /// Whether the straight line from `a` to `b` meets the edge of a no-go area.
    bool touchesNoGo(Point a, Point b) const;
};

} // namespace rigroute
