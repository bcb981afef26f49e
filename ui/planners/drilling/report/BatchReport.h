#pragma once

#include "base/Messages.h"
#include "project/ProjectFile.h"
#include "report/ReportFiles.h"

namespace rigroute::drilling {

/// See PlannerEntry::print.
QStringList printReports(const ProjectFile& file, const QString& path, const ReportPaths& reports);

} // namespace rigroute::drilling
