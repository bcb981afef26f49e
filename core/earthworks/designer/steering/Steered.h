#pragma once

#include "base/Job.h"
#include "earthworks/Design.h"
#include "earthworks/Steering.h"
#include "earthworks/designer/Brief.h"

namespace rigroute::designer {

/// The design, with its roads through the waypoints and its pads turned, and with each road and pad that
/// is steered no more as it was before. All else stays as it is. What cannot be done within the grade and the
/// radius, or on open ground, is left undone: see isObeyed(). The steering is in map metres.
Design steered(const Design& earlier, const Steering& steering, const Brief& brief, const Job& job);

} // namespace rigroute::designer
