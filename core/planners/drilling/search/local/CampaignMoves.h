#pragma once

#include "base/Random.h"
#include "planners/drilling/search/local/EpsilonConstraint.h"
#include "planners/drilling/search/local/SearchContext.h"
#include "routing/IndexedRoutes.h"

namespace rigroute::drilling {

/// A plan with the moves between near holes, each of which is scored in constant time.
/// It is the neighbourhood structure for MOVNS and Pareto local search.
class CampaignMoves {
public:
    using Solution = Routes;
    using Front = PlanFront;

    /// Shift a hole; reverse a stretch or exchange tails; swap two holes; shift a string; swap two strings.
    static constexpr int kindCount = 5;

    explicit CampaignMoves(const SearchContext& context);

    Routes construct(Random& random) const;
    void shake(Routes& plan, int kind, Random& random);
    bool explore(const Routes& plan, int kind, PlanFront& front);

    void assign(const Routes& plan);
    const IndexedRoutes& routes() const { return m_routes; }
    const Workloads& loads() const { return m_loads; }

    /// A move that brings `hole` beside one of its neighbours. None if what was drawn does not fit the plan.
    std::optional<RouteMove> draw(int hole, int kind, Random& random) const;
    /// Rewires the plan between its longest legs, whose ends are too far apart for any other move: whole
    /// clusters change places or rigs. Makes the cheapest of a few such moves, even if the plan gets worse.
    void perturb(Routes& plan, const EpsilonConstraint& constraint, Random& random);
    BalanceMeasure balanceAfter(const RouteMove& move, double ceiling) const;
    /// Whether the plan would still keep to the rules. It takes linear time, so call it last.
    bool allows(const RouteMove& move);
    void apply(const RouteMove& move);

private:
    std::optional<RouteMove> propose(int hole, int neighbour, int kind, int variant) const;
    std::array<Work, 2> changesOf(const RouteMove& move) const;
    void tradeRoutes(Routes& plan, Random& random) const;

    const SearchContext& m_context;
    const Campaign& m_campaign;
    IndexedRoutes m_routes;
    Workloads m_loads;
    Route m_trial;
};

} // namespace rigroute::drilling
