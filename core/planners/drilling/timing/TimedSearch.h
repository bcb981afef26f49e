#pragma once

#include "pareto/SearchClock.h"
#include "planners/drilling/timing/TimedFront.h"

namespace rigroute::drilling {

struct TimedSearchSettings {
    std::uint64_t seed = 1;
    SearchLimits limits;
    /// Makes a worker's own takeoff of the roads.
    std::function<RoadTakeoff()> takeoff;
    /// Legs whose roads all plans share. None where each pair of sites has its own.
    std::vector<SitePair> sharedLegs;
    WorkNetwork::Ways ways = WorkNetwork::Ways::Traced;
};

/// Searches on from plans that were found with no regard to waiting, for those that keep to the dates and the
/// order of the holes and count the waiting. Where the aim is even drilling, each plan then gets the earliest
/// finish that its distance and imbalance allow.
///
/// A stopped search returns what it has, which is at least one plan. Without a limit in seconds, the result
/// depends on the settings alone. `listener` is given the front after each round.
TimedFront searchTimed(const Campaign& campaign, const TimedCampaign& timed, std::span<const Routes> start,
                       const TimedSearchSettings& settings, const Job& job,
                       const std::function<void(const TimedFront&)>& listener = {});

/// The same routes, with each hole brought forward that another would wait for in vain. No hole may have to
/// follow itself.
Routes inFeasibleOrder(const Routes& plan, const TimedCampaign& timed);

} // namespace rigroute::drilling
