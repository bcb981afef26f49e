#include "planners/drilling/planning/ScheduledFront.h"

#include "planners/drilling/costing/CostProblem.h"
#include "planners/drilling/planning/BrokenRules.h"
#include "planners/drilling/planning/TimedPlans.h"

namespace rigroute::drilling {

void ScheduledFront::offer(const Routes& routes, const DozerOrder* order, const PlanFigures& figures)
{
    const Result& bare = m_evaluator.result();
    const bool isForFinish = bare.balance == Balance::Finish && bare.deployment.isTimed();
    const bool needsTimes = isForFinish || bare.selection || !bare.deployment.dates.empty();
    const Timing timing = needsTimes ? m_evaluator.scheduler().timerOf(routes, order).timeRigs() : Timing();
    Score score = m_campaign.score(routes);
    score[byImbalance] = isForFinish ? timing.finish : score[byImbalance];
    if (bare.balance == Balance::Cost) {
        const auto [entry, isNew] =
            m_costed.try_emplace(routes, Score{figures.costs.total(), figures.finish});
        // A result has one order of the dozers for each plan.
        if (!isNew) {
            return;
        }
        score = withoutNoise(entry->second);
    }
    m_front.offer({static_cast<int>(rulesBrokenBy(routes, m_sites).size()) + timing.outOfOrder,
                   timing.lateHoles, timing.lateDays},
                  score, {routes, order ? *order : DozerOrder()});
}

Result ScheduledFront::result() const
{
    Result made = withPlans(m_evaluator.result(), m_front);
    if (made.balance == Balance::Cost) {
        made.front = {};
        for (const TimedFront::Plans::Entry& entry : m_front.entries()) {
            made.front.offer(m_costed.at(entry.solution.routes), entry.solution.routes);
        }
    }
    return made;
}

} // namespace rigroute::drilling
