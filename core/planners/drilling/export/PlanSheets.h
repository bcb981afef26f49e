#pragma once

#include "planners/drilling/schedule/PlanEvaluator.h"
#include "tables/Sheet.h"

namespace rigroute::drilling {

// A plan, and the front, as tables.

Sheet frontSheet(PlanEvaluator& evaluator, const RankedFront& ranked, const Job& job);
/// The finished holes, and then each rig's.
Sheet scheduleSheet(const PlanEvaluator& evaluator, const Routes& plan);
/// The dozer's work order: each line of new road, by when it is needed. With dozers, each road and
/// pad, by when it is begun.
Sheet roadOrderSheet(PlanEvaluator& evaluator, const Routes& plan);
Sheet rigSheet(PlanEvaluator& evaluator, const Routes& plan);
Sheet dozerTotalSheet(PlanEvaluator& evaluator, const Routes& plan);
/// Both are empty without an allowance.
Sheet leftOutSheet(const Result& result);
Sheet valueCurveSheet(const Result& result);
Sheet costSheet(PlanEvaluator& evaluator, const Routes& plan);

} // namespace rigroute::drilling
