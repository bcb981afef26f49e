#pragma once

#include "roads/RoadSearch.h"

namespace rigroute {

/// For each cell, the number of cells whose roads from one source pass through it, itself included.
using Traffic = std::vector<std::uint32_t>;

/// Spreads a search that has just been started over all the ground that it can reach.
Traffic spreadWithTraffic(RoadSearch& search, const Lattice& lattice);

/// A small graph whose costs estimate those of long roads, so that a search can keep to a corridor.
///
/// Its nodes are the gates and the busiest cell of each block. A cell belongs to the node that it costs least
/// to reach, and an edge is the cheapest road between two nodes that stays within their cells. So the graph
/// joins exactly those gates that roads join, whatever lies between them. Threads may share it.
class CoarseGraph {
public:
    /// The traffic is from two sources that lie well apart.
    CoarseGraph(const MoveCosts& costs, const std::array<Traffic, 2>& traffic, const Job& job);

    /// The cells that may lie on the best road from a gate to any of some others. They hold a road to each
    /// that has one. The scope must not outlast the graph.
    RoadSearch::Scope corridor(Cell source, std::span<const Cell> targets) const;

private:
    struct Edge {
        int to;
        Cost cost;
    };

    void assignCells(std::span<const Cell> nodes, const RoadSearch& search, const Lattice& lattice,
                     const Job& job);
    void joinNodes(const MoveCosts& costs, const RoadSearch& search, const Job& job);
    void dropNeedlessEdges();
    std::vector<Cost> spread(std::span<const Edge> starts, const auto& goesOn) const;

    PerCell<int> m_nodeOf;
    std::vector<std::vector<Edge>> m_edges; ///< By node.
};

} // namespace rigroute
