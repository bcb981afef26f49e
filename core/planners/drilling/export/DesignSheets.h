#pragma once

#include "planners/drilling/schedule/PlanEvaluator.h"
#include "tables/Sheet.h"

namespace rigroute::drilling {

// Places are in the coordinates of the map. Without a design, the first three have no rows.

Sheet crossingSheet(const Result& result);
Sheet collarMoveSheet(const Result& result);
/// The rules that are not met, and then the deep cuts and fills.
Sheet attentionSheet(const Result& result, double deep);

/// Roads and pads by class of slope, sumps, crossings and totals, with the assumptions behind them.
std::vector<Sheet> permitSheets(PlanEvaluator& evaluator, const Routes& plan, UnitSystem units);

} // namespace rigroute::drilling
