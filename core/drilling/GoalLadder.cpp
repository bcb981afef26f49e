#include "GoalLadder.h"

namespace rigroute {
namespace {

constexpr int rungs = 16;

} // namespace

double onLogScale(double low, double high, double position)
{
    return low * std::pow(high / low, position);
}

/// Ceilings lie on a log scale: planners choose among the well-balanced plans, which are a sliver of the
/// front on a linear one.
Goal GoalLadder::goalAt(double looseness, double priceFactor) const
{
    if (m_campaign.balance == Balance::Metres) {
        return {1000 * m_campaign.meanMetres() * onLogScale(0.0005, 3, looseness), fairPrice() * priceFactor};
    }
    return m_front.isEmpty() ? firstFinishGoal(m_campaign, looseness)
                             : Goal{finishCeiling(looseness), fairPrice() * priceFactor};
}

/// The tighter half of the ladder lies under the earliest finish so far, since that is the plan most wanted
/// and the hardest to find.
double GoalLadder::finishCeiling(double looseness) const
{
    const double earliest = 1000 * m_front.entries().back().objectives[byImbalance];
    const double latest = 1000 * m_front.entries().front().objectives[byImbalance];
    if (looseness < 0.5) {
        return earliest * (1 - onLogScale(0.02, 0.0005, 2 * looseness));
    }
    return earliest + onLogScale(0.003, 1.5, 2 * looseness - 1) *
                          std::max(latest - earliest, earliest * (m_campaign.rigs - 1) / 2);
}

/// The distance that a unit of imbalance is roughly worth: moving a hole to another rig costs about a leg.
double GoalLadder::fairPrice() const
{
    if (m_front.isEmpty()) {
        return 1;
    }
    const Plan& plan =
        m_campaign.balance == Balance::Metres ? m_front.entries().front() : m_front.entries().back();
    const double leg =
        std::max(1.0, 1000 * plan.objectives[byDistance] / (m_campaign.holeCount() + m_campaign.rigs));
    const double share =
        m_campaign.balance == Balance::Metres ? m_campaign.meanMetres() : plan.objectives[byImbalance];
    const double least = m_campaign.balance == Balance::Metres ? 1 : 1e-9;
    return leg / std::max(least, share * 1000 * m_campaign.rigs / m_campaign.holeCount());
}

const Routes& GoalLadder::bestFor(const Goal& goal) const
{
    return std::ranges::min_element(m_front.entries(), {},
                                    [&](const Plan& plan) { return goal.cost(plan.objectives); })
        ->solution;
}

double GoalLadder::level() const
{
    double sum = 0;
    for (int rung = 0; rung < rungs; ++rung) {
        const double share = (rung + 0.5) / rungs;
        if (m_campaign.balance == Balance::Metres) {
            const Goal goal = goalAt(share, 100);
            sum += goal.cost(m_campaign.score(bestFor(goal)));
        } else {
            // Ceilings on the finish move with the front, so they cannot measure it. Fixed weights can.
            const auto weighed = [share](const Plan& plan) {
                return std::pow(plan.objectives[byDistance], share) *
                       std::pow(plan.objectives[byImbalance], 1 - share);
            };
            sum += weighed(*std::ranges::min_element(m_front.entries(), {}, weighed));
        }
    }
    return sum / rungs;
}

/// With no ceiling to go by, every hour of every rig is charged, and the later the more.
Goal firstFinishGoal(const Campaign& campaign, double looseness)
{
    Routes together(campaign.rigs);
    for (int hole = 1; hole <= campaign.holeCount(); ++hole) {
        together.front().push_back(hole);
    }
    const Score rough = campaign.score(together);
    return {0, std::max(1.0, rough[byDistance]) / std::max(1e-9, rough[byImbalance]) *
                   onLogScale(100, 0.1, looseness)};
}

} // namespace rigroute
