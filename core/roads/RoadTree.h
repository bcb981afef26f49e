#pragma once

#include "roads/Lattice.h"

#include <bit>

namespace rigroute {

/// Adds the cells of a track, from its start to its end.
void appendCells(const Track& track, const Lattice& lattice, std::vector<Cell>& cells);

/// The moves that a shared network is made of, while it is being laid and changed.
///
/// A key node is a site's gate, a junction or a dead end. A branch is the track between two key nodes.
class RoadTree {
public:
    explicit RoadTree(const Lattice& lattice);

    bool contains(Cell cell) const { return m_moves[cell] != 0; }
    bool isGate(Cell cell) const { return m_isGate[cell]; }
    int degree(Cell cell) const { return std::popcount(m_moves[cell]); }
    bool isKeyNode(Cell cell) const;

    void add(Cell cell, int move);
    void add(const Track& track);
    void remove(const Track& track);
    /// Removes the branches that lead to no gate, and returns the cells where those with new road began.
    std::vector<Cell> removeDeadEnds();
    /// Whether the track meets the tree or a gate between its ends, or meets itself.
    bool wouldLoop(const Track& track) const;

    std::vector<Cell> keyNodes() const;
    std::vector<Track> branchesFrom(Cell keyNode) const;
    /// Each branch once.
    std::vector<Track> branches() const;
    /// Up to `count` cells that the tree joins to `start`, nearest first, with `start` itself.
    std::vector<Cell> cellsNear(Cell start, std::size_t count) const;

private:
    const Lattice& m_lattice;
    std::vector<MoveSet> m_moves;
    std::vector<bool> m_isGate;
};

} // namespace rigroute
