#include "planners/tour/search/HeldKarp.h"

#include <queue>

#include <algorithm>
#include <utility>

namespace rigroute::tour {
namespace {

void join(Candidates& graph, int a, int b)
{
    if (std::ranges::count(graph[a], b) == 0) {
        graph[a].push_back(b);
        graph[b].push_back(a);
    }
}

} // namespace

/// The ascent runs on a sparse graph. Only a tree over all legs gives a true bound, and each such tree shows
/// which legs the graph lacks.
HeldKarp::HeldKarp(const DistanceMatrix& distances, const Order& known, const std::function<bool()>& isOver)
    : m_distances(distances), m_potentials(distances.size()), m_tree(treeOverAll())
{
    constexpr int rounds = 12;            // Each needs a tree over all legs, so they are few.
    constexpr int stepsPerRound = 100;    // Steps on the sparse graph are cheap.
    constexpr int legsPerPoint = 5;       // Added in a round: few, to keep the graph sparse.
    constexpr double firstStepSize = 1.5; // The subgradient method needs a factor below 2,
    constexpr double stepDecay = 0.6;     // which must shrink for it to converge.
    const auto target = static_cast<double>(lengthOf(known, distances));
    Candidates graph(distances.size());
    for (std::size_t i = 0; i < known.size(); ++i) {
        join(graph, known[i], known[(i + 1) % known.size()]);
    }
    std::pair best{m_potentials, m_tree};
    for (int round = 0; round < rounds && best.second.value < target - 0.5 && !isOver(); ++round) {
        for (int point = 0; const std::vector<int>& nearby : candidates(legsPerPoint)) {
            std::ranges::for_each(nearby, [&](int other) { join(graph, point, other); });
            ++point;
        }
        ascend(graph, target, firstStepSize * std::pow(stepDecay, round), stepsPerRound);
        m_tree = treeOverAll();
        if (m_tree.value > best.second.value) {
            best = {m_potentials, m_tree};
        }
    }
    std::tie(m_potentials, m_tree) = best;
}

Length HeldKarp::bound() const
{
    // Lengths are whole, and the margin is for the rounding of the sum.
    return static_cast<Length>(std::ceil(m_tree.value - 1e-6 - 1e-12 * std::abs(m_tree.value)));
}

void HeldKarp::ascend(const Candidates& graph, double target, double stepSize, int steps)
{
    constexpr double momentum = 0.7; // Keeping most of the last direction damps zigzags.
    constexpr double freshShare = 0.3;
    std::vector<double> direction(m_potentials.size());
    std::pair best{-infinity, m_potentials};
    for (int step = 0; step < steps; ++step) {
        const Tree tree = treeOver(graph);
        if (tree.value > best.first) {
            best = {tree.value, m_potentials};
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
            m_potentials[point] += direction[point] * stepSize * (target - best.first) / squares;
        }
    }
    m_potentials = best.second;
}

HeldKarp::Tree HeldKarp::treeOverAll() const
{
    const int count = m_distances.size();
    Tree tree{{1}, std::vector(count, 1)};
    std::vector<int> left = indexList(count - 2, 2);
    std::vector reach(count, infinity);
    while (!left.empty()) {
        const int last = tree.order.back();
        std::size_t nearest = 0;
        double least = infinity;
        for (std::size_t i = 0; i < left.size(); ++i) {
            const int point = left[i];
            if (const double leg = cost(last, point); leg < reach[point]) {
                reach[point] = leg;
                tree.parents[point] = last;
            }
            nearest = reach[point] < least ? i : nearest;
            least = std::min(least, reach[point]);
        }
        tree.order.push_back(left[nearest]);
        left.erase(left.begin() + static_cast<std::ptrdiff_t>(nearest));
    }
    close(tree);
    return tree;
}

HeldKarp::Tree HeldKarp::treeOver(const Candidates& graph) const
{
    Tree tree{{}, std::vector(m_distances.size(), 1)};
    std::vector reach(m_distances.size(), infinity);
    std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>> queue;
    reach[0] = -infinity;
    queue.emplace(0, 1);
    while (!queue.empty()) {
        const int point = queue.top().second;
        queue.pop();
        if (std::exchange(reach[point], -infinity) == -infinity) {
            continue;
        }
        tree.order.push_back(point);
        for (const int other : graph[point]) {
            if (reach[other] > -infinity && cost(point, other) < reach[other]) {
                tree.parents[other] = point;
                queue.emplace(reach[other] = cost(point, other), other);
            }
        }
    }
    close(tree);
    return tree;
}

void HeldKarp::close(Tree& tree) const
{
    std::ranges::partial_sort_copy(tree.order, tree.atZero,
                                   [this](int a, int b) { return cost(0, a) < cost(0, b); });
    tree.degrees.assign(m_distances.size(), 0);
    Length length = 0;
    const auto add = [&](int a, int b) {
        length += m_distances(a, b);
        ++tree.degrees[a];
        ++tree.degrees[b];
    };
    add(0, tree.atZero[0]);
    add(0, tree.atZero[1]);
    for (const int point : std::span(tree.order).subspan(1)) {
        add(point, tree.parents[point]);
    }
    tree.value = 0;
    for (std::size_t point = 0; point < m_potentials.size(); ++point) {
        tree.value += m_potentials[point] * (tree.degrees[point] - 2);
    }
    tree.value += static_cast<double>(length);
}

/// Calls `visit(point, alphas)` with what each leg from a point would add to the tree: its cost, less that of
/// the costliest leg on the tree's path between the two.
template <class Visit>
void HeldKarp::forEachRowOfAlphas(Visit visit) const
{
    const int count = m_distances.size();
    const auto alphaToZero = [this](int point) {
        return std::max(0.0, cost(0, point) - cost(0, m_tree.atZero[1]));
    };
    std::vector<double> up(count);
    std::vector<double> alphas(count);
    for (int point = 1; point < count; ++point) {
        up[point] = cost(point, m_tree.parents[point]);
        alphas[point] = alphaToZero(point);
    }
    alphas[0] = infinity;
    visit(0, alphas);

    std::vector<double> longestOnPath(count);
    std::vector<int> reachedFrom(count);
    for (int point = 1; point < count; ++point) {
        longestOnPath[point] = -infinity;
        reachedFrom[point] = point;
        for (int below = point; below != m_tree.order.front(); below = m_tree.parents[below]) {
            longestOnPath[m_tree.parents[below]] = std::max(longestOnPath[below], up[below]);
            reachedFrom[m_tree.parents[below]] = point;
        }
        for (const int other : m_tree.order) {
            longestOnPath[other] = reachedFrom[other] == point
                                       ? longestOnPath[other]
                                       : std::max(longestOnPath[m_tree.parents[other]], up[other]);
        }
        for (int other = 1; other < count; ++other) {
            alphas[other] = cost(point, other) - longestOnPath[other];
        }
        alphas[0] = alphaToZero(point);
        visit(point, alphas);
    }
}

Candidates HeldKarp::candidates(int count) const
{
    Candidates lists(m_distances.size());
    forEachRowOfAlphas([&](int point, const std::vector<double>& alphas) {
        std::vector<int>& best = lists[point];
        const auto rank = [&](int other) { return std::pair(alphas[other], m_distances(point, other)); };
        for (int other = 0; other < std::ssize(alphas); ++other) {
            if (other != point && (std::ssize(best) < count || alphas[other] <= alphas[best.back()])) {
                best.insert(std::ranges::upper_bound(best, rank(other), {}, rank), other);
                best.resize(std::min<std::size_t>(best.size(), count));
            }
        }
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
