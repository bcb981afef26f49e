#pragma once

#include "routing/Routes.h"

namespace rigroute {

/// Routes as linked rings, from which a site is taken and put back in constant time, with undo.
///
/// A node is a site, or the anchor of one route's ring, which stands for both its ends.
class LinkedRoutes {
public:
    static constexpr int nowhere = -1;

    /// `reverse` is `distances` transposed, so that all legs to and from a site lie in two rows of memory.
    LinkedRoutes(const DistanceMatrix& distances, const DistanceMatrix& reverse, int routeCount,
                 RouteEnds ends = {});

    /// Routes may be empty here, and sites may be missing.
    void assign(const Routes& routes);
    void copyTo(Routes& routes) const;

    Millimetres length() const { return m_length; }
    int anchor(int route) const { return m_distances.size() + route; }
    bool isAnchor(int node) const { return node >= m_distances.size(); }
    int next(int node) const { return m_nodes[node].next; }
    int previous(int node) const { return m_nodes[node].previous; }
    /// For an anchor, where its route starts.
    int siteOf(int node) const { return m_nodes[node].site; }
    /// `nowhere` for a site that is taken out.
    int routeOf(int node) const { return m_nodes[node].route; }
    int size(int route) const { return m_sizes[route]; }

    /// The length that putting `site` after `node` would add.
    Millimetres detour(int site, int node) const
    {
        const Node& from = m_nodes[node];
        return m_reverse(site, from.site) + m_distances.leg(site, from.nextSite) - from.leg;
    }

    Millimetres legAfter(int node) const { return m_nodes[node].leg; }

    void insert(int site, int afterNode)
    {
        Node& before = m_nodes[afterNode];
        m_log.push_back({site, afterNode, before.next, before.leg, 0});
        const Millimetres onward = m_distances.leg(site, before.nextSite);
        m_nodes[site] = {before.next, afterNode, before.route, site, before.nextSite, onward};
        m_nodes[before.next].previous = site;
        ++m_sizes[before.route];
        redirect(before, site, site, m_reverse(site, before.site));
        m_length += onward;
    }
    void remove(int site)
    {
        Node& node = m_nodes[site];
        Node& before = m_nodes[node.previous];
        m_log.push_back({site, node.previous, node.next, before.leg, node.leg});
        m_nodes[node.next].previous = node.previous;
        --m_sizes[node.route];
        node.route = nowhere;
        redirect(before, node.next, node.nextSite, m_distances.leg(before.site, node.nextSite));
        m_length -= node.leg;
    }
    /// Keeps the changes made so far, or takes back all since they were last kept.
    void commit()
    {
        m_log.clear();
        m_keptLength = m_length;
    }
    void rollBack();

private:
    struct Node {
        int next;
        int previous;
        int route;
        int site;
        int nextSite;
        Millimetres leg; ///< To the next node.
    };
    /// A site was put in or taken out between two nodes. The legs are those before the change.
    struct Change {
        int site;
        int before;
        int after;
        Millimetres legBefore;
        Millimetres legAfter;
    };

    void connect(int from, int to);
    void redirect(Node& node, int next, int nextSite, Millimetres leg)
    {
        m_length += leg - node.leg;
        node.next = next;
        node.nextSite = nextSite;
        node.leg = leg;
    }

    const DistanceMatrix& m_distances;
    const DistanceMatrix& m_reverse;
    RouteEnds m_ends;
    std::vector<Node> m_nodes;
    std::vector<int> m_sizes;
    std::vector<Change> m_log;
    Millimetres m_length = 0;
    Millimetres m_keptLength = 0;
};

} // namespace rigroute
