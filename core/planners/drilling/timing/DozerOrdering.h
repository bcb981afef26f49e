#pragma once

#include "base/Random.h"
#include "planners/drilling/timing/TimedFront.h"

namespace rigroute::drilling {

/// Keeps the dozers' order of a plan whose routes change. They take each leg when it is due, plus its shift.
class DozerOrdering {
public:
    /// Gives a plan that has an order but no shifts those which lead to that order. `legs` are the plan's.
    void start(TimedPlan& plan, const Legs& legs, int legCount);
    void sort(TimedPlan& plan, const Legs& legs);
    /// Has the dozers take one leg just before or after another, or again when it is due.
    void shiftLeg(TimedPlan& plan, Random& random) const;

private:
    std::vector<double> m_keys; ///< Of the legs, by which the dozers take them.
};

} // namespace rigroute::drilling
