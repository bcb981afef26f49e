#pragma once

#include "planners/drilling/timing/RigTimer.h"

namespace rigroute::drilling {

/// How far a plan is from keeping to all rules and dates. Each count outweighs those after it.
struct Shortfall {
    int breaches = 0; ///< Of the order of the holes.
    int lateHoles = 0;
    int lateDays = 0;

    auto operator<=>(const Shortfall&) const = default;
};

struct TimedPlan {
    Routes routes;
    DozerOrder order; ///< Empty without dozers.
    /// By leg, the hours by which the dozers take it later than it is due. A search keeps these as the routes
    /// change.
    std::vector<double> shifts;
};

/// The front of the plans that have the least shortfall.
class TimedFront {
public:
    using Plans = Archive<TimedPlan, 2>;

    const std::vector<Plans::Entry>& entries() const { return m_plans.entries(); }
    Shortfall shortfall() const { return m_least; }

    bool wouldAccept(Shortfall shortfall, const Score& score) const
    {
        return shortfall < m_least || (shortfall == m_least && m_plans.wouldAccept(score));
    }
    void offer(Shortfall shortfall, const Score& score, TimedPlan plan)
    {
        if (shortfall < m_least) {
            m_least = shortfall;
            m_plans = {};
        }
        if (shortfall == m_least) {
            m_plans.offer(score, std::move(plan));
        }
    }
    void merge(const TimedFront& other)
    {
        for (const Plans::Entry& entry : other.entries()) {
            offer(other.m_least, entry.objectives, entry.solution);
        }
    }

private:
    Shortfall m_least{std::numeric_limits<int>::max()};
    Plans m_plans;
};

} // namespace rigroute::drilling
