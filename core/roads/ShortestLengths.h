#pragma once

#include "base/Geometry.h"
#include "base/Job.h"

namespace rigroute {

/// The shortest lengths from one node after another, in a sparse graph whose edges run both ways.
///
/// The nodes are eliminated in turn, and each joins up the neighbours that it leaves. A shortest way then
/// runs to ever later nodes and back to ever earlier ones, so two sweeps find them all without a queue.
class ShortestLengths {
public:
    /// Two of these can still be added.
    static constexpr Millimetres notReached = std::numeric_limits<Millimetres>::max() / 2;

    struct Edge {
        int to;
        Millimetres length;
    };

    /// Each edge is listed at both its nodes.
    ShortestLengths(std::vector<std::vector<Edge>> edges, const Job& job);

    /// By node.
    std::vector<Millimetres> from(int source) const;

private:
    void eliminate(int node, std::vector<int>& places);

    std::vector<std::vector<Edge>> m_edges; ///< From each node to those that are eliminated later.
    std::vector<int> m_order;
};

} // namespace rigroute
