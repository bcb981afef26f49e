#pragma once

#include "Campaign.h"
#include "SearchClock.h"

namespace rigroute {

/// The work triples with each hole.
constexpr int mostExactHoles = 16;

/// Whether like rigs share metres under no rules, which is much the quicker to prove.
bool isPapersModel(const Campaign& campaign);

/// Adds the whole Pareto front to `front`, by dynamic programming over the subsets of the holes. False if the
/// clock ran out first; the front then holds at least one plan.
bool addExactFront(const Campaign& campaign, PlanFront& front, const SearchClock& clock);

} // namespace rigroute
