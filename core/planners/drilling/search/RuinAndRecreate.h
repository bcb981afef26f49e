#pragma once

#include "base/Random.h"
#include "planners/drilling/search/EpsilonConstraint.h"
#include "planners/drilling/search/SearchContext.h"
#include "routing/LinkedRoutes.h"

namespace rigroute::drilling {

/// Changes a plan by ruin and recreate: strings of neighbouring holes are taken out, and each hole is put
/// back where it costs least. After Christiaens and Vanden Berghe's slack induction by string removals.
class RuinAndRecreate {
public:
    RuinAndRecreate(const SearchContext& context, Random& random);

    /// Constructs a plan by inserting the holes in random order. Every plan made here keeps to the rules.
    void construct(const EpsilonConstraint& constraint);
    void assign(const Routes& plan);

    /// Rebuilds the plan around a hole. Gives up, with false, once it must cost more than `bound`. Either
    /// way the change must then be kept or undone.
    bool rebuildAround(int hole, const EpsilonConstraint& constraint, double bound);
    void keep();
    void undo();

    Millimetres length() const { return m_routes.length(); }
    const Workloads& loads() const { return m_loads; }
    void copyTo(Routes& plan) const { m_routes.copyTo(plan); }
    Routes plan() const;

private:
    Work workOf(int hole, int afterNode) const;
    bool fitsAfter(int hole, int node) const;
    void giveEachRigAHole(const EpsilonConstraint& constraint);
    void take(int hole);
    void put(int hole, int afterNode);
    void ruin(int seed, int strings, int longestString);
    void takeString(int hole, int count);
    std::optional<int> borderHoleLike(int hole);
    bool restartEmptyRoutes();
    void orderTaken();
    template <class Offer>
    void findPlaces(int hole, Offer offer);
    void findFeasiblePlaces(int hole);
    int bestPlace(int hole, const EpsilonConstraint& constraint, int excludedRoute);
    int cheapestPlace(int hole, const EpsilonConstraint& constraint, double ceiling) const;

    const SearchContext& m_context;
    const Campaign& m_campaign;
    Random& m_random;
    LinkedRoutes m_routes;
    Workloads m_loads;
    Workloads m_keptLoads;
    std::vector<Millimetres> m_places; ///< Scratch: the best place in each route.
    std::vector<int> m_taken;
    Millimetres m_takenDepth = 0;
    double m_slack = 0;
};

} // namespace rigroute::drilling
