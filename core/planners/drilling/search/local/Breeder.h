#pragma once

#include "pareto/Nsga2.h"
#include "planners/drilling/search/local/Annealer.h"
#include "planners/drilling/search/local/EdgeAssembly.h"

namespace rigroute::drilling {

using Population = std::vector<Individual<Routes, 2>>;

/// Makes one plan of the default search, for one part of the front. It runs on one thread, and offers the
/// plans that it visits to its archive.
class Breeder {
public:
    /// `looseness` is 0 for the best balanced end of the front, and 1 for the shortest.
    Breeder(const SearchContext& context, const EpsilonSchedule& schedule, double looseness,
            LocalArchive& archive, Random& random, const SearchClock& clock);

    /// A plan from nothing, made quickly.
    Routes construct();
    /// The same, after a short annealing.
    Routes firstChild();
    /// Copies of a parent are annealed, crossed with each other until they agree, and then crossed with
    /// mates.
    Routes child(const Population& parents);
    /// The front's best plan here, with what it can gain from each of `donors`.
    Routes crossedWith(const Population& donors);

private:
    /// Whether it works for a finish that is earlier than any on the front.
    bool isForEarliest() const { return m_schedule.isUnderEarliest(m_looseness); }
    /// `most` at the best balanced end, falling to 1 where the imbalance is that of a few holes.
    double nearBalanceFactor(double most) const;
    EpsilonConstraint drawConstraint();
    AnnealingSettings drawSettings(bool isForWholePlan);
    Routes drawParent(const Population& parents, const EpsilonConstraint& constraint);
    std::optional<Routes> annealedWithHolesApart(const EpsilonConstraint& constraint);
    void offerVariants(const Routes& plan);

    const SearchContext& m_context;
    const Campaign& m_campaign;
    const EpsilonSchedule& m_schedule;
    double m_looseness;
    LocalArchive& m_archive;
    Random& m_random;
    const SearchClock& m_clock;
    /// Whether annealing itself must keep the ceiling. With few holes, rebalancing has too few transfers for
    /// that.
    bool m_isStrict = false;
};

} // namespace rigroute::drilling
