#pragma once

#include "earthworks/Design.h"

namespace rigroute {

/// A short length of road, or a pad. From its edge a cut batter rises and a fill batter falls.
struct Bed {
    Point at;
    double radius; ///< No part of it is further from `at`.
    int piece;
    RoadPoint from;
    RoadPoint to;
    const Square* square; ///< Of a pad, in the design.
    double station;       ///< Of `at`, along its road in plan.
};

/// All that a design builds, piece by piece.
std::vector<Bed> bedsOf(const Design& design);

/// What some beds make of the ground at one place.
struct Shaping {
    double change = 0; ///< Positive for fill.
    double wall = 0;   ///< On a bed, the height that the batters of the other beds cannot make up.
    /// The one that changes it. It may be null where nothing changes.
    const Bed* bed = nullptr;
    bool isBed = false;
    bool isAtReach = false; ///< Its batter is followed no further.

    /// The natural ground, at the height `before`, is raised to every fill batter and lowered to every cut
    /// batter.
    static Shaping at(Point place, double before, std::span<const Bed* const> beds, const DesignRules& rules);
};

} // namespace rigroute
