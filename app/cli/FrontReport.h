#pragma once

#include "PlanFigures.h"
#include "Report.h"

namespace rigroute {

/// The front as a list of plans in JSON, shortest first. An edited plan stands among them.
Report::List frontList(const std::shared_ptr<PlanReader>& reader, const Verdict& verdict);
/// Where a plan stands in that list.
int placeInList(const Result& result, int plan);

/// A plan's figures, under the keys that the front's plans have too.
QJsonObject figuresJson(const PlanFigures& figures);
QJsonObject worksJson(const PlanFigures& figures);

/// A table of the front, thinned if it is long, and then the chosen plan rig by rig.
QString frontText(PlanReader& reader, const Verdict& verdict);

/// Adds the chosen plan's dates and costs, and what has changed since any earlier plan.
void addSchedule(Report& report, PlanReader& reader, const Routes& plan, const Project& project);

} // namespace rigroute
