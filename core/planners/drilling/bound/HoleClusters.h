#pragma once

#include "routing/SpanningTree.h"

namespace rigroute::drilling {

/// The holes' single-linkage clusters, from each hole alone up to all of them. A cluster's margin is how much
/// longer the leg that leaves it is than the longest within it.
class HoleClusters {
public:
    /// The tree must be the shortest.
    HoleClusters(const SpanningTree& tree, const DistanceMatrix& distances);

    /// By site, the sum over a hole's clusters of each one's margin times the sum of `values` in it. That sum
    /// counts for at most 4 either way.
    std::vector<double> spread(std::vector<double> values) const;

private:
    struct Cluster {
        int parent = 0;
        double margin = 0;
    };

    std::vector<Cluster> m_clusters; ///< The sites come first, and each cluster before its parent.
};

} // namespace rigroute::drilling
