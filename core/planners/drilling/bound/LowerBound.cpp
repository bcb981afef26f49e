#include "planners/drilling/bound/LowerBound.h"

#include "planners/drilling/bound/HoleClusters.h"
#include "planners/drilling/bound/RelaxedPlans.h"

#include <cmath>

namespace rigroute::drilling {
namespace {

/// Held and Karp's subgradient ascent: it raises the potential of a hole with too many legs, and lowers that
/// of one with too few. Whole clusters move together, or the gaps between them would take thousands of steps.
/// The steps are taken on a few likely legs, and only a tree over all legs gives a bound.
class Ascent {
public:
    explicit Ascent(const Campaign& campaign)
        : m_plans(campaign),
          m_costs{m_plans.distances(), std::vector<double>(campaign.holeCount() + 1)},
          m_graph(m_costs),
          m_tree(SpanningTree::cheapest(m_costs)),
          m_clusters(m_tree, m_costs.distances),
          m_bound(m_plans.cheapestOn(m_tree, m_costs).value),
          m_direction(m_costs.size())
    {
    }

    double run(const Job& job)
    {
        constexpr int rounds = 6;           // Each needs a tree over all legs, so they are few.
        constexpr int roundsAddingLegs = 3; // Later ones change the potentials too little to need more.
        double stepSize = 0.15;
        trySavings();
        for (int round = 0; round < rounds && !job.stop.stop_requested(); ++round) {
            addLikelyLegs(round < roundsAddingLegs);
            climb(stepSize, job);
            m_tree = prove(m_costs);
            stepSize /= 2;
        }
        return m_bound;
    }

private:
    /// Takes the bound at some potentials. They are made whole first, so that every sum is exact.
    SpanningTree prove(LegCosts costs)
    {
        for (double& potential : costs.potentials) {
            potential = std::round(potential);
        }
        SpanningTree tree = SpanningTree::cheapest(costs);
        m_bound = std::max(m_bound, m_plans.cheapestOn(tree, costs).value);
        return tree;
    }

    /// With these potentials, a leg costs less by what it saves over two trips from the depot. Where the
    /// roads form a tree, that gives the length of the shortest plan itself.
    void trySavings()
    {
        LegCosts costs = m_costs;
        for (int hole = 1; hole < costs.size(); ++hole) {
            costs.potentials[hole] = -m_plans.wayToEnds(hole);
        }
        prove(std::move(costs));
    }

    /// Those of the last tree, and perhaps those that come nearest to being in it.
    void addLikelyLegs(bool addsNearest)
    {
        constexpr int legsPerHole = 5;
        for (const int hole : m_tree.children()) {
            m_graph.join(hole, m_tree.parents[hole]);
        }
        if (addsNearest) {
            m_tree.forEachRowOfAlphas(m_costs, [&](int hole, const std::vector<double>& alphas) {
                for (const int other : lowestAlphas(hole, alphas, legsPerHole, m_costs.distances)) {
                    m_graph.join(hole, other);
                }
            });
        }
    }

    void climb(double stepSize, const Job& job)
    {
        constexpr int steps = 50;
        constexpr double momentum = 0.85; // Keeping most of the last direction damps zigzags.
        for (int step = 0; step < steps && !job.stop.stop_requested(); ++step) {
            const SpanningTree tree = SpanningTree::cheapest(m_costs, m_graph);
            const std::vector<double> push = m_clusters.spread(m_plans.cheapestOn(tree, m_costs).excess);
            for (int hole = 1; hole < m_costs.size(); ++hole) {
                m_direction[hole] = momentum * m_direction[hole] + (1 - momentum) * push[hole];
                m_costs.potentials[hole] += stepSize * m_direction[hole];
            }
        }
    }

    RelaxedPlans m_plans;
    LegCosts m_costs;
    LegGraph m_graph;
    SpanningTree m_tree; ///< The last one over all legs.
    HoleClusters m_clusters;
    double m_bound;
    std::vector<double> m_direction;
};

} // namespace

Millimetres lowerBound(const Campaign& campaign, const Job& job)
{
    return campaign.holeCount() > 0 ? std::llround(Ascent(campaign).run(job)) : 0;
}

} // namespace rigroute::drilling
