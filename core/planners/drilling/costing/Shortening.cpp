#include "planners/drilling/costing/Shortening.h"

#include "planners/drilling/costing/Reinsertion.h"

namespace rigroute::drilling {

void shorten(TimedPlan plan, int steps, const CostProblem& problem, PlanCosting& costing, Random random,
             const SearchClock& clock, TimedFront& found)
{
    constexpr int stepsBetweenLooks = 32;
    const int rigs = problem.campaign.rigs;
    LinkedPlan& linked = costing.linked();
    const auto lengthNow = [&] {
        Millimetres sum = 0;
        for (int rig = 0; rig < rigs; ++rig) {
            sum += linked.work(rig).length;
        }
        return sum;
    };
    costing.assign(std::move(plan));
    Costing best;
    costing.measure(best);
    plan = linked.plan();
    Millimetres length = lengthNow();

    const RigSet all(rigs, true);
    const Deadline atOnce{.finish = 0, .hourPrice = 1};
    const std::vector waiting(rigs, 0.0);
    Reinsertion reinsertion(problem, linked, all, atOnce, waiting, random);
    reinsertion.keepRigs();
    Costing tried;
    for (int step = 0; step < steps && (step % stepsBetweenLooks != 0 || !clock.isOver()); ++step) {
        reinsertion.change();
        if (lengthNow() < length && costing.measure(tried) && tried.shortfall <= best.shortfall &&
            covers(tried.score(), best.score())) {
            std::swap(best, tried);
            length = lengthNow();
            plan = linked.plan();
        } else {
            reinsertion.undo();
        }
    }
    found.offer(best.shortfall, best.score(), std::move(plan));
}

} // namespace rigroute::drilling
