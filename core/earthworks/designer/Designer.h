#pragma once

#include "base/Job.h"
#include "earthworks/Design.h"
#include "earthworks/Steering.h"
#include "earthworks/designer/Brief.h"

namespace rigroute::designer {

/// Designs the roads and pads that join all sites to the depot or to an existing road, at a low price. None
/// if some site cannot be reached. The design is the same on any number of threads. Throws Cancelled.
std::optional<Design> design(const Brief& brief, const Job& job);

/// What is left to build of an earlier design by the same rules on the same ground, once the brief's built
/// roads are there, and without what no site needs any more. None if the design lacks one of the sites.
std::optional<Design> remainderOf(const Design& earlier, const Brief& brief, const Job& job);

/// The same design, with its roads through the waypoints and its pads turned, and with each road and pad that
/// is steered no more as it was before. All else stays as it is. What cannot be done within the grade and the
/// radius, or on open ground, is left undone: see isObeyed(). The steering is in map metres.
Design steered(const Design& earlier, const Steering& steering, const Brief& brief, const Job& job);

} // namespace rigroute::designer
