#pragma once

#include "planners/drilling/CampaignSites.h"

namespace rigroute::drilling {

/// Gives sites that have their other rules the holes' dates, the holes that each must follow, and the
/// closures. `rows` has the collar of each hole. Throws InputError, which names every contradiction.
void setDates(CampaignSites& sites, std::span<const Collar* const> rows, const DrillProject& project,
              const Inputs& inputs);

/// The holes in an order in which each comes after those that it must follow. Any that must follow
/// themselves, and those that follow these, are missing.
std::vector<int> inOrderOfWork(std::span<const HoleDates> dates, int holes);

} // namespace rigroute::drilling
