#pragma once

#include "planners/drilling/schedule/PlanEvaluator.h"
#include "tables/Sheet.h"

namespace rigroute::drilling {

// A plan, and the front, as tables.

Sheet frontSheet(PlanEvaluator& evaluator, const RankedFront& ranked, const Job& job);
/// The finished holes, and then each rig's.
Sheet scheduleSheet(const PlanEvaluator& evaluator, const Schedule& schedule);
/// The dozer's work order: each line of new road, by when it is needed. With dozers, each road and
/// pad, by when it is begun.
Sheet roadOrderSheet(PlanEvaluator& evaluator, const Schedule& schedule);
Sheet rigSheet(const PlanEvaluator& evaluator, const PlanFigures& figures);
Sheet dozerTotalSheet(const PlanEvaluator& evaluator, const PlanFigures& figures);
/// Both are empty without an allowance.
Sheet leftOutSheet(const Result& result);
Sheet valueCurveSheet(const Result& result);
Sheet costSheet(const PlanEvaluator& evaluator, const PlanFigures& figures);

} // namespace rigroute::drilling
