#pragma once

#include "CampaignMoves.h"
#include "Rebuilder.h"
#include "SearchClock.h"

namespace rigroute {

/// Where and how hard a plan is annealed.
struct Treatment {
    std::vector<int> holes; ///< Changes start from these.
    int sweeps = 0;         ///< In a sweep, each of them starts about one.
    double heat = 0;        ///< The first temperature, in legs of the usual length.
};

/// Simulated annealing towards one goal. Every plan met on the way is offered to the findings.
class Annealer {
public:
    Annealer(const Surroundings& surroundings, Findings& findings, Random& random, const SearchClock& clock);

    /// Returns the plan as it is when cold. The price of imbalance follows how often the ceiling is kept.
    Routes anneal(Routes plan, Goal goal, const Treatment& treatment);

private:
    double tolerance();
    void rebuildSweep(Routes& plan, std::span<const int> holes);
    void moveSweep(Routes& plan, std::span<const int> holes);

    const Surroundings& m_surroundings;
    Findings& m_findings;
    Random& m_random;
    const SearchClock& m_clock;
    Rebuilder m_rebuilder;
    CampaignMoves m_moves;
    Goal m_goal;
    double m_temperature = 0;
    int m_stepsUnderCeiling = 0;
};

} // namespace rigroute
