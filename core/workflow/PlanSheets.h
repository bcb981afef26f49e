#pragma once

#include "PlanFigures.h"
#include "Sheet.h"

namespace rigroute {

// A plan, and the front, as tables.

Sheet frontSheet(PlanReader& reader, const Verdict& verdict);
/// The finished holes, and then each rig's.
Sheet scheduleSheet(const PlanReader& reader, const Routes& plan);
/// The dozer's work order: each line of new road, by when it is needed.
Sheet roadOrderSheet(PlanReader& reader, const Routes& plan);
Sheet rigSheet(PlanReader& reader, const Routes& plan);
Sheet costSheet(PlanReader& reader, const Routes& plan);

} // namespace rigroute
