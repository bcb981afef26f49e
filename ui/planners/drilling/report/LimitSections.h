#pragma once

#include "planners/drilling/report/ReportedPlan.h"
#include "report/Pages.h"

namespace rigroute::drilling {

// The parts of the report on a campaign's limits.

/// What follows the Gantt chart: what holds the campaign up, the closures, and the dates that are missed.
void writeDelays(Pages& pages, const PlanView& plan);
void writeForecast(Pages& pages, const ReportedPlan& reported, PlanEvaluator& evaluator);
/// Nothing unless the holes were chosen to fit.
void writeWhatFits(Pages& pages, const ReportedPlan& reported);
/// A dozer's figures and its order of work.
void writeDozer(Pages& pages, const PlanView& plan, int dozer, Units units);

} // namespace rigroute::drilling
