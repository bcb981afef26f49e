#pragma once

#include "planners/drilling/CampaignSites.h"

namespace rigroute::drilling {

/// Completes sites that have their depot and holes: the finished work, where each rig starts and ends, and
/// the rules that bind the rigs. `rows` has the collar of each hole. Throws InputError, which names every
/// rule that cannot be met.
void deploy(CampaignSites& sites, std::span<const Collar* const> rows, const DrillProject& project,
            const Inputs& inputs);

} // namespace rigroute::drilling
