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

    void insert(int site, int afterNode);
    void remove(int site);
    /// Keeps the changes made so far, or takes back all since they were last kept.
    void commit() { m_log.clear(); }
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
    struct Change {
        int site;
        int wasAfter; ///< `nowhere` if the site was inserted.
    };

    void connect(int from, int to);
    void link(int site, int afterNode);
    void unlink(int site);

    const DistanceMatrix& m_distances;
    const DistanceMatrix& m_reverse;
    RouteEnds m_ends;
    std::vector<Node> m_nodes;
    std::vector<int> m_sizes;
    std::vector<Change> m_log;
    Millimetres m_length = 0;
};

} // namespace rigroute
