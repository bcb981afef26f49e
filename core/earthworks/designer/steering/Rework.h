#pragma once

#include "base/Job.h"
#include "earthworks/Design.h"
#include "earthworks/designer/Landscape.h"

// Each of these designs one part again from several first guesses, and takes the cheapest that keeps to the
// grade and the radius, on open ground and off the other pads. If none does, it returns false and changes
// nothing. The design's quantities are out of date afterwards.

namespace rigroute::designer {

/// Lays a road through some places, between its pads as they are.
bool reworkRoad(Design& design, int road, const Line& waypoints, const Landscape& land, const Job& job);

/// Turns a pad, which may shift and take another level, and lays its roads to it.
bool turnPad(Design& design, int pad, Point axis, const Landscape& land, const Job& job);

/// Puts turned pads back as they were, and lays their roads through `waypoints`, which are by road.
bool releasePads(Design& design, const std::vector<int>& pads, const std::vector<Line>& waypoints,
                 const Landscape& land, const Job& job);

} // namespace rigroute::designer
