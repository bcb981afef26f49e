#pragma once

#include "roads/MoveCosts.h"
#include "roads/RoadNetwork.h"

#include <set>

namespace rigroute {

/// Tracks that were searched on the same ground and by the same rules as today's, but for other sites. Their
/// grid may cover another area, with its cells in the same places.
struct EarlierRoads {
    const Lattice& lattice;
    std::span<const Track> tracks;        ///< They may come from a file, and need not keep to the ground.
    std::span<const Millimetres> lengths; ///< Of each track, or empty.
};

/// How today's lattice differs from an earlier one.
class LatticeChange {
public:
    LatticeChange(const Lattice& before, const MoveCosts& now);

    /// Whether the cells of both grids, where they overlap, are the same.
    static bool isAligned(const Grid& before, const Grid& now);

    bool keepsGrid() const { return m_keepsGrid; }
    /// Today's cells whose points have moved, as sites came or went.
    const std::set<Cell>& movedCells() const { return m_moved; }
    bool hasMoved(Cell cell) const { return m_hasMoved[cell]; }

    /// The same track over today's cells. None if it is not on today's ground.
    std::optional<Track> carried(const Track& earlier) const;
    /// Whether a move of a carried track is still open.
    bool isOpen(Cell cell, Move move) const;

private:
    std::optional<Cell> carried(Cell earlier) const;

    const Lattice& m_before;
    const MoveCosts& m_now;
    bool m_keepsGrid;
    Point m_shift; ///< From the earlier grid coordinates to today's.
    std::set<Cell> m_moved;
    std::vector<bool> m_hasMoved;
};

} // namespace rigroute
