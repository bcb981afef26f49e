#pragma once

#include "planners/drilling/timing/DozerTimer.h"
#include "planners/drilling/timing/RigTimer.h"

#include <memory>

namespace rigroute::drilling {

/// Times plans of one campaign: first the dozers, and then the rigs. For one thread at a time.
class PlanTimer {
public:
    /// The roads of `legs` are divided at their junctions: see WorkNetwork.
    PlanTimer(const TimedCampaign& campaign, RoadTakeoff& takeoff, std::span<const SitePair> legs,
              WorkNetwork::Ways ways = WorkNetwork::Ways::Traced)
        : m_network(campaign.needsWays() ? std::make_unique<WorkNetwork>(campaign, takeoff, legs, ways)
                                         : nullptr),
          m_dozers(campaign.work.dozers > 0 ? std::make_unique<DozerTimer>(campaign, *m_network) : nullptr),
          m_legs(campaign, m_network.get()),
          m_rigs(campaign)
    {
    }

    /// Null where the campaign needs no ways, and where it has no dozers.
    WorkNetwork* network() const { return m_network.get(); }
    DozerTimer* dozers() const { return m_dozers.get(); }

    const Legs& assign(const Routes& plan)
    {
        m_legs.assign(plan);
        return m_legs;
    }
    /// Each of these gives its work, if asked, and the rigs' times go by the dozers' last.
    void timeDozers(const DozerOrder& order, std::vector<DozerTask>* tasks = nullptr)
    {
        if (m_dozers) {
            m_readyAt = m_dozers->run(m_legs, order, tasks);
        }
    }
    const Timing& timeRigs(std::span<const double> factors = {}, std::vector<Visit>* visits = nullptr)
    {
        return m_rigs.run(m_legs, m_readyAt, factors, visits);
    }

private:
    std::unique_ptr<WorkNetwork> m_network;
    std::unique_ptr<DozerTimer> m_dozers;
    Legs m_legs;
    RigTimer m_rigs;
    std::span<const double> m_readyAt;
};

} // namespace rigroute::drilling
