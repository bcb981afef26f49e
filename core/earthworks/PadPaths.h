#pragma once

#include "earthworks/Square.h"

#include <optional>

namespace rigroute {

/// The shortest way across a pad that keeps its clearance from the collars. None if they leave no way.
std::optional<Line> pathAcross(const Square& pad, Point from, Point to, std::span<const Point> collars);

} // namespace rigroute
