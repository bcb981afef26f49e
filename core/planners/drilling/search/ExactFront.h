#pragma once

#include "pareto/SearchClock.h"
#include "planners/drilling/model/Campaign.h"

namespace rigroute::drilling {

/// The work triples with each hole.
constexpr int mostExactHoles = 16;

/// Whether it is the model of Ghadiri Sufi et al. (2022), which is solved much faster than the others.
bool isBasicModel(const Campaign& campaign);

/// Adds the whole Pareto front to `front`, by dynamic programming over the subsets of the holes. False if the
/// clock ran out first; the front then holds at least one plan.
bool addExactFront(const Campaign& campaign, PlanFront& front, const SearchClock& clock);

} // namespace rigroute::drilling
