#pragma once

#include "planners/drilling/CampaignSites.h"

namespace rigroute::drilling {

/// The holes that are done. Those that the earlier plan booked come last, in its order.
std::vector<ScheduledHole> finishedWork(const DrillProject& project, const Inputs& inputs);

/// Completes sites that have their depot and holes: the finished work, where each rig starts and ends, and
/// the rules that bind the rigs. `rows` has the collar of each hole. Throws InputError, which names every
/// rule that cannot be met.
void deploy(CampaignSites& sites, std::span<const Collar* const> rows, const DrillProject& project,
            const Inputs& inputs);

} // namespace rigroute::drilling
