#pragma once

#include "base/Job.h"
#include "earthworks/Design.h"
#include "earthworks/designer/Brief.h"

namespace rigroute::designer {

/// Designs the roads and pads that join all sites to the depot or to an existing road, at a low price. None
/// if some site cannot be reached. The design is the same on any number of threads. Throws Cancelled.
std::optional<Design> design(const Brief& brief, const Job& job);

/// What is left to build of an earlier design by the same rules on the same ground, once the brief's built
/// roads are there, and without what no site needs any more. None if the design lacks one of the sites.
std::optional<Design> remainderOf(const Design& earlier, const Brief& brief, const Job& job);

} // namespace rigroute::designer
