#pragma once

#include "pareto/SearchClock.h"
#include "planners/drilling/model/Campaign.h"

namespace rigroute::drilling {

/// What addExactFront() does where rigs differ, rules bind, or the finish is balanced. Adds nothing, and
/// returns false, if the clock runs out.
bool addExactFleetFront(const Campaign& campaign, PlanFront& front, const SearchClock& clock);

} // namespace rigroute::drilling
