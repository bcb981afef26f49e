#pragma once

#include "Goal.h"
#include "LinkedRoutes.h"
#include "Random.h"
#include "Surroundings.h"

namespace rigroute {

/// Changes a plan by ruin and recreate: strings of neighbouring holes are taken out, and each hole is put
/// back where it costs least. After Christiaens and Vanden Berghe's slack induction by string removals.
class Rebuilder {
public:
    Rebuilder(const Surroundings& surroundings, Random& random);

    /// Makes a plan from nothing, inserting the holes in random order. Every plan made here keeps to the
    /// rules.
    void construct(const Goal& goal);
    void assign(const Routes& plan);

    /// Rebuilds the plan around a hole. Gives up, with false, once it must cost more than `bound`. Either
    /// way the change must then be kept or undone.
    bool rebuildAround(int hole, const Goal& goal, double bound);
    void keep();
    void undo();

    Millimetres length() const { return m_routes.length(); }
    const Workloads& loads() const { return m_loads; }
    double imbalance() const { return m_loads.strain(0).imbalance; }
    void copyTo(Routes& plan) const { m_routes.copyTo(plan); }
    Routes plan() const;

private:
    Work workOf(int hole, int afterNode) const;
    bool fitsAfter(int hole, int node) const;
    void giveEachRigAHole(const Goal& goal);
    void take(int hole);
    void put(int hole, int afterNode);
    void ruin(int seed, int strings, int longestString);
    void takeString(int hole, int count);
    std::optional<int> borderHoleLike(int hole);
    bool refoundEmptyRoutes();
    void orderTaken();
    template <class Offer>
    void findPlaces(int hole, Offer offer);
    void findLawfulPlaces(int hole);
    int bestPlace(int hole, const Goal& goal, int shunnedRoute);

    const Surroundings& m_surroundings;
    const Campaign& m_campaign;
    Random& m_random;
    LinkedRoutes m_routes;
    Workloads m_loads;
    Workloads m_keptLoads;
    std::vector<Millimetres> m_places; ///< Scratch for bestPlace().
    std::vector<int> m_taken;
    Millimetres m_takenDepth = 0;
    double m_leeway = 0;
};

} // namespace rigroute
