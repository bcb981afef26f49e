#pragma once

#include "earthworks/FinishedGround.h"

namespace rigroute {

/// The outlines of the disturbed cells that `wanted` picks, smoothed of their steps. Outer rings run
/// anticlockwise. Specks of a few square metres are left out.
std::vector<Area> outlinesOf(const FinishedGround& ground, bool (*wanted)(const FinishedGround::Cell&));

} // namespace rigroute
