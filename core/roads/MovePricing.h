#pragma once

#include "roads/Lattice.h"
#include "roads/MoveShape.h"

#include <unordered_set>

namespace rigroute {

/// The cost of a road, in units of a 64th of a cell's width.
using Cost = std::uint32_t;
constexpr Cost costPerCell = 64;

/// A cost for each of the moves from a cell: exactly one cache line.
struct alignas(64) CostRow {
    static constexpr std::uint16_t blocked = 0xffff;
    // The highest costs of a move and of a turn together stay below `blocked`.
    static constexpr int mostMoveCost = 0xbfff;
    static constexpr int mostTurnCost = 0x3fff;

    std::array<std::uint16_t, moveCount> of;
};

/// The moves that lead to a later cell in memory. The others are these, backwards.
constexpr int firstForwardMove = moveCount / 2;

/// Prices the moves of a lattice, one tile of cells at a time. Threads may price different tiles at once.
class MovePricing {
public:
    MovePricing(const Lattice& lattice, const Constraints& constraints, const RoadRules& rules);

    int tileCount() const { return static_cast<int>(m_barriers.size()); }
    int tileOf(Cell cell) const
    {
        return cell / m_lattice.stride() / tileRows * m_tilesAcross + cell % m_lattice.stride() / tileColumns;
    }

    /// Writes the rows of the tile's cells, and no others, into the lattice's table.
    void price(int tile, CostRow* table) const;

    /// At least 1, and at most the highest cost of a move.
    std::uint16_t toUnits(double metres) const;

private:
    /// With the cells from which a move reaches the tile, a row of it is one batch.
    static constexpr int tileColumns = MoveShape::batch - 2 * moveReach;
    static constexpr int tileRows = 32;

    /// A short piece of a line that costs something to cross, in grid coordinates.
    struct Barrier {
        Point from;
        Point to;
        std::uint16_t surcharge; ///< CostRow::blocked closes every move that touches it.
        bool sparesExisting;
    };
    class ForwardCosts;

    void addBarriers(const Line& line, std::uint16_t surcharge, bool sparesExisting);
    void priceRegularMoves(ForwardCosts& costs) const;
    void priceSnappedMoves(ForwardCosts& costs) const;
    std::uint16_t snappedCost(Cell cell, int move) const;
    void charge(const Barrier& barrier, ForwardCosts& costs) const;

    const Lattice& m_lattice;
    RoadRules m_rules;
    int m_tilesAcross;
    std::vector<MoveShape> m_shapes;              ///< Of the forward moves.
    std::vector<std::vector<Barrier>> m_barriers; ///< By tile.
    std::unordered_set<Cell> m_outsideLease;      ///< Of the cells on existing roads.
};

} // namespace rigroute
