#pragma once

#include "planners/drilling/search/local/Breeder.h"

namespace rigroute::drilling {

/// NSGA-II's operators for the default search. The children of a generation are spread along the front, and
/// each is made by a Breeder. The front's plans then take what they can gain from all of them.
///
/// Children are made in parallel from their own random streams, and their local archives are merged in a
/// fixed order, so the result does not depend on the number of threads.
class MemeticOperators {
public:
    using Population = drilling::Population;
    static constexpr int populationSize = 100; ///< Large, so that mates are varied.

    /// Starts from the plans in `front`, if any, and offers it every plan that is visited.
    MemeticOperators(const SearchContext& context, PlanFront& front, Random random, const SearchClock& clock,
                     const Job& job);

    Population initialPopulation();
    Population offspring(const Population& parents);

    /// From 0, up to 1 when the search has gone long enough without a gain to end.
    double stagnation() const;
    /// The last step for a finish. The search for an earlier one leaves needless detours in the routes of
    /// rigs that have time to spare.
    void shortenEarliestPlan();

private:
    Population breed(int count, const std::function<Routes(Breeder&)>& make);
    void searchNeighbours();

    const SearchContext& m_context;
    const Campaign& m_campaign;
    PlanFront& m_front;
    Random m_random;
    const SearchClock& m_clock;
    Job m_job;
    EpsilonSchedule m_schedule;
    bool m_hasOnlyConstructions;
    std::vector<double> m_meanCosts; ///< The front's mean cost after each generation.
};

} // namespace rigroute::drilling
