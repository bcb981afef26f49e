#pragma once

#include "Goal.h"

namespace rigroute {

/// The goals that a search sets itself along a front, from the best balanced plan to the shortest.
class GoalLadder {
public:
    /// It follows `front` as that grows.
    GoalLadder(const Campaign& campaign, const PlanFront& front) : m_campaign(campaign), m_front(front) {}

    /// `looseness` runs from 0 for the tightest ceiling to 1 for none. `priceFactor` is the price of excess
    /// as a multiple of the fair one.
    Goal goalAt(double looseness, double priceFactor) const;
    const Routes& bestFor(const Goal& goal) const;
    /// One figure for the whole front, which falls as that improves.
    double level() const;

private:
    double fairPrice() const;
    double finishCeiling(double looseness) const;

    const Campaign& m_campaign;
    const PlanFront& m_front;
};

/// From `low` at position 0 to `high` at 1.
double onLogScale(double low, double high, double position);

/// A goal for a plan that is built from nothing, to balance the finish.
Goal firstFinishGoal(const Campaign& campaign, double looseness);

} // namespace rigroute
