#pragma once

#include "pareto/SearchClock.h"
#include "planners/drilling/search/local/CampaignMoves.h"
#include "planners/drilling/search/local/LocalArchive.h"
#include "planners/drilling/search/local/RuinAndRecreate.h"

namespace rigroute::drilling {

/// Which part of a plan is annealed, for how long and at what temperatures.
struct AnnealingSettings {
    std::vector<int> holes; ///< Changes start from these.
    int sweeps = 0;         ///< A sweep makes about one change for each of those holes.
    LogRange temperatures;  ///< From the first sweep to the last, in legs of the usual length.
    /// A metre costs more on a late rig's route, through the penalty. The temperatures are multiplied by that
    /// factor to this power: 1 suits the late rigs, and 0 the others.
    double lateRigsPower = 0;
    /// The most by which the penalty weight grows, while the plan is more than `leeway` over the ceiling.
    double weightGrowth = 1;
    double leeway = 0;
    std::vector<int> fixedHoles; ///< These stay with their rigs.
};

/// Simulated annealing under one constraint. The plans visited are offered to the archive.
class Annealer {
public:
    Annealer(const SearchContext& context, LocalArchive& archive, Random& random, const SearchClock& clock);

    /// Returns the last plan.
    Routes anneal(Routes plan, EpsilonConstraint constraint, const AnnealingSettings& settings);

private:
    /// How much worse the next change may make the plan.
    double tolerance() { return m_random.exponential(m_temperature); }
    /// Returns the share of its steps at which the imbalance was `acceptable` or less.
    double ruinRecreateSweep(std::span<const int> holes, double acceptable);
    void moveSweep(Routes& plan, std::span<const int> holes);

    const SearchContext& m_context;
    LocalArchive& m_archive;
    Random& m_random;
    const SearchClock& m_clock;
    RuinAndRecreate m_ruinRecreate;
    CampaignMoves m_moves;
    EpsilonConstraint m_constraint;
    double m_temperature = 0;
    bool m_offersPlans = false;
};

} // namespace rigroute::drilling
