#pragma once

#include "Goal.h"
#include "IndexedRoutes.h"
#include "Random.h"
#include "Surroundings.h"

namespace rigroute {

/// A plan with the moves between near holes, each of which is scored in constant time.
/// It is the campaign as MOVNS and Pareto local search see it.
class CampaignMoves {
public:
    using Solution = Routes;
    using Front = PlanFront;

    /// Shift a hole; reverse a stretch or exchange tails; swap two holes; shift a string; swap two strings.
    static constexpr int kindCount = 5;

    explicit CampaignMoves(const Surroundings& surroundings);

    Routes construct(Random& random) const;
    void shake(Routes& plan, int kind, Random& random);
    bool explore(const Routes& plan, int kind, PlanFront& front);

    void assign(const Routes& plan);
    const IndexedRoutes& routes() const { return m_routes; }
    const Workloads& loads() const { return m_loads; }
    double imbalance() const { return m_loads.strain(0).imbalance; }

    /// A move that brings `hole` beside one of its neighbours. None if what was drawn does not fit the plan.
    std::optional<RouteMove> draw(int hole, int kind, Random& random) const;
    /// Rewires the plan between its longest legs, whose ends are too far apart for any other move: whole
    /// clusters change places or rigs. It is the best of a few such moves for the goal, even if it loses.
    void jolt(Routes& plan, const Goal& goal, Random& random);
    Strain strainAfter(const RouteMove& move, double ceiling) const;
    double imbalanceAfter(const RouteMove& move) const { return strainAfter(move, 0).imbalance; }
    /// Whether the plan would still keep to the rules. It takes a walk along the routes, so ask last.
    bool allows(const RouteMove& move);
    void apply(const RouteMove& move);

private:
    std::optional<RouteMove> propose(int hole, int neighbour, int kind, int variant) const;
    std::array<Work, 2> changesOf(const RouteMove& move) const;
    void tradeRoutes(Routes& plan, Random& random) const;

    const Surroundings& m_surroundings;
    IndexedRoutes m_routes;
    Workloads m_loads;
    Route m_trial;
};

} // namespace rigroute
