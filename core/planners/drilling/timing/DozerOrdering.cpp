#include "planners/drilling/timing/DozerOrdering.h"

namespace rigroute::drilling {

void DozerOrdering::start(TimedPlan& plan, const Legs& legs, int legCount)
{
    const bool hasOnlyOrder = plan.shifts.empty() && !plan.order.empty();
    plan.shifts.resize(legCount);
    if (hasOnlyOrder) {
        legs.findDueTimes(m_keys);
        double next = infinity;
        for (auto leg = plan.order.rbegin(); leg != plan.order.rend(); ++leg) {
            if (const double due = m_keys[*leg]; std::isfinite(due)) {
                next = std::min(due, next - 1e-6);
                plan.shifts[*leg] = next - due;
            }
        }
    }
    plan.order = indexList(legCount - 1, 1);
}

void DozerOrdering::sort(TimedPlan& plan, const Legs& legs)
{
    legs.findDueTimes(m_keys);
    std::ranges::transform(m_keys, plan.shifts, m_keys.begin(), std::plus());
    sortLegs(plan.order, m_keys);
}

void DozerOrdering::shiftLeg(TimedPlan& plan, Random& random) const
{
    const int count = static_cast<int>(plan.order.size());
    const int place = random.below(count);
    const int reach = random.chance(0.7) ? std::min(count, 4) : count;
    const int leg = plan.order[place];
    const int other = plan.order[std::clamp(place + random.inRange(-reach, reach), 0, count - 1)];
    const double gap = m_keys[other] - m_keys[leg];
    if (random.chance(0.03)) {
        std::ranges::fill(plan.shifts, 0);
    } else if (std::isfinite(gap) && random.chance(0.8)) {
        plan.shifts[leg] += gap + (random.unit() - 0.5) * 1e-3;
    } else {
        plan.shifts[leg] = 0;
    }
}

} // namespace rigroute::drilling
