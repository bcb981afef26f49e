#pragma once

#include "base/Job.h"
#include "roads/Lattice.h"
#include "roads/RoadRules.h"

#include <memory>

namespace rigroute {

/// The cost of a road, in units of a 64th of a cell's width.
using Cost = std::uint32_t;
constexpr Cost costPerCell = 64;

/// A cost for each of the moves from a cell: exactly one cache line.
struct alignas(64) CostRow {
    static constexpr std::uint16_t blocked = 0xffff;
    std::array<std::uint16_t, moveCount> of;
};

/// The price of every move on a lattice, and of every turn. A move costs the same in both directions.
class MoveCosts {
public:
    MoveCosts(const Lattice& lattice, const Constraints& constraints, const RoadRules& rules, const Job& job);

    /// Makes new road dear within `clearance` metres of a no-go area or of the edge of the lease.
    void keepClear(const Constraints& constraints, double clearance);

    const Lattice& lattice() const { return m_lattice; }
    const CostRow& from(Cell cell) const { return m_rows[cell]; }

    /// What each move costs on top, at a cell that was reached by `heading`.
    const CostRow& turns(Cell cell, Move heading) const { return m_turns[classOf(cell)][heading]; }
    /// What a new junction costs at a cell.
    Cost junction(Cell cell) const { return m_junctions[classOf(cell)]; }

    /// The moves of a track and the turns between them.
    Cost of(const Track& track) const;

private:
    std::uint16_t toUnits(double metres) const;
    void setBothWays(Cell cell, int move, std::uint16_t cost);
    int classOf(Cell cell) const { return m_classes.empty() ? 0 : m_classes[cell]; }
    void addClass(double rightAngleCost, double junctionCost);
    void classify(const RoadRules& rules);
    void keepInside(const Constraints& constraints);

    void priceRegularMoves(const RoadRules& rules, const Job& job);
    void priceSnappedMoves(const RoadRules& rules);
    void chargeCrossings(const Line& line, std::uint16_t surcharge, bool sparesExisting);

    const Lattice& m_lattice;
    /// Not a vector, which would first fill, on one thread, all that is then overwritten.
    std::unique_ptr<CostRow[]> m_rows; // NOLINT(modernize-avoid-c-arrays)
    /// Turns and junctions are priced by a cell's class. Without classes, all cells are of the first.
    std::vector<std::uint8_t> m_classes;
    std::vector<std::array<CostRow, moveCount + 1>> m_turns;
    std::vector<Cost> m_junctions;
};

} // namespace rigroute
