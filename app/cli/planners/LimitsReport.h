#pragma once

#include "cli/Report.h"
#include "planners/drilling/schedule/PlanEvaluator.h"

namespace rigroute::drilling {

/// Adds the dozers' work, what holds the plan up, and the dates that it misses.
void addWaiting(Report& report, PlanEvaluator& evaluator, const Routes& plan);

/// Adds the holes that are left out, and what more of the allowance would buy.
void addSelection(Report& report, const Result& result, const DrillProject& project);

/// Adds P50 and P90, and the rigs' rates as their finished holes show them.
void addForecast(Report& report, PlanEvaluator& evaluator, const Routes& plan, const DrillProject& project,
                 const Inputs& inputs);

} // namespace rigroute::drilling
