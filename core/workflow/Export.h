#pragma once

#include "PlanFigures.h"

namespace rigroute {

/// The files of an earlier export that a new one to `folder` would replace.
QStringList earlierExport(const QString& folder, const Deliverables& wanted = {});
/// Those that it would leave as they are, being of other formats. They no longer show the plan.
QStringList leftFromEarlierExport(const QString& folder, const Deliverables& wanted);

/// Writes the chosen plan and the front into `folder` in the project's formats, all files or none, and
/// returns their names. Throws InputError and Failure.
QStringList exportPlan(const QString& folder, PlanReader& reader, const Project& project);

/// Throws InputError, which names the limits, if they leave no plan.
int requireChosen(const Verdict& verdict);

} // namespace rigroute
