#pragma once

#include "Road.h"

namespace rigroute {

/// How much ground roads and pads take.
struct Footprint {
    double roadWidth = 4.3; ///< Metres: Montana's limit for a single-lane exploration road.
    double padSize = 20;    ///< The side of a square pad, in metres.

    bool operator==(const Footprint&) const = default;
};

/// What must be built for a plan.
struct RoadWorks {
    std::vector<Road> newRoads; ///< Each piece once, however many legs use it, and no existing road.
    double newLength = 0;
    double steepLength = 0;
    int switchbacks = 0;
    int pads = 0;
    double disturbedHectares = 0;

    /// A collar that stands on the pad of an earlier one needs no pad of its own.
    static RoadWorks of(std::span<const Road> legs, std::span<const Point> collars, Grade limit,
                        const Footprint& footprint);
};

} // namespace rigroute
