#pragma once

#include "terrain/Grade.h"

namespace rigroute {

/// The cross-section of what is built. Beds are level across.
struct Formation {
    double roadWidth = 4.3;  ///< Metres: Montana's limit for a single-lane exploration road.
    double padSize = 20;     ///< The side of a square pad, in metres.
    double cutBatter = 1;    ///< Run per rise.
    double fillBatter = 1.5; ///< Run per rise.

    bool operator==(const Formation&) const = default;
};

/// What a design must keep to, and the prices by which it is chosen.
struct DesignRules {
    Formation formation;
    Grade maxGrade = Grade::fromDegrees(10);
    double minRadius = 10;
    double collarTolerance = 0; ///< How far a collar may move.
    double streamHectares = 10; ///< The catchment from which a gully counts as a stream.
    double clearingPrice = 5;   ///< For a metre of road.
    double earthPrice = 3;      ///< For a cubic metre of cut or of fill.
    double crossingPrice = 1500;

    bool operator==(const DesignRules&) const = default;

    /// The side of the level square at a junction, on which a rig turns by backing once or twice.
    double turningSize() const { return 1.2 * minRadius; }
};

/// A collar is at least this far inside its pad.
constexpr double collarMargin = 3;
/// Traffic to other holes passes at least this far from a collar.
constexpr double collarClearance = 4;
/// A batter that has not met the ground within this many metres is followed no further.
constexpr double batterReach = 40;

} // namespace rigroute
