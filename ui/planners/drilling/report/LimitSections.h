#pragma once

#include "planners/drilling/document/DrillDocument.h"
#include "report/Pages.h"

namespace rigroute::drilling {

// The parts of the report on a campaign's limits. The document must have a chosen plan.

/// What follows the Gantt chart: what holds the campaign up, the closures, and the dates that are missed.
void writeDelays(Pages& pages, const PlanView& plan);
void writeForecast(Pages& pages, DrillDocument& document);
/// Nothing unless the holes were chosen to fit.
void writeWhatFits(Pages& pages, const DrillDocument& document);
/// A dozer's figures and its order of work.
void writeDozer(Pages& pages, const PlanView& plan, int dozer, Units units);

} // namespace rigroute::drilling
