#include "planners/drilling/selection/GrowingSet.h"

namespace rigroute::drilling {

GrowingSet::GrowingSet(const SelectionProblem& problem, Usage limit)
    : m_problem(problem),
      m_weights{1 / limit.cost, 1 / limit.hectares},
      m_access(Access::of(problem, m_weights)),
      m_has(problem.sites.size()),
      m_hasPad(problem.pads.size()),
      m_usage(problem.fixed)
{
}

Estimate GrowingSet::estimate() const
{
    HoleSet holes = indexList(m_problem.holeCount(), 1);
    std::erase_if(holes, [this](int hole) { return !has(hole); });
    const double value = m_problem.valueOf(holes);
    return {std::move(holes), value, m_usage};
}

Usage GrowingSet::usageOf(int hole) const
{
    const SelectionProblem::Hole& own = m_problem.sites[hole];
    const bool needsPad = own.pad != Pads::none && !m_hasPad[own.pad];
    return own.own + m_access->toReach(hole) + (needsPad ? m_problem.pads[own.pad] : Usage());
}

HoleSet GrowingSet::withAwaited(int hole) const
{
    HoleSet all(has(hole) ? 0 : 1, hole);
    for (std::size_t next = 0; next < all.size(); ++next) {
        for (const int other : m_problem.sites[all[next]].after) {
            if (!has(other) && std::ranges::find(all, other) == all.end()) {
                all.push_back(other);
            }
        }
    }
    return all;
}

GrowingSet::Addition GrowingSet::toAdd(int hole) const
{
    if (m_problem.sites[hole].after.empty()) {
        return {1, m_problem.sites[hole].value, usageOf(hole)};
    }
    Addition sum;
    for (const int each : withAwaited(hole)) {
        sum = {sum.holes + 1, sum.value + m_problem.sites[each].value, sum.usage + usageOf(each)};
    }
    return sum;
}

void GrowingSet::add(int hole)
{
    for (const int each : withAwaited(hole)) {
        const SelectionProblem::Hole& own = m_problem.sites[each];
        m_usage = m_usage + usageOf(each);
        m_value += own.value;
        ++m_size;
        m_has[each] = true;
        if (own.pad != Pads::none) {
            m_hasPad[own.pad] = true;
        }
        m_access->reach(each);
    }
}

void GrowingSet::addAll(HoleSet holes)
{
    while (!holes.empty()) {
        const auto nearest = std::ranges::min_element(
            holes, {}, [this](int hole) { return weighed(m_access->toReach(hole), m_weights); });
        add(*nearest);
        holes.erase(nearest);
    }
}

bool GrowingSet::addBest(HoleSet& holes, Usage limit, Random* random)
{
    std::erase_if(holes, [this](int hole) { return has(hole); });
    int best = depot;
    double most = -1;
    for (const int hole : holes) {
        const Addition addition = toAdd(hole);
        const double yield = addition.value / std::max(1e-12, weighed(addition.usage, m_weights)) *
                             (random ? 1 + random->unit() / 2 : 1);
        if (yield > most && (m_usage + addition.usage).shareOf(limit) <= 1) {
            most = yield;
            best = hole;
        }
    }
    if (best != depot) {
        add(best);
    }
    return best != depot;
}

} // namespace rigroute::drilling
