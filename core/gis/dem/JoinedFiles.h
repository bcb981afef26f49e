#pragma once

#include "gis/dem/GroundShapes.h"

namespace rigroute {

/// Moves the shapes of each file into the largest one with which they make one ground, and drops the files
/// that are left empty. Two surveys that differ stay apart. Adds a warning for each pair that differs. Throws
/// InputError.
void joinFiles(std::vector<GroundShapes>& files, QStringList& warnings, const Job& job);

} // namespace rigroute
