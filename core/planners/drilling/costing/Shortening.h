#pragma once

#include "planners/drilling/costing/PlanCosting.h"

namespace rigroute::drilling {

/// Shortens a plan's routes as far as that makes it no dearer and no later, and offers it to `found`. Driving
/// is often free: on a shared network, within a day that is paid anyway, for a rig that does not end last.
void shorten(TimedPlan plan, int steps, const CostProblem& problem, PlanCosting& costing, Random random,
             const SearchClock& clock, TimedFront& found);

} // namespace rigroute::drilling
