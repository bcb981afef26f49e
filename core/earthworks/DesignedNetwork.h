#pragma once

#include "base/Job.h"
#include "earthworks/Design.h"
#include "roads/RoadLookup.h"
#include "routing/DistanceMatrix.h"

#include <map>

namespace rigroute {

/// The shortest ways between a design's sites: along its roads and the existing ones, and across its pads.
/// A way across a pad is marked as existing, since it is no road to build.
class DesignedNetwork : public RoadLookup {
public:
    explicit DesignedNetwork(const Design& design);

    bool joinsAllSites() const;
    DistanceMatrix distances(const Job& job) const;
    /// The collars that traffic to other pads cannot keep clear of.
    const std::vector<Breach>& breaches() const { return m_breaches; }

private:
    struct Arc {
        int to;
        int line;
        bool isReversed;
        Millimetres length;
    };
    struct Label {
        Millimetres length;
        int previous;
        const Arc* arc;
    };

    Road roadOf(SitePair pair) const override;
    int nodeAt(Point place);
    void link(int from, int to, Road line);
    void crossPad(const Pad& pad, const Line& gates, const std::vector<int>& sites);
    std::vector<Label> pathsFrom(int site, int until) const;

    std::vector<DesignedSite> m_sites;
    std::vector<Road> m_lines;
    std::vector<std::vector<Arc>>
        m_arcs; ///< By node. The first nodes are the sites, which no way passes through.
    std::map<std::pair<Millimetres, Millimetres>, int> m_nodes;
    std::vector<Breach> m_breaches;
};

} // namespace rigroute
