#pragma once

#include "planners/drilling/model/Workloads.h"

namespace rigroute::drilling {

/// The epsilon-constraint method: minimise distance, with a penalty on imbalance over a ceiling.
/// Lengths are in millimetres, and times in thousandths of an hour.
struct EpsilonConstraint {
    double ceiling = 0;
    double weight = 0; ///< The distance charged for a unit of imbalance over the ceiling.

    double penalty(double imbalance) const { return weight * std::max(0.0, imbalance - ceiling); }
    double cost(Millimetres distance, const BalanceMeasure& balance) const
    {
        return static_cast<double>(distance) + weight * balance.excess;
    }
    double cost(const Score& score) const
    {
        return static_cast<double>(toMillimetres(score[byDistance])) + penalty(score[byImbalance] * 1000);
    }
};

/// Chooses the constraints along a front, from the best balanced plan to the shortest.
class EpsilonSchedule {
public:
    /// It follows `front` as that grows.
    EpsilonSchedule(const Campaign& campaign, const PlanFront& front) : m_campaign(campaign), m_front(front)
    {
    }

    /// `looseness` is 0 for the tightest ceiling and 1 for none. `weightFactor` scales the base weight.
    EpsilonConstraint constraintAt(double looseness, double weightFactor) const;
    /// Whether the ceiling there is under the earliest finish so far.
    bool isUnderEarliest(double looseness) const;
    /// The earliest finish so far, in a ceiling's unit.
    double earliest() const { return 1000 * m_front.entries().back().objectives[byImbalance]; }
    /// In a plan that has about that ceiling's imbalance: the busiest rig's work over that in an even plan.
    double stretchAt(double looseness) const;
    const Routes& bestFor(const EpsilonConstraint& constraint) const;
    /// The mean of the best costs under a fixed set of scalarisations. It falls as the front improves.
    double meanCost() const;

private:
    double baseWeight() const;
    double finishCeiling(double looseness) const;

    const Campaign& m_campaign;
    const PlanFront& m_front;
};

/// The constraint for constructing a first plan, where the finish is balanced.
EpsilonConstraint firstFinishConstraint(const Campaign& campaign, double looseness);

} // namespace rigroute::drilling
