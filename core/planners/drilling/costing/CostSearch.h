#pragma once

#include "planners/drilling/costing/CostProblem.h"
#include "planners/drilling/timing/TimedSearch.h"

namespace rigroute::drilling {

/// Searches for the plans that best trade cost against finish, the cheapest first. Any rig may be left at
/// home, so the campaign must allow idle rigs. `start` may be empty.
///
/// A stopped search returns what it has, which is at least one plan. Without a limit in seconds, the result
/// depends on the settings alone. `listener` is given the front about ten times a second.
TimedFront searchCosts(const CostProblem& problem, std::span<const TimedPlan> start,
                       const TimedSearchSettings& settings, const Job& job,
                       const std::function<void(const TimedFront&)>& listener = {});

} // namespace rigroute::drilling
