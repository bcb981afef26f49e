#pragma once

#include "base/Job.h"
#include "roads/Lattice.h"
#include "roads/RoadLookup.h"
#include "roads/RoadRules.h"
#include "routing/DistanceMatrix.h"

#include <memory>

namespace rigroute {

/// A track between two gates or junctions, with the length of its line on the ground.
struct Link {
    Track track;
    Millimetres length = 0;

    static Link along(Track track, const Lattice& lattice);
};

/// Links that join all sites. In a direct layout, two sites with a link of their own use it; any other
/// pair takes the shortest way along the links.
class RoadNetwork : public RoadLookup {
public:
    RoadNetwork(std::shared_ptr<const Lattice> lattice, std::vector<Link> links, RoadLayout layout);

    const std::shared_ptr<const Lattice>& lattice() const { return m_lattice; }
    const std::vector<Link>& links() const { return m_links; }

    /// Whether the links reach every site.
    bool joinsAllSites() const;
    /// Whether the road between two sites needs no other link than their own.
    bool isDirect(SitePair pair) const;
    /// The length of the road between two sites.
    Millimetres length(SitePair pair) const;
    DistanceMatrix distances(const Job& job) const;

private:
    struct Arc {
        int to;
        int link;
        Millimetres length;
    };
    struct ShortestPaths {
        std::vector<Millimetres> lengths;
        std::vector<int> lastLinks;
    };

    Road roadOf(SitePair pair) const override;
    const Arc* ownArc(int from, int to) const;
    ShortestPaths pathsFrom(int node, int until) const;
    std::vector<int> linksBetween(SitePair pair) const;
    Millimetres withStubs(SitePair pair, Millimetres betweenGates) const;

    std::shared_ptr<const Lattice> m_lattice;
    std::vector<Link> m_links;
    RoadLayout m_layout;
    std::vector<std::vector<Arc>> m_arcs; ///< By node.
    std::vector<std::pair<int, int>> m_linkEnds;
    std::vector<int> m_siteNodes;
    std::vector<Millimetres> m_stubLengths;
};

} // namespace rigroute
