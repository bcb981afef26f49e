#pragma once

#include "pareto/SearchClock.h"
#include "planners/drilling/search/local/AlternatingCycles.h"
#include "planners/drilling/search/local/EpsilonConstraint.h"
#include "planners/drilling/search/local/LocalArchive.h"
#include "planners/drilling/search/local/SearchContext.h"

namespace rigroute::drilling {

/// The edge assembly crossover of Nagata and Kobayashi (2013). A child is the plan with the donor's legs of
/// one alternating cycle. Any loop of holes that this cuts off is joined to a route where that costs least.
class EdgeAssembly {
public:
    EdgeAssembly(const SearchContext& context, LocalArchive& archive, Random& random,
                 const SearchClock& clock);

    void assign(Routes plan);
    const Routes& plan() const { return m_plan; }

    /// Replaces the plan with its best child, until none is better. Children are offered to the archive.
    void takeGainsOf(const Routes& donor, const EpsilonConstraint& constraint);
    /// Replaces each of `plans` in turn with its best child by another, until none improves. The best of them
    /// is then the plan. One cycle at a time keeps them different for longer than takeGainsOf() would.
    void combine(std::vector<Routes> plans, const EpsilonConstraint& constraint);

private:
    using Chain = RewiredRoutes::Chain;
    /// The legs at two leg ends are cut, and these two are joined, as are their partners.
    struct Patch {
        Millimetres added;
        int inLoop;
        int outside;
    };

    double cost(const EpsilonConstraint& constraint) const
    {
        return constraint.cost(m_routes.length(), m_loads.measure(constraint.ceiling));
    }
    bool takeBestChild(const Routes& donor, const EpsilonConstraint& constraint);
    bool assemble(std::span<const int> cycle, const EpsilonConstraint& constraint, double bound);
    void findPatches(const Chain& loop);
    bool patch(const Chain& loop, const EpsilonConstraint& constraint);
    bool writeChild();

    const SearchContext& m_context;
    const Campaign& m_campaign;
    LocalArchive& m_archive;
    Random& m_random;
    const SearchClock& m_clock;
    Routes m_plan;
    Workloads m_loads;
    RewiredRoutes m_routes;
    AlternatingCycles m_cycles;

    Routes m_child;
    Millimetres m_childLength = 0;
    Workloads m_childLoads;
    std::vector<int> m_loopMarks; ///< By position. Those of the loop being patched have m_loopCount.
    int m_loopCount = 0;
    std::vector<Patch> m_patches; ///< The best for each route.
};

} // namespace rigroute::drilling
