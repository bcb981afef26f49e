#pragma once

#include "planners/drilling/CampaignSites.h"
#include "planners/drilling/schedule/PlanEvaluator.h"
#include "planners/drilling/timing/TimedFront.h"

namespace rigroute::drilling {

/// Gathers the front of some plans by their exact schedules.
class ScheduledFront {
public:
    ScheduledFront(const Campaign& campaign, const CampaignSites& sites, PlanEvaluator& evaluator)
        : m_campaign(campaign), m_sites(sites), m_evaluator(evaluator)
    {
    }

    const TimedFront& front() const { return m_front; }

    /// `figures` are needed only where the balance is the cost.
    void offer(const Routes& routes, const DozerOrder* order, const PlanFigures& figures);
    /// The evaluator's result, with these plans.
    Result result() const;

private:
    const Campaign& m_campaign;
    const CampaignSites& m_sites;
    PlanEvaluator& m_evaluator;
    TimedFront m_front;
    std::map<Routes, Score> m_costed; ///< To the last digit.
};

} // namespace rigroute::drilling
