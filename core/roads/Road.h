#pragma once

#include "base/Geometry.h"
#include "terrain/Grade.h"

namespace rigroute {

/// A vertex of a road's centre line, in map metres, to the millimetre.
struct RoadPoint {
    Point at;
    double z = 0;
    bool existing = false; ///< The piece that ends here is on an existing road.

    bool operator==(const RoadPoint&) const = default;
};

/// The length on the slope of the piece from `a` to `b`.
inline double pieceLength(const RoadPoint& a, const RoadPoint& b)
{
    const Point run = b.at - a.at;
    return std::sqrt(dot(run, run) + (b.z - a.z) * (b.z - a.z));
}

/// Whether the piece from `a` to `b` is new road over the limit.
bool isSteep(const RoadPoint& a, const RoadPoint& b, Grade limit);

/// A centre line: the geometry that is drawn, measured and exported.
struct Road {
    std::vector<RoadPoint> points;

    bool operator==(const Road&) const = default;
    /// In plan view.
    Line line() const;
    double length() const;
    /// The grade of the steepest piece, existing road included.
    Grade maxGrade() const;
    /// The length of the pieces that are steep.
    double steepLength(Grade limit) const;
    /// The vertex that ends each bend of more than 120 degrees within 40 m.
    std::vector<int> switchbacks() const;

    Road reversed() const;
    /// Continues along `next`, which starts where this ends.
    void append(const Road& next);
};

} // namespace rigroute
