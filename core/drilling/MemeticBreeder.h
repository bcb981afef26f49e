#pragma once

#include "Annealer.h"
#include "GoalLadder.h"
#include "Nsga2.h"

namespace rigroute {

/// The default search's part of NSGA-II. Each child is bred for a ceiling on imbalance of its own: its parent
/// is annealed towards that goal, and then crossed with the plans that suit other goals.
///
/// Children are bred in parallel from their own random streams, and the front takes their findings in a fixed
/// order, so the result does not depend on the number of threads.
class MemeticBreeder {
public:
    using Population = std::vector<Individual<Routes, 2>>;
    static constexpr int populationSize = 24;

    /// Every plan that is met and betters `front` goes into it. Plans that are already there are built upon.
    MemeticBreeder(const Surroundings& surroundings, PlanFront& front, Random random,
                   const SearchClock& clock, const Job& job);

    Population founders();
    Population offspring(const Population& parents);

    /// How near the search is to giving up on finding anything better, from 0 to 1.
    double exhaustion() const;

private:
    template <class Breed>
    Population brood(Breed breed);

    Treatment drawTreatment(Random& random) const;

    Routes breed(const Population& parents, double looseness, Findings& findings, Random& random) const;
    void polish();

    const Surroundings& m_surroundings;
    const Campaign& m_campaign;
    PlanFront& m_front;
    Random m_random;
    const SearchClock& m_clock;
    Job m_job;
    GoalLadder m_ladder;
    std::vector<double> m_levels; ///< The front's level after each generation.
};

} // namespace rigroute
