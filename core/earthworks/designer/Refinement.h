#pragma once

#include "base/Job.h"
#include "earthworks/designer/Draft.h"
#include "earthworks/designer/Landscape.h"

namespace rigroute::designer {

/// Moves the nodes and the pads to lower the price, while the rules are made ever stricter until they hold.
void refine(Draft& draft, const Landscape& land, const Job& job);

/// The same for one pad and those of its roads that are not held, from rules of a given strictness on.
/// Returns their price, with a penalty for each rule that they still break.
double refineStar(Draft& draft, int pad, double loosest, const Landscape& land, const Job& job);

} // namespace rigroute::designer
