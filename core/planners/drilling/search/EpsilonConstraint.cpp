#include "planners/drilling/search/EpsilonConstraint.h"

#include "base/Random.h"

namespace rigroute::drilling {

/// Ceilings lie on a log scale: users choose among the well-balanced plans, which are a small part of the
/// front on a linear one.
EpsilonConstraint EpsilonSchedule::constraintAt(double looseness, double weightFactor) const
{
    if (m_campaign.balance == Balance::Metres) {
        constexpr LogRange ceilings{0.0005, 3}; // Times the mean metres: from almost even to unconstrained.
        return {1000 * m_campaign.meanMetres() * ceilings.at(looseness), baseWeight() * weightFactor};
    }
    return m_front.isEmpty() ? firstFinishConstraint(m_campaign, looseness)
                             : EpsilonConstraint{finishCeiling(looseness), baseWeight() * weightFactor};
}

/// The tighter half of the ceilings lies under the earliest finish so far, since that is the plan most wanted
/// and the hardest to find.
double EpsilonSchedule::finishCeiling(double looseness) const
{
    constexpr LogRange below{0.02, 0.0005}; // Shares of the earliest finish: gains on it come in small steps.
    constexpr LogRange above{0.003, 1.5};   // Shares of the span of finishes, to past its far end.
    const double earliest = 1000 * m_front.entries().back().objectives[byImbalance];
    const double latest = 1000 * m_front.entries().front().objectives[byImbalance];
    if (looseness < 0.5) {
        return earliest * (1 - below.at(2 * looseness));
    }
    return earliest +
           above.at(2 * looseness - 1) * std::max(latest - earliest, earliest * (m_campaign.rigs - 1) / 2);
}

/// The distance that a unit of imbalance is roughly worth: moving a hole to another rig costs about a leg.
double EpsilonSchedule::baseWeight() const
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

const Routes& EpsilonSchedule::bestFor(const EpsilonConstraint& constraint) const
{
    return std::ranges::min_element(m_front.entries(), {},
                                    [&](const Plan& plan) { return constraint.cost(plan.objectives); })
        ->solution;
}

double EpsilonSchedule::meanCost() const
{
    constexpr int samples = 16;          // Enough to notice a gain on any part of the front.
    constexpr double strictWeight = 100; // So that a plan over the ceiling is seldom the best.
    double sum = 0;
    for (int sample = 0; sample < samples; ++sample) {
        const double share = (sample + 0.5) / samples;
        if (m_campaign.balance == Balance::Metres) {
            const EpsilonConstraint constraint = constraintAt(share, strictWeight);
            sum += constraint.cost(m_campaign.score(bestFor(constraint)));
        } else {
            // Ceilings on the finish move with the front, so they cannot measure it. Fixed weights can.
            const auto weighed = [share](const Plan& plan) {
                return std::pow(plan.objectives[byDistance], share) *
                       std::pow(plan.objectives[byImbalance], 1 - share);
            };
            sum += weighed(*std::ranges::min_element(m_front.entries(), {}, weighed));
        }
    }
    return sum / samples;
}

/// There is no front to take a ceiling from, so it is 0: every hour is penalised, and late rigs the most.
EpsilonConstraint firstFinishConstraint(const Campaign& campaign, double looseness)
{
    constexpr LogRange weights{100, 0.1}; // From the finish mattering most to the distance mattering most.
    Routes together(campaign.rigs);
    together.front() = indexList(campaign.holeCount(), 1);
    const Score rough = campaign.score(together);
    return {0, std::max(1.0, rough[byDistance]) / std::max(1e-9, rough[byImbalance]) * weights.at(looseness)};
}

} // namespace rigroute::drilling
