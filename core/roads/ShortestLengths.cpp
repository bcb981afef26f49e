#include "roads/ShortestLengths.h"

#include <algorithm>
#include <ranges>
#include <set>

namespace rigroute {
namespace {

constexpr int nowhere = -1;

} // namespace

ShortestLengths::ShortestLengths(std::vector<std::vector<Edge>> edges, const Job& job)
    : m_edges(std::move(edges))
{
    // Taking the node with the fewest edges first adds few new ones, and none to a tree.
    std::set<std::pair<std::size_t, int>> waiting;
    for (int node = 0; node < std::ssize(m_edges); ++node) {
        std::vector<Edge>& own = m_edges[node];
        std::erase_if(own, [node](const Edge& edge) { return edge.to == node; });
        std::ranges::sort(own, {}, [](const Edge& edge) { return std::pair(edge.to, edge.length); });
        own.erase(std::ranges::unique(own, {}, &Edge::to).begin(), own.end());
        waiting.emplace(own.size(), node);
    }
    std::vector<int> places(m_edges.size(), nowhere);
    while (!waiting.empty()) {
        job.throwIfStopped();
        const int node = m_order.emplace_back(waiting.extract(waiting.begin()).value().second);
        for (const Edge& edge : m_edges[node]) {
            waiting.erase({m_edges[edge.to].size(), edge.to});
        }
        eliminate(node, places);
        for (const Edge& edge : m_edges[node]) {
            waiting.emplace(m_edges[edge.to].size(), edge.to);
        }
    }
}

/// `places` is by node, and all nowhere before and after.
void ShortestLengths::eliminate(int node, std::vector<int>& places)
{
    for (const Edge& first : m_edges[node]) {
        std::vector<Edge>& edges = m_edges[first.to];
        std::erase_if(edges, [node](const Edge& edge) { return edge.to == node; });
        for (int place = 0; place < std::ssize(edges); ++place) {
            places[edges[place].to] = place;
        }
        for (const Edge& second : m_edges[node]) {
            const Millimetres length = first.length + second.length;
            if (const int place = places[second.to]; place != nowhere) {
                edges[place].length = std::min(edges[place].length, length);
            } else if (second.to != first.to) {
                edges.push_back({second.to, length});
            }
        }
        std::ranges::for_each(edges, [&](const Edge& edge) { places[edge.to] = nowhere; });
    }
}

std::vector<Millimetres> ShortestLengths::from(int source) const
{
    std::vector lengths(m_edges.size(), notReached);
    lengths[source] = 0;
    for (const int node : m_order) {
        if (const Millimetres length = lengths[node]; length != notReached) {
            for (const Edge& edge : m_edges[node]) {
                lengths[edge.to] = std::min(lengths[edge.to], length + edge.length);
            }
        }
    }
    for (const int node : m_order | std::views::reverse) {
        Millimetres least = lengths[node];
        for (const Edge& edge : m_edges[node]) {
            least = std::min(least, lengths[edge.to] + edge.length);
        }
        lengths[node] = least;
    }
    return lengths;
}

} // namespace rigroute
