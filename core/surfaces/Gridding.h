#pragma once

#include "base/Job.h"
#include "base/Messages.h"
#include "surfaces/Shapes.h"
#include "terrain/Terrain.h"

namespace rigroute::surfaces {

/// The height at the centre of each cell, in the shapes' own units. A mesh keeps its faces, of which the
/// highest counts. Where it has none, the lines and points are triangulated, out to their convex hull; but
/// among points alone, a gap wider than `widestGap` stays void. Throws InputError, which starts with `name`.
Terrain gridded(Shapes shapes, const Grid& grid, double widestGap, const QString& name, const Job& job);

} // namespace rigroute::surfaces
