#pragma once

#include "gis/Crs.h"

namespace rigroute {

/// A shift, a turn and one change of scale: what surveyors call a plane Helmert transformation.
struct Similarity {
    Point from; ///< A point, and where it goes.
    Point to;
    Point xAxis{1, 0}; ///< What a step of 1 along x becomes.

    /// By least squares. Its scale is not finite unless two of the sources differ.
    static Similarity fit(std::span<const Point> sources, std::span<const Point> targets);

    Point operator()(Point point) const
    {
        return to + xAxis * (point.x - from.x) + leftOf(xAxis) * (point.y - from.y);
    }
    double scale() const { return xAxis.length(); }
};

/// The grid whose coordinates `toMap` takes to those of `map`, a projected system with a plain PROJCRS for
/// WKT.
Crs mineGridOn(const Crs& map, const Similarity& toMap);

} // namespace rigroute
