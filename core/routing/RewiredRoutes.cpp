#include "routing/RewiredRoutes.h"

namespace rigroute {

RewiredRoutes::RewiredRoutes(const DistanceMatrix& distances, std::span<const Millimetres> loads,
                             RouteEnds ends, Pads pads)
    : m_distances(distances),
      m_loads(loads),
      m_ends(std::move(ends)),
      m_pads(std::move(pads)),
      m_positions(distances.size())
{
}

void RewiredRoutes::assign(const Routes& routes)
{
    restore();
    std::size_t count = 0;
    for (const Route& route : routes) {
        count += route.size() + 2;
    }
    m_stops.resize(count);
    m_legLengths.resize(2 * count);
    m_cutIndices.resize(count, -1);
    while (m_partners.size() < 2 * count) {
        m_partners.push_back(static_cast<int>(m_partners.size() ^ 1U));
    }
    m_starts.clear();
    m_works.clear();
    m_length = 0;
    int position = 0;
    for (int route = 0; route < std::ssize(routes); ++route) {
        m_starts.push_back(position);
        Stop stop{depot, route};
        m_stops[position] = stop;
        const auto addStop = [&](int site) {
            const Millimetres leg = m_distances(stop.site, site);
            m_legLengths[2 * position] = m_legLengths[2 * position + 1] = leg;
            stop = {site,
                    route,
                    stop.setUps + m_pads.setUps(stop.site, site),
                    stop.forward + leg,
                    stop.backward + m_distances(site, stop.site),
                    stop.load + m_loads[site]};
            m_stops[++position] = stop;
            m_positions[site] = position;
        };
        std::ranges::for_each(routes[route], addStop);
        addStop(depot);
        m_stretches.assign(routes[route].empty() ? 0 : 1, {m_starts.back() + 1, position - 1});
        Chain whole{route, 0, static_cast<int>(m_stretches.size())};
        measure(whole);
        m_works.push_back(whole.work);
        m_length += whole.work.length;
        ++position;
    }
    m_starts.push_back(position);
}

void RewiredRoutes::cut(int leg)
{
    if (m_cutIndices[leg] < 0) {
        m_cutIndices[leg] = 0;
        m_cuts.emplace_back(leg, m_legLengths[2 * leg]);
    }
}

void RewiredRoutes::join(int legEnd, int other)
{
    cut(legEnd / 2);
    cut(other / 2);
    m_partners[legEnd] = other;
    m_partners[other] = legEnd;
    m_legLengths[legEnd] = m_legLengths[other] = lengthBetween(legEnd, other);
}

void RewiredRoutes::restore()
{
    for (const auto& [leg, length] : m_cuts) {
        m_partners[2 * leg] = 2 * leg + 1;
        m_partners[2 * leg + 1] = 2 * leg;
        m_legLengths[2 * leg] = m_legLengths[2 * leg + 1] = length;
        m_cutIndices[leg] = -1;
    }
    m_cuts.clear();
}

/// Goes from a position to the cut that is next in that direction, across its join, and so on. It stops at
/// the start or end of a route, or where it has been before.
RewiredRoutes::Chain RewiredRoutes::follow(int route, int position, int cutIndex, bool isForward)
{
    Chain chain{route, static_cast<int>(m_stretches.size())};
    const auto addStretch = [&](int first, int last) {
        const int step = isForward ? 1 : -1;
        first += siteAt(first) == depot ? step : 0;
        last -= siteAt(last) == depot ? step : 0;
        if ((last - first) * step >= 0) {
            m_stretches.push_back({first, last});
        }
    };
    for (;;) {
        const int own = routeAt(position);
        if (cutIndex < 0 || cutIndex == std::ssize(m_cuts) || routeAt(m_cuts[cutIndex].first) != own) {
            const int last = isForward ? m_starts[own + 1] - 1 : m_starts[own];
            if (last != position) {
                addStretch(position, last);
            }
            break;
        }
        const int side = isForward ? 0 : 1;
        const int exit = 2 * m_cuts[cutIndex].first + side;
        if (m_isFollowed[2 * cutIndex + side] != 0) {
            break;
        }
        m_isFollowed[2 * cutIndex + side] = 1;
        if (positionAt(exit) != position || siteAt(position) != depot) {
            addStretch(position, positionAt(exit));
        }
        const int entry = m_partners[exit];
        isForward = entry % 2 == 1;
        position = positionAt(entry);
        m_isFollowed[2 * m_cutIndices[entry / 2] + entry % 2] = 1;
        cutIndex = m_cutIndices[entry / 2] + (isForward ? 1 : -1);
    }
    chain.end = static_cast<int>(m_stretches.size());
    return chain;
}

void RewiredRoutes::measure(Chain& chain) const
{
    const std::span<const Stretch> stretches = stretchesOf(chain);
    const bool isLoop = chain.route == noRoute;
    int previous = isLoop ? siteAt(stretches.back().last) : m_ends[chain.route].start;
    Work& work = chain.work;
    for (const auto& [first, last] : stretches) {
        const Stop& low = m_stops[std::min(first, last)];
        const Stop& high = m_stops[std::max(first, last)];
        const int entry = siteAt(first);
        work.length += m_distances(previous, entry) +
                       (first < last ? high.forward - low.forward : high.backward - low.backward);
        work.load += high.load - low.load + m_loads[low.site];
        work.stops += std::abs(last - first) + 1;
        // Without the leg into it, a stretch has the same number of set-ups in both directions.
        work.setUps += m_pads.setUps(anywhere, low.site) + high.setUps - low.setUps -
                       m_pads.setUps(anywhere, entry) + m_pads.setUps(previous, entry);
        previous = siteAt(last);
    }
    work.length += isLoop ? 0 : m_distances.leg(previous, m_ends[chain.route].end);
}

std::span<const RewiredRoutes::Chain> RewiredRoutes::trace()
{
    std::ranges::sort(m_cuts, {}, &std::pair<int, Millimetres>::first);
    const int count = static_cast<int>(m_cuts.size());
    for (int index = 0; index < count; ++index) {
        m_cutIndices[m_cuts[index].first] = index;
    }
    m_isFollowed.assign(2 * m_cuts.size(), 0);
    m_stretches.clear();
    m_chains.clear();
    const auto routeOfCut = [&](int index) {
        return index >= 0 && index < count ? routeAt(m_cuts[index].first) : noRoute;
    };
    for (int index = 0; index < count; ++index) {
        const int route = routeOfCut(index);
        if (route == routeOfCut(index - 1)) {
            continue;
        }
        if (m_isFollowed[2 * index] != 0) {
            m_waiting.push_back(route);
        } else {
            m_chains.push_back(follow(route, m_starts[route], index, true));
        }
    }
    // For each chain from one start to another, there is one from an end to an end.
    for (int index = 0; !m_waiting.empty(); ++index) {
        if (const int route = routeOfCut(index);
            route != routeOfCut(index + 1) && m_isFollowed[2 * index + 1] == 0) {
            m_chains.push_back(follow(m_waiting.back(), m_starts[route + 1] - 1, index, false));
            m_waiting.pop_back();
        }
    }
    for (int index = 0; index < count; ++index) {
        if (m_isFollowed[2 * index + 1] == 0) {
            m_chains.push_back(follow(noRoute, m_cuts[index].first + 1, index + 1, true));
        }
    }
    for (Chain& chain : m_chains) {
        measure(chain);
    }
    return m_chains;
}

int RewiredRoutes::tracedRouteAt(int position) const
{
    for (const Chain& chain : m_chains) {
        for (const auto& [first, last] : stretchesOf(chain)) {
            if (std::min(first, last) <= position && position <= std::max(first, last)) {
                return chain.route;
            }
        }
    }
    return routeAt(position);
}

void RewiredRoutes::writeTraced(Routes& routes) const
{
    for (const Chain& chain : m_chains) {
        Route& route = routes[chain.route];
        route.resize(chain.work.stops);
        auto next = route.begin();
        for (const auto& [first, last] : stretchesOf(chain)) {
            const int step = first < last ? 1 : -1;
            for (int position = first; position != last + step; position += step) {
                *next++ = siteAt(position);
            }
        }
    }
}

} // namespace rigroute
