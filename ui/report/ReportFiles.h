#pragma once

#include "settings/Project.h"

#include <QImage>

namespace rigroute {

/// The files that `rigroute PROJECT --report` and its like ask for. Those not wanted are empty.
struct ReportPaths {
    QString report;
    QString map;
    QString front;
    QString schedule;
};

/// Throws Failure.
void savePng(const QImage& image, const QString& path, const Project& project);

} // namespace rigroute
