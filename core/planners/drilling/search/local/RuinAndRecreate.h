#pragma once

#include "base/Random.h"
#include "planners/drilling/search/local/EpsilonConstraint.h"
#include "planners/drilling/search/local/SearchContext.h"
#include "routing/LinkedRoutes.h"

namespace rigroute::drilling {

/// Changes a plan by ruin and recreate: strings of neighbouring holes are taken out, and each hole is put
/// back where it costs least. After Christiaens and Vanden Berghe's slack induction by string removals.
class RuinAndRecreate {
public:
    RuinAndRecreate(const SearchContext& context, Random& random);

    /// Constructs a plan by inserting the holes in random order. It keeps to the rules, as every change does.
    void construct(const EpsilonConstraint& constraint);
    /// Inserts the holes that a plan lacks, in the order given.
    void complete(const Routes& plan, std::vector<int> holes, const EpsilonConstraint& constraint);

    void assign(const Routes& plan);
    /// No string takes these holes out.
    void fix(std::span<const int> holes);
    /// Notes the long legs that pass these holes, so that a hole can join a route that has no stop near it.
    void findPassingLegs(std::span<const int> holes);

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
    /// The node after which a hole costs least, and for a finish, the excess over the ceiling with the hole
    /// there.
    struct Choice {
        int node = LinkedRoutes::nowhere;
        double excess = 0;
    };

    Work workOf(int hole, int afterNode) const;
    bool fitsAfter(int hole, int node) const;
    void giveEachRigAHole(const EpsilonConstraint& constraint);
    void insertTaken(const EpsilonConstraint& constraint);
    void take(int hole);
    void put(int hole, int afterNode);
    void ruin(int seed, int strings, int longestString);
    void takeString(int hole, int count);
    std::optional<int> borderHoleLike(int hole);
    bool restartEmptyRoutes();
    void orderTaken();
    bool recreate(const EpsilonConstraint& constraint, double bound, int leaving, int left);
    template <class Offer>
    void findPlaces(int hole, Offer offer);
    void findFeasiblePlaces(int hole);
    Choice bestPlace(int hole, const EpsilonConstraint& constraint, int excludedRoute);
    Choice cheapestPlace(int hole, const EpsilonConstraint& constraint, double ceiling);

    const SearchContext& m_context;
    const Campaign& m_campaign;
    Random& m_random;
    LinkedRoutes m_routes;
    Workloads m_loads;
    Workloads m_keptLoads;
    std::vector<Millimetres> m_places;             ///< Scratch: the best place in each route.
    std::vector<Millimetres> m_offers;             ///< Scratch: those of them that exist.
    std::vector<std::array<int, 2>> m_passingLegs; ///< By hole: the nodes that they leave.
    std::vector<char> m_isFixed;
    bool m_triesEveryRig = false; ///< In this rebuild, and not only the rigs that are near.
    std::vector<int> m_taken;
    Millimetres m_takenDepth = 0;
    double m_slack = 0;
};

} // namespace rigroute::drilling
