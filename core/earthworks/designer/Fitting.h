#pragma once

#include "earthworks/Design.h"
#include "earthworks/designer/Draft.h"

namespace rigroute::designer {

inline Point rounded(Point at)
{
    return {roundToMillimetre(at.x), roundToMillimetre(at.y)};
}

/// Where a site is on its pad, which is the design's pad of that index.
DesignedSite fitSite(const Stop& stop, const DraftPad& pad, int index, const DesignRules& rules);

/// The steepest that a profile may be, as a ratio, for the centre line to keep to the grade limit.
double profileLimit(const DesignRules& rules);

/// Few straights and arcs that follow a draft's nodes closely, and start and end on them. Its profile is
/// still empty.
Alignment fitPlan(const std::vector<RoadPoint>& nodes, double minRadius);

/// Gives it the profile nearest the nodes' that joins two levels without passing `limit`, a ratio. If the
/// levels are too far apart for that, the grade is even.
void fitProfile(Alignment& alignment, const std::vector<RoadPoint>& nodes, double fromLevel, double toLevel,
                double limit);

} // namespace rigroute::designer
