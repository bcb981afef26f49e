#pragma once

#include "planners/drilling/model/Campaign.h"

namespace rigroute::drilling {

/// One task's archive of plans that would improve the shared front, which other tasks are reading.
class LocalArchive {
public:
    LocalArchive(const Campaign& campaign, const PlanFront& known) : m_campaign(campaign), m_known(known) {}

    bool wouldAccept(const Score& score) const
    {
        return m_known.wouldAccept(score) && m_found.wouldAccept(score);
    }
    void add(Routes plan)
    {
        const Score score = m_campaign.score(plan);
        add(score, std::move(plan));
    }
    /// `estimate` may differ from the plan's score by rounding.
    void add(const Score& estimate, Routes plan) { m_found.offer(estimate, std::move(plan)); }
    /// With exact scores.
    PlanFront take()
    {
        PlanFront exact;
        for (const Plan& plan : m_found.entries()) {
            exact.offer(m_campaign.score(plan.solution), plan.solution);
        }
        m_found = {};
        return exact;
    }

private:
    const Campaign& m_campaign;
    const PlanFront& m_known;
    PlanFront m_found;
};

} // namespace rigroute::drilling
