#pragma once

#include "Campaign.h"
#include "SearchClock.h"

namespace rigroute {

/// What addExactFront() does where rigs differ, rules bind, or the finish is balanced. Adds nothing, and
/// returns false, if the clock runs out.
bool addExactFleetFront(const Campaign& campaign, PlanFront& front, const SearchClock& clock);

} // namespace rigroute
