#pragma once

#include "base/Job.h"
#include "roads/MovePricing.h"
#include "roads/PerCell.h"

#include <atomic>
#include <mutex>

namespace rigroute {

/// The price of every move on a lattice, and of every turn. A move costs the same in both directions.
/// Threads may share it.
class MoveCosts {
public:
    /// Prices the moves in a part of the lattice when they are first asked for.
    MoveCosts(const Lattice& lattice, const Constraints& constraints, const RoadRules& rules);
    /// Prices them all at once.
    MoveCosts(const Lattice& lattice, const Constraints& constraints, const RoadRules& rules, const Job& job);

    void priceAll(const Job& job) const;

    /// Makes new road dear within `clearance` metres of a no-go area or of the edge of the lease.
    void keepClear(const Constraints& constraints, double clearance);

    const Lattice& lattice() const { return m_lattice; }
    const CostRow& from(Cell cell) const { return tableFor({&cell, 1})[cell]; }
    /// The moves from every cell, of which at least those from `cells` are priced.
    const CostRow* tableFor(std::span<const Cell> cells) const
    {
        if (m_unpricedTiles.load(std::memory_order_acquire) > 0) {
            priceTilesOf(cells);
        }
        return m_rows.data();
    }

    /// What each move costs on top, at a cell that was reached by `heading`.
    const CostRow& turns(Cell cell, Move heading) const { return m_turns[classOf(cell)][heading]; }
    /// What a new junction costs at a cell.
    Cost junction(Cell cell) const { return m_junctions[classOf(cell)]; }

    /// The moves of a track and the turns between them.
    Cost of(const Track& track) const;

private:
    struct Tile {
        std::atomic<bool> isPriced;
        std::mutex mutex;
    };

    void priceTile(int index) const;
    void priceTilesOf(std::span<const Cell> cells) const;
    int classOf(Cell cell) const { return m_classes.empty() ? 0 : m_classes[cell]; }
    void addClass(double rightAngleCost, double junctionCost);
    void classify(const RoadRules& rules);

    const Lattice& m_lattice;
    MovePricing m_pricing;
    PerCell<CostRow> m_rows;
    mutable std::vector<Tile> m_tiles;
    mutable std::atomic<int> m_unpricedTiles;
    /// Turns and junctions are priced by a cell's class. Without classes, all cells are of the first.
    std::vector<std::uint8_t> m_classes;
    std::vector<std::array<CostRow, moveCount + 1>> m_turns;
    std::vector<Cost> m_junctions;
};

} // namespace rigroute
