#include "routing/LinkedRoutes.h"

namespace rigroute {

LinkedRoutes::LinkedRoutes(const DistanceMatrix& distances, const DistanceMatrix& reverse, int routeCount,
                           RouteEnds ends)
    : m_distances(distances),
      m_reverse(reverse),
      m_ends(std::move(ends)),
      m_nodes(distances.size() + routeCount),
      m_sizes(routeCount)
{
}

void LinkedRoutes::assign(const Routes& routes)
{
    for (int node = 0; node < std::ssize(m_nodes); ++node) {
        m_nodes[node] = isAnchor(node)
                            ? Node{.route = node - anchor(0), .site = m_ends[node - anchor(0)].start}
                            : Node{.route = nowhere, .site = node};
    }
    m_length = 0;
    for (int route = 0; route < std::ssize(m_sizes); ++route) {
        int last = anchor(route);
        for (const int site : routes[route]) {
            m_nodes[site].route = route;
            connect(last, site);
            last = site;
        }
        connect(last, anchor(route));
        m_sizes[route] = static_cast<int>(routes[route].size());
    }
    commit();
}

void LinkedRoutes::copyTo(Routes& routes) const
{
    routes.resize(m_sizes.size());
    for (int route = 0; route < std::ssize(m_sizes); ++route) {
        routes[route].resize(m_sizes[route]);
        int node = anchor(route);
        for (int& stop : routes[route]) {
            stop = node = next(node);
        }
    }
}

void LinkedRoutes::connect(int from, int to)
{
    Node& node = m_nodes[from];
    m_nodes[to].previous = from;
    node.next = to;
    node.nextSite = isAnchor(to) ? m_ends[routeOf(to)].end : to;
    node.leg = m_distances.leg(node.site, node.nextSite);
    m_length += node.leg;
}

void LinkedRoutes::rollBack()
{
    for (; !m_log.empty(); m_log.pop_back()) {
        const auto& [site, before, after, legBefore, legAfter] = m_log.back();
        Node& node = m_nodes[site];
        Node& previous = m_nodes[before];
        if (node.route == nowhere) {
            node = {after, before, previous.route, site, previous.nextSite, legAfter};
            previous.next = previous.nextSite = m_nodes[after].previous = site;
            ++m_sizes[previous.route];
        } else {
            node.route = nowhere;
            previous.next = after;
            previous.nextSite = node.nextSite;
            m_nodes[after].previous = before;
            --m_sizes[previous.route];
        }
        previous.leg = legBefore;
    }
    m_length = m_keptLength;
}

} // namespace rigroute
