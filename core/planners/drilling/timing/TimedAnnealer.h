#pragma once

#include "base/Random.h"
#include "pareto/SearchClock.h"
#include "planners/drilling/timing/DozerOrdering.h"
#include "planners/drilling/timing/PlanTimer.h"

namespace rigroute::drilling {

/// What all workers of a search for timed plans share.
struct TimedProblem {
    const Campaign& campaign;
    const TimedCampaign& timed;
    std::vector<std::vector<int>> neighbours;
    Score scale{1, 1}; ///< Typical values of the objectives.
    double typicalFinish = 1;
};

/// Simulated annealing of the rigs' routes and the dozers' order together.
class TimedAnnealer {
public:
    struct Aim {
        double distanceWeight = 0; ///< From 0 to 1. The other objective has the rest.
        /// If there is one, no plan over it is taken, and the aim is an early finish.
        std::optional<Score> ceiling;
        double heat = 0; ///< The first temperature, as a share of the objectives.
        int steps = 0;
        int timings = 0; ///< It also ends when it has timed so many plans, which is what takes long.
    };
    struct Judged {
        TimedPlan plan;
        Shortfall shortfall;
        Score score{};
        double finish = 0;
    };

    TimedAnnealer(const TimedProblem& problem, PlanTimer& timer) : m_problem(problem), m_timer(timer) {}

    Judged judge(TimedPlan plan);
    /// Offers every plan that it times to `front`, if there is one. Returns the best for the aim.
    Judged anneal(TimedPlan plan, const Aim& aim, Random random, const SearchClock& clock, TimedFront* front);

private:
    /// What a route comes to with no waiting.
    struct Totals {
        Work work;
        int breaches = 0;
    };
    struct Verdict {
        Shortfall shortfall;
        Score score{};
        double finish = 0;
        double meanFinish = 0;
        double lateHours = 0;
    };

    void start(TimedPlan plan);
    void measure(int rig);
    /// No worse than time() in any respect, and much quicker.
    Verdict estimate();
    /// None if the rigs would wait for each other for ever.
    std::optional<Verdict> time(Verdict verdict);
    double energyOf(const Verdict& verdict, const Aim& aim) const;

    const TimedProblem& m_problem;
    PlanTimer& m_timer;
    TimedPlan m_plan;
    std::vector<Totals> m_totals;
    std::vector<Millimetres> m_loads;
    DozerOrdering m_ordering;
    int m_padCount = 0;
};

} // namespace rigroute::drilling
