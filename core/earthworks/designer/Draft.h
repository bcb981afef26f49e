#pragma once

#include "earthworks/DesignRules.h"
#include "earthworks/Square.h"
#include "roads/Road.h"

namespace rigroute::designer {

/// A place that a pad must cover: a site, or a point of an existing road.
struct Stop {
    static constexpr int noSite = -1;

    Point at;
    int site = noSite;
    bool isCollar = false;

    /// How far inside the pad it must lie, and how far it may move to get there.
    double margin() const { return isCollar ? collarMargin : 1; }
    double tolerance(const DesignRules& rules) const { return isCollar ? rules.collarTolerance : 0; }
};

struct DraftPad {
    Square square;
    double level = 0;
    bool isLevelFixed = false;
    std::vector<Stop> stops;
    bool needsLane = false;  ///< Its collars have stood in the way from one of its roads to another.
    bool isTurnHeld = false; ///< The user has given its direction.
    bool isHeld = false;     ///< It stays as it is, while a road to it is steered.

    /// Where a stop is once it has moved the least that puts it on the pad.
    Point placeOf(const Stop& stop) const { return square.inset(stop.margin()).nearestTo(stop.at); }
    Line collars() const
    {
        Line all;
        for (const Stop& stop : stops) {
            if (stop.isCollar && std::ranges::count(all, placeOf(stop)) == 0) {
                all.push_back(placeOf(stop));
            }
        }
        return all;
    }
    bool isDrillPad() const { return std::ranges::any_of(stops, &Stop::isCollar); }
    bool joinsExistingRoad() const { return std::ranges::count(stops, Stop::noSite, &Stop::site) > 0; }
};

/// A road as evenly spaced nodes, from the edge of one pad to the edge of another.
struct DraftRoad {
    std::vector<RoadPoint> nodes;
    int fromPad = 0;
    int toPad = 0;
    Line waypoints;      ///< It must pass through these.
    bool isHeld = false; ///< It stays as it is, while another is steered.

    Point gateOn(int pad) const { return (pad == fromPad ? nodes.front() : nodes.back()).at; }
};

/// A design while it is being improved. Its roads make a forest of its pads, and each road comes after the
/// one that leads to its `fromPad`.
struct Draft {
    std::vector<DraftPad> pads;
    std::vector<DraftRoad> roads;
    std::vector<Road> existingRoads;
};

/// Short enough for the nodes to trace the tightest bend, and to see each cell of the ground.
inline double nodeSpacing(const DesignRules& rules)
{
    return std::clamp(0.6 * rules.minRadius, 2.5, 6.0);
}

} // namespace rigroute::designer
