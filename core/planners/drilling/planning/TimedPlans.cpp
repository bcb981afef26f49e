#include "planners/drilling/planning/TimedPlans.h"

namespace rigroute::drilling {

TimedSearchSettings timedSettings(const Result& result, const Routes& plan, const Scheduler& scheduler,
                                  bool mayLoop)
{
    TimedSearchSettings settings{.takeoff = [&scheduler] { return scheduler.newTakeoff(); }};
    if (result.hasOneNetwork()) {
        settings.sharedLegs = legPairs(plan, result.deployment.ends);
        // It matters to a closure which way round a loop a rig drives.
        if (!mayLoop || result.deployment.closures.empty()) {
            settings.ways = WorkNetwork::Ways::Joined;
        }
    }
    return settings;
}

bool hasOldRoads(const Roads& roads, const CampaignSites& sites)
{
    return !sites.builtRoads.empty() || (roads.ground && !roads.ground->constraints.existingRoads.empty());
}

Result withPlans(Result result, const TimedFront& front)
{
    result.front = {};
    result.dozerOrders.clear();
    for (const TimedFront::Plans::Entry& entry : front.entries()) {
        result.front.offer(entry.objectives, entry.solution.routes);
        if (!entry.solution.order.empty()) {
            result.dozerOrders[entry.solution.routes] = entry.solution.order;
        }
    }
    return result;
}

} // namespace rigroute::drilling
