#include "roads/RoadNetwork.h"

#include "base/Collect.h"
#include "roads/ShortestLengths.h"

#include <queue>

#include <algorithm>

namespace rigroute {
namespace {

constexpr int none = -1;
constexpr Millimetres notReached = std::numeric_limits<Millimetres>::max();

} // namespace

Link Link::along(Track track, const Lattice& lattice)
{
    const Millimetres length = toMillimetres(lattice.length(track));
    return {std::move(track), length};
}

RoadNetwork::RoadNetwork(std::shared_ptr<const Lattice> lattice, std::vector<Link> links, RoadLayout layout)
    : m_lattice(std::move(lattice)), m_links(std::move(links)), m_layout(layout)
{
    std::unordered_map<Cell, int> nodes;
    const auto nodeAt = [&](Cell cell) {
        const int node = nodes.try_emplace(cell, static_cast<int>(nodes.size())).first->second;
        m_arcs.resize(nodes.size());
        return node;
    };
    for (int site = 0; site < m_lattice->siteCount(); ++site) {
        m_siteNodes.push_back(nodeAt(m_lattice->gate(site).value()));
        m_stubLengths.push_back(toMillimetres(m_lattice->stub(site).length()));
    }
    for (int link = 0; link < std::ssize(m_links); ++link) {
        const int from = nodeAt(m_links[link].track.from);
        const int to = nodeAt(m_links[link].track.to);
        m_linkEnds.emplace_back(from, to);
        m_arcs[from].push_back({to, link, m_links[link].length});
        m_arcs[to].push_back({from, link, m_links[link].length});
    }
}

bool RoadNetwork::joinsAllSites() const
{
    const ShortestPaths paths = pathsFrom(m_siteNodes.front(), none);
    return std::ranges::none_of(m_siteNodes, [&](int node) { return paths.lengths[node] == notReached; });
}

const RoadNetwork::Arc* RoadNetwork::ownArc(int from, int to) const
{
    const auto arc = std::ranges::find(m_arcs[from], to, &Arc::to);
    return m_layout == RoadLayout::Direct && arc != m_arcs[from].end() ? &*arc : nullptr;
}

bool RoadNetwork::isDirect(SitePair pair) const
{
    const int from = m_siteNodes[pair.first];
    const int to = m_siteNodes[pair.second];
    return from == to || ownArc(from, to) != nullptr;
}

RoadNetwork::ShortestPaths RoadNetwork::pathsFrom(int node, int until) const
{
    ShortestPaths paths{std::vector(m_arcs.size(), notReached), std::vector(m_arcs.size(), none)};
    using Entry = std::pair<Millimetres, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    paths.lengths[node] = 0;
    queue.emplace(0, node);
    while (!queue.empty() && queue.top().second != until) {
        const auto [length, here] = queue.top();
        queue.pop();
        if (length > paths.lengths[here]) {
            continue;
        }
        for (const Arc& arc : m_arcs[here]) {
            if (length + arc.length < paths.lengths[arc.to]) {
                paths.lengths[arc.to] = length + arc.length;
                paths.lastLinks[arc.to] = arc.link;
                queue.emplace(length + arc.length, arc.to);
            }
        }
    }
    return paths;
}

/// In order from the pair's first site.
std::vector<int> RoadNetwork::linksBetween(SitePair pair) const
{
    const int from = m_siteNodes[pair.first];
    const int to = m_siteNodes[pair.second];
    if (const Arc* own = ownArc(from, to)) {
        return {own->link};
    }
    const ShortestPaths paths = pathsFrom(to, from);
    std::vector<int> links;
    for (int node = from; node != to;) {
        links.push_back(paths.lastLinks[node]);
        const auto [a, b] = m_linkEnds.at(links.back());
        node = a == node ? b : a;
    }
    return links;
}

Millimetres RoadNetwork::withStubs(SitePair pair, Millimetres betweenGates) const
{
    const bool samePlace = m_lattice->site(pair.first) == m_lattice->site(pair.second);
    return samePlace ? 0 : m_stubLengths[pair.first] + betweenGates + m_stubLengths[pair.second];
}

Millimetres RoadNetwork::length(SitePair pair) const
{
    Millimetres sum = 0;
    for (const int link : linksBetween(pair)) {
        sum += m_links[link].length;
    }
    return withStubs(pair, sum);
}

DistanceMatrix RoadNetwork::distances(const Job& job) const
{
    const auto withOwnArcs = [this](int node, std::vector<Millimetres> lengths) {
        for (const Arc& arc :
             m_layout == RoadLayout::Direct ? std::span(m_arcs[node]) : std::span<const Arc>()) {
            lengths[arc.to] = arc.length;
        }
        lengths[node] = 0;
        return lengths;
    };
    const std::vector unknown(m_arcs.size(), notReached);
    const bool isAllDirect = std::ranges::all_of(m_siteNodes, [&](int node) {
        return std::ranges::count(withOwnArcs(node, unknown), notReached) == 0;
    });
    std::vector<std::vector<ShortestLengths::Edge>> edges(m_arcs.size());
    for (std::size_t node = 0; node < m_arcs.size() && !isAllDirect; ++node) {
        edges[node] =
            collect(m_arcs[node], [](const Arc& arc) { return ShortestLengths::Edge{arc.to, arc.length}; });
    }
    const ShortestLengths shortest(std::move(edges), job);

    DistanceMatrix matrix(m_lattice->siteCount());
    job.forEach(matrix.size(), [&](int from, int) {
        job.throwIfStopped();
        const std::vector<Millimetres> lengths =
            withOwnArcs(m_siteNodes[from], shortest.from(m_siteNodes[from]));
        for (int to = 0; to < matrix.size(); ++to) {
            matrix.set(from, to, withStubs({from, to}, lengths[m_siteNodes[to]]));
        }
    });
    return matrix;
}

Road RoadNetwork::roadOf(SitePair pair) const
{
    Road road = m_lattice->stub(pair.first);
    if (m_lattice->site(pair.first) == m_lattice->site(pair.second)) {
        return {{road.points.front()}};
    }
    int node = m_siteNodes[pair.first];
    for (const int link : linksBetween(pair)) {
        const Road stretch = m_lattice->drape(m_links[link].track);
        const auto [a, b] = m_linkEnds[link];
        road.append(a == node ? stretch : stretch.reversed());
        node = a == node ? b : a;
    }
    road.append(m_lattice->stub(pair.second).reversed());
    return road;
}

} // namespace rigroute
