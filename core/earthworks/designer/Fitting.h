#pragma once

#include "earthworks/Alignment.h"
#include "earthworks/designer/Draft.h"

namespace rigroute::designer {

/// Few straights and arcs that follow a draft's nodes closely, and start and end on them. Its profile is
/// still empty.
Alignment fitPlan(const std::vector<RoadPoint>& nodes, double minRadius);

/// Gives it the profile nearest the nodes' that joins two levels without passing `limit`, a ratio. If the
/// levels are too far apart for that, the grade is even.
void fitProfile(Alignment& alignment, const std::vector<RoadPoint>& nodes, double fromLevel, double toLevel,
                double limit);

} // namespace rigroute::designer
