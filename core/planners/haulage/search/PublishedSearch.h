#pragma once

#include "pareto/Nsga2.h"
#include "pareto/SearchClock.h"
#include "planners/haulage/search/IncrementalDispatch.h"

namespace rigroute::haulage {

/// The operators of Coelho et al. (2012), in the forms that MOVNS, Pareto local search and NSGA-II take.
class PublishedOperators {
public:
    using Solution = Dispatch;
    using Front = haulage::Front;
    using Population = std::vector<Individual<Dispatch, 3>>;
    static constexpr int kindCount = Step::kindCount;
    static constexpr int populationSize = 35;

    /// Every individual that is made is offered to `front`.
    PublishedOperators(const Mine& mine, Front& front, Random& random, const SearchClock& clock)
        : m_mine(mine), m_front(front), m_random(random), m_clock(clock)
    {
    }

    /// GRASP's construction, and a descent from it.
    Dispatch construct(Random& random) const;
    void shake(Dispatch& dispatch, int kind, Random& random) const;
    bool explore(const Dispatch& dispatch, int kind, Front& front) const;

    Population initialPopulation();
    Population offspring(const Population& parents);

private:
    void descend(IncrementalDispatch& state, Random& random) const;
    IncrementalDispatch relinked(const Dispatch& start, const Dispatch& guide) const;
    Individual<Dispatch, 3> evaluated(const Dispatch& dispatch);

    const Mine& m_mine;
    Front& m_front;
    Random& m_random;
    const SearchClock& m_clock;
};

} // namespace rigroute::haulage
