#pragma once

#include "routing/DistanceMatrix.h"

#include <functional>

namespace rigroute {

/// The legs of a symmetric matrix, each raised by the potentials of its two ends. Among routes that give
/// every site two legs, that changes no ranking (Held and Karp, 1970).
struct LegCosts {
    const DistanceMatrix& distances;
    std::vector<double> potentials; ///< By site. Any later sites of the matrix are left out.

    int size() const { return static_cast<int>(potentials.size()); }
    double operator()(int a, int b) const { return of(a, b, distances(a, b)); }
    double of(int a, int b, Millimetres length) const
    {
        return static_cast<double>(length) + potentials[a] + potentials[b];
    }
};

/// A few legs of a symmetric matrix.
class LegGraph {
public:
    struct Leg {
        int to;
        Millimetres length;
    };

    explicit LegGraph(const LegCosts& costs) : m_distances(costs.distances), m_legs(costs.size()) {}

    /// Does nothing if the two are joined already.
    void join(int a, int b);
    const std::vector<Leg>& legsFrom(int site) const { return m_legs[site]; }

private:
    const DistanceMatrix& m_distances;
    std::vector<std::vector<Leg>> m_legs;
};

/// Joins all sites but 0. Its root is site 1.
struct SpanningTree {
    std::vector<int> order; ///< Parents come first.
    std::vector<int> parents;

    static SpanningTree cheapest(const LegCosts& costs);
    /// The same on the legs of a graph, which must join those sites.
    static SpanningTree cheapest(const LegCosts& costs, const LegGraph& graph);

    /// The sites that have a leg to a parent.
    std::span<const int> children() const { return std::span(order).subspan(1); }

    /// Calls `visit(site, alphas)` for each of its sites, with what each leg from there would add to the
    /// tree: its cost, less that of the costliest leg on the tree's path between the two (Helsgaun's
    /// alpha-nearness). That to site 0 is infinite, unless `visit` changes it.
    void forEachRowOfAlphas(const LegCosts& costs,
                            const std::function<void(int, std::vector<double>&)>& visit) const;
};

/// Up to `count` other sites with the lowest alphas, and of equal ones the nearest, the best first.
std::vector<int> lowestAlphas(int site, std::span<const double> alphas, int count,
                              const DistanceMatrix& distances);

} // namespace rigroute
