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
    m_log.clear();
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
    m_length -= node.leg;
    node.leg = m_distances.leg(node.site, node.nextSite);
    m_length += node.leg;
}

void LinkedRoutes::link(int site, int afterNode)
{
    m_nodes[site].route = routeOf(afterNode);
    ++m_sizes[routeOf(site)];
    connect(site, next(afterNode));
    connect(afterNode, site);
}

void LinkedRoutes::unlink(int site)
{
    connect(previous(site), next(site));
    --m_sizes[routeOf(site)];
    m_length -= m_nodes[site].leg;
    m_nodes[site].leg = 0;
    m_nodes[site].route = nowhere;
}

void LinkedRoutes::insert(int site, int afterNode)
{
    m_log.push_back({site, nowhere});
    link(site, afterNode);
}

void LinkedRoutes::remove(int site)
{
    m_log.push_back({site, previous(site)});
    unlink(site);
}

void LinkedRoutes::rollBack()
{
    for (; !m_log.empty(); m_log.pop_back()) {
        if (const auto [site, wasAfter] = m_log.back(); wasAfter == nowhere) {
            unlink(site);
        } else {
            link(site, wasAfter);
        }
    }
}

} // namespace rigroute
