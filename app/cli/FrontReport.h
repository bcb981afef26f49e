#pragma once

#include "PlanFigures.h"
#include "Report.h"

namespace rigroute {

/// The front as a list of plans in JSON.
Report::List frontList(const std::shared_ptr<PlanReader>& reader, const Verdict& verdict);

/// The figures of a plan's roads, under the keys that the front's plans have too.
QJsonObject worksJson(const PlanFigures& figures);

/// A table of the front, thinned if it is long, and then the chosen plan rig by rig.
QString frontText(PlanReader& reader, const Verdict& verdict);

} // namespace rigroute
