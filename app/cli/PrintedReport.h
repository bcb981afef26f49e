#pragma once

#include "settings/Project.h"

namespace rigroute {

/// The PDF that `rigroute --report` makes of a project. That program is run for it, from this one's folder,
/// so that the command line itself needs neither fonts nor Qt's graphics and plugins. Throws Failure, with a
/// remedy.
QByteArray printedReport(const Project& project);

} // namespace rigroute
