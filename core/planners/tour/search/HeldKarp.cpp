#include "planners/tour/search/HeldKarp.h"

#include <algorithm>
#include <utility>

namespace rigroute::tour {

/// The ascent runs on a sparse graph. Only a tree over all legs gives a true bound, and each such tree shows
/// which legs the graph lacks.
HeldKarp::HeldKarp(const DistanceMatrix& distances, const Order& known, const std::function<bool()>& isOver)
    : m_costs{distances, std::vector<double>(distances.size())},
      m_tree(closed(SpanningTree::cheapest(m_costs)))
{
    constexpr int rounds = 12;            // Each needs a tree over all legs, so they are few.
    constexpr int stepsPerRound = 100;    // Steps on the sparse graph are cheap.
    constexpr int legsPerPoint = 5;       // Added in a round: few, to keep the graph sparse.
    constexpr double firstStepSize = 1.5; // The subgradient method needs a factor below 2,
    constexpr double stepDecay = 0.6;     // which must shrink for it to converge.
    const auto target = static_cast<double>(lengthOf(known, distances));
    LegGraph graph(m_costs);
    for (std::size_t i = 0; i < known.size(); ++i) {
        graph.join(known[i], known[(i + 1) % known.size()]);
    }
    std::pair best{m_costs.potentials, m_tree};
    for (int round = 0; round < rounds && best.second.value < target - 0.5 && !isOver(); ++round) {
        for (int point = 0; const std::vector<int>& nearby : candidates(legsPerPoint)) {
            std::ranges::for_each(nearby, [&](int other) { graph.join(point, other); });
            ++point;
        }
        ascend(graph, target, firstStepSize * std::pow(stepDecay, round), stepsPerRound);
        m_tree = closed(SpanningTree::cheapest(m_costs));
        if (m_tree.value > best.second.value) {
            best = {m_costs.potentials, m_tree};
        }
    }
    std::tie(m_costs.potentials, m_tree) = best;
}

Length HeldKarp::bound() const
{
    // Lengths are whole, and the margin is for the rounding of the sum.
    return static_cast<Length>(std::ceil(m_tree.value - 1e-6 - 1e-12 * std::abs(m_tree.value)));
}

void HeldKarp::ascend(const LegGraph& graph, double target, double stepSize, int steps)
{
    constexpr double momentum = 0.7; // Keeping most of the last direction damps zigzags.
    constexpr double freshShare = 0.3;
    std::vector<double> direction(m_costs.potentials.size());
    std::pair best{-infinity, m_costs.potentials};
    for (int step = 0; step < steps; ++step) {
        const Tree tree = closed(SpanningTree::cheapest(m_costs, graph));
        if (tree.value > best.first) {
            best = {tree.value, m_costs.potentials};
        }
        double squares = 0;
        for (std::size_t point = 0; point < direction.size(); ++point) {
            const int excess = tree.degrees[point] - 2;
            squares += excess * excess;
            direction[point] = momentum * direction[point] + freshShare * excess;
        }
        if (squares == 0 || tree.value >= target) {
            break;
        }
        for (std::size_t point = 0; point < direction.size(); ++point) {
            m_costs.potentials[point] += direction[point] * stepSize * (target - best.first) / squares;
        }
    }
    m_costs.potentials = best.second;
}

HeldKarp::Tree HeldKarp::closed(SpanningTree others) const
{
    Tree tree{std::move(others)};
    std::ranges::partial_sort_copy(tree.others.order, tree.atZero,
                                   [this](int a, int b) { return m_costs(0, a) < m_costs(0, b); });
    tree.degrees.assign(m_costs.size(), 0);
    Length length = 0;
    const auto add = [&](int a, int b) {
        length += m_costs.distances(a, b);
        ++tree.degrees[a];
        ++tree.degrees[b];
    };
    add(0, tree.atZero[0]);
    add(0, tree.atZero[1]);
    for (const int point : tree.others.children()) {
        add(point, tree.others.parents[point]);
    }
    for (std::size_t point = 0; point < m_costs.potentials.size(); ++point) {
        tree.value += m_costs.potentials[point] * (tree.degrees[point] - 2);
    }
    tree.value += static_cast<double>(length);
    return tree;
}

/// Those of the spanning tree, with the legs of point 0.
template <class Visit>
void HeldKarp::forEachRowOfAlphas(Visit visit) const
{
    std::vector toZero(m_costs.size(), infinity);
    for (int point = 1; point < m_costs.size(); ++point) {
        toZero[point] = std::max(0.0, m_costs(0, point) - m_costs(0, m_tree.atZero[1]));
    }
    visit(0, toZero);
    m_tree.others.forEachRowOfAlphas(m_costs, [&](int point, std::vector<double>& alphas) {
        alphas[0] = toZero[point];
        visit(point, alphas);
    });
}

Candidates HeldKarp::candidates(int count) const
{
    Candidates lists(m_costs.size());
    forEachRowOfAlphas([&](int point, const std::vector<double>& alphas) {
        lists[point] = lowestAlphas(point, alphas, count, m_costs.distances);
    });
    return lists;
}

std::vector<std::pair<int, int>> HeldKarp::legsWithin(Length length) const
{
    const double slack = static_cast<double>(length) - m_tree.value + 1e-3 + 1e-12 * std::abs(m_tree.value);
    std::vector<std::pair<int, int>> legs;
    forEachRowOfAlphas([&](int point, const std::vector<double>& alphas) {
        for (int other = 0; other < point; ++other) {
            if (alphas[other] <= slack) {
                legs.emplace_back(other, point);
            }
        }
    });
    return legs;
}

} // namespace rigroute::tour
