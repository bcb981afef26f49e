#pragma once

#include "surfaces/Triangulation.h"

namespace rigroute::surfaces {

/// A triangulation of contours has level faces wherever one contour bends round a spur, a gully or a summit.
/// This gives those a crest or a floor, which runs evenly to the next contour. The benches of a pit or a
/// dump, and a wide level top or floor, are meant to be level and stay so.
Mesh withoutTerraces(Tin tin);

} // namespace rigroute::surfaces
