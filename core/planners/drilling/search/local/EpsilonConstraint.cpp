#include "planners/drilling/search/local/EpsilonConstraint.h"

#include "base/Random.h"

#include <ranges>

namespace rigroute::drilling {
namespace {

constexpr LogRange metresCeilings{0.001, 3}; // Times the mean metres: from almost even to unconstrained.
/// The share of the ceilings on the finish that lie under the earliest so far, since that is the plan most
/// wanted and the hardest to find.
constexpr double underShare = 0.6;

double positionAbove(double looseness)
{
    return (looseness - underShare) / (1 - underShare);
}

} // namespace

/// Ceilings lie on a log scale: users choose among the well-balanced plans, which are a small part of the
/// front on a linear one.
EpsilonConstraint EpsilonSchedule::constraintAt(double looseness, double weightFactor) const
{
    if (m_campaign.balance == Balance::Metres) {
        return {1000 * m_campaign.meanMetres() * metresCeilings.at(looseness), baseWeight() * weightFactor};
    }
    return m_front.isEmpty() ? firstFinishConstraint(m_campaign, looseness)
                             : EpsilonConstraint{finishCeiling(looseness), baseWeight() * weightFactor};
}

double EpsilonSchedule::finishCeiling(double looseness) const
{
    constexpr LogRange below{0.02, 0.001}; // Shares of the earliest finish: gains on it come in small steps.
    constexpr LogRange above{0.003, 1.5};  // Shares of the span of finishes, to past its far end.
    const double latest = 1000 * m_front.entries().front().objectives[byImbalance];
    if (isUnderEarliest(looseness)) {
        return earliest() * (1 - below.at(looseness / underShare));
    }
    return earliest() + above.at(positionAbove(looseness)) *
                            std::max(latest - earliest(), earliest() * (m_campaign.rigs - 1) / 2);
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

bool EpsilonSchedule::isUnderEarliest(double looseness) const
{
    return m_campaign.balance == Balance::Finish && looseness < underShare;
}

double EpsilonSchedule::stretchAt(double looseness) const
{
    const double rigs = m_campaign.rigs;
    if (m_campaign.balance == Balance::Finish) {
        return std::pow(rigs, std::pow(std::max(0.0, positionAbove(looseness)), 3));
    }
    // The first holds while only the last rig has less to do, and the second once some have next to nothing.
    const double share = metresCeilings.at(looseness);
    return 1 + std::max(share / std::sqrt(rigs), share * share * (rigs - 1) / rigs);
}

const Routes& EpsilonSchedule::bestFor(const EpsilonConstraint& constraint) const
{
    Workloads loads(m_campaign);
    const Plan* best = &m_front.entries().back();
    double least = infinity;
    for (const Plan& plan : m_front.entries() | std::views::reverse) {
        double cost = constraint.cost(plan.objectives);
        // A score tells only of the last rig to finish, but every late one adds to the penalty.
        if (cost < least && loads.isTimed() && 1000 * plan.objectives[byImbalance] > constraint.ceiling) {
            loads.assign(plan.solution);
            cost = constraint.cost(toMillimetres(plan.objectives[byDistance]),
                                   loads.measure(constraint.ceiling));
        }
        best = cost < least ? &plan : best;
        least = std::min(least, cost);
    }
    return best->solution;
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
