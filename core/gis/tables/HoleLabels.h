#pragma once

#include "gis/tables/Drawing.h"

namespace rigroute {

/// The name that the texts of a drawing give to each hole, or nothing. A text stands by a hole's collar or by
/// its toe, and names at most one. Depths, heights, angles and remarks are not names.
QStringList labelsOfHoles(const Line& collars, const Line& toes, std::span<const Drawing::Text> texts);

} // namespace rigroute
