#include "earthworks/DesignedNetwork.h"

#include "earthworks/PadPaths.h"

#include <queue>

namespace rigroute {
namespace {

constexpr int none = -1;
constexpr Millimetres notReached = std::numeric_limits<Millimetres>::max();

Road levelRoad(const Line& path, double level)
{
    Road road;
    for (const Point at : path) {
        road.points.push_back(
            {{roundToMillimetre(at.x), roundToMillimetre(at.y)}, level, !road.points.empty()});
    }
    return road;
}

} // namespace

DesignedNetwork::DesignedNetwork(const Design& design) : m_sites(design.sites), m_arcs(m_sites.size())
{
    const auto add = [this](const Road& line) {
        const int from = nodeAt(line.points.front().at);
        link(from, nodeAt(line.points.back().at), line);
    };
    std::vector<Line> gates(design.pads.size());
    for (const DesignedRoad& road : design.roads) {
        add(road.alignment.centreLine());
        gates[road.fromPad].push_back(m_lines.back().points.front().at);
        gates[road.toPad].push_back(m_lines.back().points.back().at);
    }
    std::ranges::for_each(design.existingRoads, add);

    std::vector<std::vector<int>> sitesOn(design.pads.size());
    for (int site = 0; site < std::ssize(m_sites); ++site) {
        if (const DesignedSite& designed = m_sites[site]; designed.pad == DesignedSite::noPad) {
            link(site, nodeAt(designed.point.at), {{designed.point}});
        } else {
            sitesOn[designed.pad].push_back(site);
        }
    }
    for (std::size_t pad = 0; pad < design.pads.size(); ++pad) {
        std::ranges::copy(design.pads[pad].joins, std::back_inserter(gates[pad]));
        crossPad(design.pads[pad], gates[pad], sitesOn[pad]);
    }
}

int DesignedNetwork::nodeAt(Point place)
{
    const auto [entry, isNew] =
        m_nodes.try_emplace({toMillimetres(place.x), toMillimetres(place.y)}, m_arcs.size());
    if (isNew) {
        m_arcs.emplace_back();
    }
    return entry->second;
}

void DesignedNetwork::link(int from, int to, Road line)
{
    const int index = static_cast<int>(m_lines.size());
    const Millimetres length = toMillimetres(line.length());
    m_arcs[from].push_back({to, index, false, length});
    m_arcs[to].push_back({from, index, true, length});
    m_lines.push_back(std::move(line));
}

void DesignedNetwork::crossPad(const Pad& pad, const Line& gates, const std::vector<int>& sites)
{
    Line collars;
    for (const int site : sites) {
        if (m_sites[site].isCollar && std::ranges::count(collars, m_sites[site].point.at) == 0) {
            collars.push_back(m_sites[site].point.at);
        }
    }

    // A rig that comes for a hole cannot keep clear of those that stand right beside it.
    const auto approach = [&](Point from, Point to) {
        Line others = collars;
        std::erase_if(others, [&](Point at) {
            return std::min(distance(at, from), distance(at, to)) < collarClearance + 0.01;
        });
        return levelRoad(pathAcross(pad.square, from, to, others).value_or(Line{from, to}), pad.level);
    };

    for (std::size_t gate = 0; gate < gates.size(); ++gate) {
        const Point from = gates[gate];
        const int node = nodeAt(from);
        for (const Point to : std::span(gates).first(gate)) {
            const std::optional<Line> path = pathAcross(pad.square, from, to, collars);
            link(node, nodeAt(to), levelRoad(path.value_or(Line{from, to}), pad.level));
            if (!path) {
                const auto gapTo = [&](Point at) {
                    return distance(at, between(from, to, nearestShare(from, to, at)));
                };
                const Point nearest = std::ranges::min(collars, {}, gapTo);
                if (gapTo(nearest) < collarClearance) {
                    m_breaches.push_back({Breach::Kind::Traffic, nearest, gapTo(nearest)});
                }
            }
        }
        for (const int site : sites) {
            link(node, site, approach(from, m_sites[site].point.at));
        }
    }
    for (std::size_t i = 0; i < sites.size(); ++i) {
        for (const int other : std::span(sites).first(i)) {
            link(sites[i], other, approach(m_sites[sites[i]].point.at, m_sites[other].point.at));
        }
    }
}

std::vector<DesignedNetwork::Label> DesignedNetwork::pathsFrom(int site, int until) const
{
    std::vector<Label> labels(m_arcs.size(), {notReached, none, nullptr});
    using Entry = std::pair<Millimetres, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    labels[site].length = 0;
    queue.emplace(0, site);
    while (!queue.empty() && queue.top().second != until) {
        const auto [length, here] = queue.top();
        queue.pop();
        if (length > labels[here].length || (here != site && here < std::ssize(m_sites))) {
            continue;
        }
        for (const Arc& arc : m_arcs[here]) {
            if (length + arc.length < labels[arc.to].length) {
                labels[arc.to] = {length + arc.length, here, &arc};
                queue.emplace(length + arc.length, arc.to);
            }
        }
    }
    return labels;
}

bool DesignedNetwork::joinsAllSites() const
{
    const std::vector<Label> labels = pathsFrom(0, none);
    return std::ranges::count(std::span(labels).first(m_sites.size()), notReached, &Label::length) == 0;
}

DistanceMatrix DesignedNetwork::distances(const Job& job) const
{
    DistanceMatrix matrix(static_cast<int>(m_sites.size()));
    job.forEach(matrix.size(), [&](int from, int) {
        job.throwIfStopped();
        const std::vector<Label> labels = pathsFrom(from, none);
        for (int to = 0; to < matrix.size(); ++to) {
            matrix.set(from, to, labels[to].length);
        }
    });
    return matrix;
}

Road DesignedNetwork::roadOf(SitePair pair) const
{
    const std::vector<Label> labels = pathsFrom(pair.second, pair.first);
    Road road{{m_sites[pair.first].point}};
    for (int node = pair.first; labels[node].arc; node = labels[node].previous) {
        const Road& line = m_lines[labels[node].arc->line];
        road.append(labels[node].arc->isReversed ? line : line.reversed());
    }
    return road;
}

} // namespace rigroute
