#pragma once

#include "base/Job.h"
#include "earthworks/designer/Draft.h"
#include "earthworks/designer/Landscape.h"

namespace rigroute::designer {

/// Moves the nodes and the pads to lower the price, while the rules are made ever stricter until they hold.
void refine(Draft& draft, const Landscape& land, const Job& job);

} // namespace rigroute::designer
