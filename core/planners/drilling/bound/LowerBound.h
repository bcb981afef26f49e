#pragma once

#include "base/Job.h"
#include "planners/drilling/model/Campaign.h"

namespace rigroute::drilling {

/// No plan that the campaign allows is shorter, as measured by the campaign's own matrix. A pair of sites
/// that is later given a shorter road needs a new bound. It is the same on every call, except that a stopped
/// job gets a lower one.
Millimetres lowerBound(const Campaign& campaign, const Job& job);

} // namespace rigroute::drilling
