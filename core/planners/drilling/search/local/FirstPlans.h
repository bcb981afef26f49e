#pragma once

#include "base/Random.h"
#include "planners/drilling/search/local/EpsilonConstraint.h"
#include "planners/drilling/search/local/SearchContext.h"

// Plans that are constructed from nothing, for annealing to start from.

namespace rigroute::drilling {

// The first two know no rule on which rig drills what, or when. They give each rig a hole at least. The first
// rigs take all the metres or hours that fit under a cap, which is `stretch` times that of an even plan.

/// One tour of all holes, cut into routes. It suits holes in clusters.
Routes splitTourPlan(const SearchContext& context, double stretch, Random& random);

/// Each rig has a sector around the depot, as in the sweep of Gillett and Miller (1974). Bearings are worked
/// out from the distances. It suits holes that are spread out, since each rig drills on its way out and back.
Routes sectorPlan(const SearchContext& context, double stretch, Random& random);

/// Holes of which no two fit into one route by the deadline, in hours, found from the farthest inward. At
/// most one for each rig. The rigs must be alike.
std::vector<int> incompatibleHoles(const Campaign& campaign, double deadline);

/// Each of `seeds` has a rig of its own, and the other holes are inserted from the farthest inward. The rigs
/// must be alike, and no more than the holes.
Routes seededPlan(const SearchContext& context, std::span<const int> seeds,
                  const EpsilonConstraint& constraint, Random& random);

} // namespace rigroute::drilling
