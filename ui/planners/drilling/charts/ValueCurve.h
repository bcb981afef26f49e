#pragma once

#include "charts/CurveChart.h"
#include "planners/drilling/DrillProject.h"

namespace rigroute::drilling {

/// Value against the budget or the area, whichever binds, with the chosen holes and the limit. The result
/// must have a selection.
CurveChart::Curve valueCurve(const Result& result, const DrillProject& project);

} // namespace rigroute::drilling
