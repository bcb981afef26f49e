#pragma once

#include "cli/Report.h"
#include "planners/drilling/schedule/PlanEvaluator.h"
#include "tables/Sheet.h"

#include <QJsonArray>

namespace rigroute::drilling {

/// An object for each row.
QJsonArray jsonOf(const Sheet& sheet);

/// The front as a list of plans in JSON, shortest first. An edited plan stands among them.
Report::List frontList(const std::shared_ptr<PlanEvaluator>& evaluator, const RankedFront& ranked);
/// Where a plan stands in that list.
int placeInList(const Result& result, int plan);

/// A plan's figures, under the keys that the front's plans have too.
QJsonObject figuresJson(const PlanFigures& figures, bool onlyWorks = false);

/// A table of the front, thinned if it is long, and then the chosen plan rig by rig.
QString frontText(PlanEvaluator& evaluator, const RankedFront& ranked);

/// Adds the chosen plan's dates and costs, and what has changed since any earlier plan.
void addSchedule(Report& report, PlanEvaluator& evaluator, const Routes& plan, const DrillProject& project);

/// Adds the cut and fill, and a design's crossings, moved collars and warnings.
void addEarthworks(Report& report, PlanEvaluator& evaluator, const Routes& plan, const DrillProject& project,
                   const Inputs& inputs);

} // namespace rigroute::drilling
