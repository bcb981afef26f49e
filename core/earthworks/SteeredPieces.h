#pragma once

#include "earthworks/Design.h"
#include "earthworks/Steering.h"

// Which road or pad of a design a steer is meant for. All places are in map metres.

namespace rigroute {

/// A steered road passes within this many metres of its waypoints.
constexpr double waypointTolerance = 0.5;

/// Where a line comes nearest to a place.
struct Passing {
    Point at;
    double gap = infinity;
    double station = 0;

    static Passing of(std::span<const Point> line, Point place);
    static Passing of(const Alignment& alignment, Point place);
};

/// The road that comes nearest to a place, if that is within `reach` metres.
std::optional<int> roadNear(const Design& design, Point place, double reach);
/// The pad that a place is on, or within `reach` metres of.
std::optional<int> padNear(const Design& design, Point place, double reach);

/// The road that joins the waypoint's two pads. In another network, the nearest road on the way between
/// them, or else any road close by. None if there is no such road.
std::optional<int> roadFor(const Design& design, const Waypoint& waypoint);
std::optional<int> padFor(const Design& design, const PadTurn& turn);

/// The road that was steered through the place.
std::optional<int> roadThrough(const Design& design, Point place);
bool isObeyed(const Design& design, const Waypoint& waypoint);
bool isObeyed(const Design& design, const PadTurn& turn);

/// The distance from a place to the nearest of some roads.
double gapTo(std::span<const Road> roads, Point place);

/// A side's direction from its azimuth, and the reverse, from 0 to under 90 degrees.
Point axisAt(double azimuth);
double azimuthOf(Point axis);
/// Whether a square has a side along a direction.
bool liesAlong(const Square& square, Point axis);

/// The steering with a road made to pass through `to`, in place of the point of it that is nearest `from`.
Steering withWaypoint(Steering steering, const Design& design, int road, Point from, Point to);
/// The steering with a pad turned, in place of any turn that it has.
Steering withTurn(Steering steering, const Design& design, int pad, double azimuth);

} // namespace rigroute
