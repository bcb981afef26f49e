#pragma once

#include "base/Job.h"
#include "earthworks/Design.h"
#include "earthworks/designer/Landscape.h"

namespace rigroute::designer {

/// Builds the design into the ground, and gives it its quantities, its outlines, its stream crossings and the
/// rules that it breaks.
void takeOff(Design& design, const Landscape& land, const Job& job);

} // namespace rigroute::designer
