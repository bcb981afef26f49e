#pragma once

#include "planners/drilling/model/Campaign.h"

namespace rigroute::drilling {

// Giving holes to rigs within the rules.

/// For each rig, a hole of its own that it may drill, taken as early from `holes` as can be. As few rigs as
/// possible are left with the depot, which stands for none.
std::vector<int> oneHoleEach(const Campaign& campaign, std::span<const int> holes);
std::vector<int> oneHoleEach(const Campaign& campaign);

/// Makes small changes to a plan that drills every hole once, so that it keeps to the rules. `ownHoles` is
/// what oneHoleEach() gave.
void repair(Routes& plan, const Campaign& campaign, std::span<const int> ownHoles);

} // namespace rigroute::drilling
