#pragma once

#include "roads/Road.h"

namespace rigroute {

/// A road as it is set out: straights and arcs in plan, and grades between stations.
struct Alignment {
    /// A point where two straights would meet. An arc joins them, `tangent` metres to either side.
    struct Corner {
        Point at;
        double tangent = 0;

        bool operator==(const Corner&) const = default;
    };

    /// A straight or an arc.
    struct Element {
        Point start;
        Point end;
        Point heading; ///< At the start, of length 1.
        double length;
        double curvature = 0; ///< One over the radius, positive to the left.

        Point centre() const { return start + leftOf(heading) * (1 / curvature); }
        Point at(double along) const;
    };

    std::vector<Corner> corners; ///< The first and the last are the road's ends.
    Line profile;                ///< Stations in plan as x, from 0 to the length, and heights as y.

    bool operator==(const Alignment&) const = default;

    /// Each starts where the one before ends, and in the same direction.
    std::vector<Element> elements() const;
    double planLength() const;
    double heightAt(double station) const;
    /// The centre line at the finished level, to the millimetre, with vertices under 2 m apart on arcs.
    Road centreLine() const;
};

} // namespace rigroute
