#pragma once

#include "Words.h"

namespace rigroute {

/// The files that `rigroute PROJECT --report` and its like ask for. Those not wanted are empty.
struct PaperOrder {
    QString report;
    QString map;
    QString front;
    QString schedule;
};

/// Writes them with no window, planning first if the project has no result that holds. The project's file is
/// not changed. Returns the warnings. Throws InputError and Failure.
QStringList printProject(const QString& path, const PaperOrder& order);

} // namespace rigroute
