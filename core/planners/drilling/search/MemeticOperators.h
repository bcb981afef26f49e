#pragma once

#include "pareto/Nsga2.h"
#include "planners/drilling/search/Annealer.h"

namespace rigroute::drilling {

/// NSGA-II's operators for the default search. Each child has its own epsilon constraint: its parent is
/// annealed under it, and then crossed with the best plans under other constraints.
///
/// Children are made in parallel from their own random streams, and their local archives are merged in a
/// fixed order, so the result does not depend on the number of threads.
class MemeticOperators {
public:
    using Population = std::vector<Individual<Routes, 2>>;
    static constexpr int populationSize = 24;

    /// Starts from the plans in `front`, if any, and offers it every plan that is visited.
    MemeticOperators(const SearchContext& context, PlanFront& front, Random random, const SearchClock& clock,
                     const Job& job);

    Population initialPopulation();
    Population offspring(const Population& parents);

    /// From 0, up to 1 when the search has gone long enough without a gain to end.
    double stagnation() const;

private:
    template <class Make>
    Population makeChildren(Make make);

    Routes makeChild(const Population& parents, double looseness, LocalArchive& archive,
                     Random& random) const;
    void searchNeighbours();

    const SearchContext& m_context;
    const Campaign& m_campaign;
    PlanFront& m_front;
    Random m_random;
    const SearchClock& m_clock;
    Job m_job;
    EpsilonSchedule m_schedule;
    std::vector<double> m_meanCosts; ///< The front's mean cost after each generation.
};

} // namespace rigroute::drilling
