#pragma once

#include "base/Geometry.h"

#include <QString>

#include <vector>

namespace rigroute {

/// A place through which the user wants a designed road to pass.
struct Waypoint {
    Point at;
    /// The centres of the pads that the road joined. They tell which road is meant in a later design.
    Point from;
    Point to;

    bool operator==(const Waypoint&) const = default;
};

/// The direction that the user has given a pad.
struct PadTurn {
    Point at;           ///< The pad's centre before it was turned.
    double azimuth = 0; ///< Of a side, in degrees clockwise from the map's north.

    bool operator==(const PadTurn&) const = default;
};

/// What the user has laid down by hand for a design.
struct Steering {
    std::vector<Waypoint> waypoints; ///< Those of one road are in their order from `from` to `to`.
    std::vector<PadTurn> turns;
    QString crs; ///< Of the places, as a project keeps them. In map metres they have none.

    bool operator==(const Steering&) const = default;
    bool isEmpty() const { return waypoints.empty() && turns.empty(); }
};

} // namespace rigroute
