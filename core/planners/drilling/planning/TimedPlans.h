#pragma once

#include "planners/drilling/CampaignSites.h"
#include "planners/drilling/schedule/Scheduler.h"
#include "planners/drilling/timing/TimedSearch.h"

namespace rigroute::drilling {

// Between a result and the searches that time their plans.

/// For a search on the roads of a result. `plan` is any of its plans, and `scheduler` must outlast the
/// search.
TimedSearchSettings timedSettings(const Result& result, const Routes& plan, const Scheduler& scheduler,
                                  bool mayLoop);
/// Whether any road exists or was built already. A shared network may then have loops.
bool hasOldRoads(const Roads& roads, const CampaignSites& sites);

/// The same result, with these plans and their dozers' orders in place of its own.
Result withPlans(Result result, const TimedFront& front);

} // namespace rigroute::drilling
