#pragma once

#include "planners/drilling/Result.h"
#include "planners/drilling/timing/TimedCampaign.h"

// From the dates that the user gives to working hours.

namespace rigroute::drilling {

/// The closures that have the same dates, as one.
std::vector<Closure> mergedByDates(std::span<const Closure> closures);

/// At most Seasons::most of the closures may differ in their dates.
Seasons seasonsOf(std::span<const Closure> closures, const Calendar& calendar);

/// By site. `places` are the sites', of which `holes` follow the depot.
std::vector<HoleWindow> windowsOf(const Deployment& deployment, const Calendar& calendar,
                                  const Seasons& seasons, const Line& places, int holes);

} // namespace rigroute::drilling
