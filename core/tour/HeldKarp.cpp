#include "HeldKarp.h"

#include <queue>

#include <algorithm>
#include <numeric>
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

/// The ascent runs on a thin graph. Only a tree over all legs gives a true bound, and each such tree shows
/// which legs the graph lacks.
HeldKarp::HeldKarp(const DistanceMatrix& distances, const Order& known, const std::function<bool()>& isOver)
    : m_distances(distances), m_tolls(distances.size()), m_tree(treeOverAll())
{
    constexpr int rounds = 12;
    constexpr int stepsPerRound = 100;
    const auto target = static_cast<double>(lengthOf(known, distances));
    Candidates graph(distances.size());
    for (std::size_t i = 0; i < known.size(); ++i) {
        join(graph, known[i], known[(i + 1) % known.size()]);
    }
    std::pair best{m_tolls, m_tree};
    for (int round = 0; round < rounds && best.second.value < target - 0.5 && !isOver(); ++round) {
        for (int point = 0; const std::vector<int>& near : candidates(5)) {
            std::ranges::for_each(near, [&](int other) { join(graph, point, other); });
            ++point;
        }
        ascend(graph, target, 1.5 * std::pow(0.6, round), stepsPerRound);
        m_tree = treeOverAll();
        best = m_tree.value > best.second.value ? std::pair{m_tolls, m_tree} : best;
    }
    std::tie(m_tolls, m_tree) = best;
}

Length HeldKarp::bound() const
{
    // Lengths are whole, and the margin is for the rounding of the sum.
    return static_cast<Length>(std::ceil(m_tree.value - 1e-6 - 1e-12 * std::abs(m_tree.value)));
}

void HeldKarp::ascend(const Candidates& graph, double target, double pace, int steps)
{
    std::vector<double> heading(m_tolls.size());
    std::pair best{-Box::far, m_tolls};
    for (int step = 0; step < steps; ++step) {
        const Tree tree = treeOver(graph);
        if (tree.value > best.first) {
            best = {tree.value, m_tolls};
        }
        double squares = 0;
        for (std::size_t point = 0; point < heading.size(); ++point) {
            const int excess = tree.degrees[point] - 2;
            squares += excess * excess;
            heading[point] = 0.7 * heading[point] + 0.3 * excess;
        }
        if (squares == 0 || tree.value >= target) {
            break;
        }
        for (std::size_t point = 0; point < heading.size(); ++point) {
            m_tolls[point] += heading[point] * pace * (target - best.first) / squares;
        }
    }
    m_tolls = best.second;
}

HeldKarp::Tree HeldKarp::treeOverAll() const
{
    const int count = m_distances.size();
    Tree tree{{1}, std::vector(count, 1)};
    std::vector<int> left(count - 2);
    std::iota(left.begin(), left.end(), 2);
    std::vector reach(count, Box::far);
    while (!left.empty()) {
        const int last = tree.order.back();
        std::size_t nearest = 0;
        double least = Box::far;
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
    std::vector reach(m_distances.size(), Box::far);
    std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>> queue;
    reach[0] = -Box::far;
    queue.emplace(0, 1);
    while (!queue.empty()) {
        const int point = queue.top().second;
        queue.pop();
        if (std::exchange(reach[point], -Box::far) == -Box::far) {
            continue;
        }
        tree.order.push_back(point);
        for (const int other : graph[point]) {
            if (reach[other] > -Box::far && cost(point, other) < reach[other]) {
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
    for (std::size_t point = 0; point < m_tolls.size(); ++point) {
        tree.value += m_tolls[point] * (tree.degrees[point] - 2);
    }
    tree.value += static_cast<double>(length);
}

/// Calls `visit(point, rises)` with what each leg from a point would add to the tree: its cost, less that of
/// the dearest leg on the tree's own way between the two.
template <class Visit>
void HeldKarp::forEachRowOfRises(Visit visit) const
{
    const int count = m_distances.size();
    const auto riseToZero = [this](int point) {
        return std::max(0.0, cost(0, point) - cost(0, m_tree.atZero[1]));
    };
    std::vector<double> up(count);
    std::vector<double> rises(count);
    for (int point = 1; point < count; ++point) {
        up[point] = cost(point, m_tree.parents[point]);
        rises[point] = riseToZero(point);
    }
    rises[0] = Box::far;
    visit(0, rises);

    std::vector<double> dearest(count);
    std::vector<int> reachedFrom(count);
    for (int point = 1; point < count; ++point) {
        dearest[point] = -Box::far;
        reachedFrom[point] = point;
        for (int below = point; below != m_tree.order.front(); below = m_tree.parents[below]) {
            dearest[m_tree.parents[below]] = std::max(dearest[below], up[below]);
            reachedFrom[m_tree.parents[below]] = point;
        }
        for (const int other : m_tree.order) {
            dearest[other] = reachedFrom[other] == point
                                 ? dearest[other]
                                 : std::max(dearest[m_tree.parents[other]], up[other]);
        }
        for (int other = 1; other < count; ++other) {
            rises[other] = cost(point, other) - dearest[other];
        }
        rises[0] = riseToZero(point);
        visit(point, rises);
    }
}

Candidates HeldKarp::candidates(int count) const
{
    Candidates lists(m_distances.size());
    forEachRowOfRises([&](int point, const std::vector<double>& rises) {
        std::vector<int>& best = lists[point];
        const auto rank = [&](int other) { return std::pair(rises[other], m_distances(point, other)); };
        for (int other = 0; other < std::ssize(rises); ++other) {
            if (other != point && (std::ssize(best) < count || rises[other] <= rises[best.back()])) {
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
    forEachRowOfRises([&](int point, const std::vector<double>& rises) {
        for (int other = 0; other < point; ++other) {
            if (rises[other] <= slack) {
                legs.emplace_back(other, point);
            }
        }
    });
    return legs;
}

} // namespace rigroute::tour
