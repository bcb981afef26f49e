#pragma once

#include "pareto/SearchClock.h"
#include "planners/drilling/search/CampaignMoves.h"
#include "planners/drilling/search/LocalArchive.h"
#include "planners/drilling/search/RuinAndRecreate.h"

namespace rigroute::drilling {

/// Which part of a plan is annealed, for how long and from what temperature.
struct AnnealingSettings {
    std::vector<int> holes; ///< Changes start from these.
    int sweeps = 0;         ///< A sweep makes about one change for each of those holes.
    double temperature = 0; ///< At the start, in legs of the usual length.
};

/// Simulated annealing under one constraint. Every plan visited is offered to the local archive.
class Annealer {
public:
    Annealer(const SearchContext& context, LocalArchive& archive, Random& random, const SearchClock& clock);

    /// Returns the last plan. The penalty weight adapts to how often the ceiling is kept.
    Routes anneal(Routes plan, EpsilonConstraint constraint, const AnnealingSettings& settings);

private:
    /// How much worse the next change may make the plan.
    double tolerance() { return m_random.exponential(m_temperature); }
    void ruinRecreateSweep(Routes& plan, std::span<const int> holes);
    void moveSweep(Routes& plan, std::span<const int> holes);

    const SearchContext& m_context;
    LocalArchive& m_archive;
    Random& m_random;
    const SearchClock& m_clock;
    RuinAndRecreate m_ruinRecreate;
    CampaignMoves m_moves;
    EpsilonConstraint m_constraint;
    double m_temperature = 0;
    int m_stepsUnderCeiling = 0;
};

} // namespace rigroute::drilling
