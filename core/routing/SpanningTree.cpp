#include "routing/SpanningTree.h"

#include <queue>

#include <utility>

namespace rigroute {

void LegGraph::join(int a, int b)
{
    if (std::ranges::count(m_legs[a], b, &Leg::to) == 0) {
        m_legs[a].push_back({b, m_distances(a, b)});
        m_legs[b].push_back({a, m_distances(a, b)});
    }
}

SpanningTree SpanningTree::cheapest(const LegCosts& costs)
{
    SpanningTree tree{{1}, std::vector(costs.size(), 1)};
    std::vector<int> left = indexList(costs.size() - 2, 2);
    std::vector reach(costs.size(), infinity);
    while (!left.empty()) {
        const int last = tree.order.back();
        std::size_t nearest = 0;
        double least = infinity;
        for (std::size_t i = 0; i < left.size(); ++i) {
            const int site = left[i];
            if (const double leg = costs(last, site); leg < reach[site]) {
                reach[site] = leg;
                tree.parents[site] = last;
            }
            nearest = reach[site] < least ? i : nearest;
            least = std::min(least, reach[site]);
        }
        tree.order.push_back(left[nearest]);
        left.erase(left.begin() + static_cast<std::ptrdiff_t>(nearest));
    }
    return tree;
}

SpanningTree SpanningTree::cheapest(const LegCosts& costs, const LegGraph& graph)
{
    SpanningTree tree{{}, std::vector(costs.size(), 1)};
    std::vector reach(costs.size(), infinity);
    std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>> queue;
    reach[0] = -infinity;
    queue.emplace(0, 1);
    while (!queue.empty()) {
        const int site = queue.top().second;
        queue.pop();
        if (std::exchange(reach[site], -infinity) == -infinity) {
            continue;
        }
        tree.order.push_back(site);
        for (const auto& [other, length] : graph.legsFrom(site)) {
            if (const double leg = costs.of(site, other, length); leg < reach[other]) {
                tree.parents[other] = site;
                queue.emplace(reach[other] = leg, other);
            }
        }
    }
    return tree;
}

void SpanningTree::forEachRowOfAlphas(const LegCosts& costs,
                                      const std::function<void(int, std::vector<double>&)>& visit) const
{
    const int count = costs.size();
    std::vector<double> up(count);
    for (int site = 1; site < count; ++site) {
        up[site] = costs(site, parents[site]);
    }
    std::vector<double> alphas(count);
    std::vector<double> costliestOnPath(count);
    std::vector<int> reachedFrom(count);
    for (int site = 1; site < count; ++site) {
        costliestOnPath[site] = -infinity;
        reachedFrom[site] = site;
        for (int below = site; below != order.front(); below = parents[below]) {
            costliestOnPath[parents[below]] = std::max(costliestOnPath[below], up[below]);
            reachedFrom[parents[below]] = site;
        }
        for (const int other : order) {
            costliestOnPath[other] = reachedFrom[other] == site
                                         ? costliestOnPath[other]
                                         : std::max(costliestOnPath[parents[other]], up[other]);
        }
        alphas[0] = infinity;
        for (int other = 1; other < count; ++other) {
            alphas[other] = costs(site, other) - costliestOnPath[other];
        }
        visit(site, alphas);
    }
}

std::vector<int> lowestAlphas(int site, std::span<const double> alphas, int count,
                              const DistanceMatrix& distances)
{
    std::vector<int> best;
    const auto rank = [&](int other) { return std::pair(alphas[other], distances(site, other)); };
    for (int other = 0; other < std::ssize(alphas); ++other) {
        if (other != site && (std::ssize(best) < count ||
                              (alphas[other] <= alphas[best.back()] && rank(other) < rank(best.back())))) {
            best.insert(std::ranges::upper_bound(best, rank(other), {}, rank), other);
            best.resize(std::min<std::size_t>(best.size(), count));
        }
    }
    return best;
}

} // namespace rigroute
