#pragma once

#include "earthworks/Design.h"
#include "earthworks/designer/Draft.h"
#include "earthworks/designer/Landscape.h"

// From a finished design back to a draft, and first guesses for a road that is steered.

namespace rigroute::designer {

using Nodes = std::vector<RoadPoint>;

/// Every road and pad of it is held.
Draft draftOf(const Design& design);

/// Points about a metre apart.
Nodes pointsOf(const Alignment& alignment);

/// The nodes of a road along those points, cut or lengthened to end on the edges of its pads.
Nodes tiedTo(Nodes points, const DraftPad& from, const DraftPad& to, const DesignRules& rules);

/// The points, pulled aside to pass through each place. `spread` is how far along the road a pull is felt,
/// for each metre of it. A point keeps its height above the ground.
Nodes pulledThrough(Nodes points, const Line& places, double spread, const Landscape& land);

/// The places from one pad's centre through the waypoints to the other's. If `isRounded`, a place is added to
/// either side of each waypoint, so that the road has room to turn there.
Line stopsOf(const DraftRoad& road, const Draft& draft, bool isRounded, const DesignRules& rules);

} // namespace rigroute::designer
