#pragma once

#include "gis/export/ExportSet.h"
#include "planners/drilling/schedule/PlanEvaluator.h"

namespace rigroute::drilling {

/// The chosen plan and the front, in the project's formats. Throws InputError and Cancelled.
ExportSet exportOf(PlanEvaluator& evaluator, const DrillProject& project, const Job& job = {});

} // namespace rigroute::drilling
