#pragma once

#include "earthworks/designer/Draft.h"
#include "earthworks/designer/Landscape.h"

namespace rigroute::designer {

/// The first nodes of a road: on the ground, along the part of a corridor that lies between two pads.
std::vector<RoadPoint> nodesAlong(const Line& corridor, const DraftPad& from, const DraftPad& to,
                                  const Landscape& land);

/// Lays a road's nodes again along its own curve, if it has grown or shrunk much.
void respace(std::vector<RoadPoint>& nodes, double spacing);

} // namespace rigroute::designer
