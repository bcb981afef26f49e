#pragma once

#include "planners/haulage/HaulProject.h"
#include "project/ProjectFile.h"
#include "report/ReportFiles.h"

namespace rigroute::haulage {

/// A PDF of a plan of shift haulage, for the dispatcher. Throws Failure and Cancelled.
void writeDispatchSheet(const HaulFront& found, int plan, const QString& path, const Job& job);

/// See PlannerEntry::print.
QStringList printDispatchSheet(const ProjectFile& file, const QString& path, const ReportPaths& reports);

} // namespace rigroute::haulage
