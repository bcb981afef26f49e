#include "roads/MoveCosts.h"

#include <algorithm>
#include <set>

namespace rigroute {

MoveCosts::MoveCosts(const Lattice& lattice, const Constraints& constraints, const RoadRules& rules)
    : m_lattice(lattice),
      m_pricing(lattice, constraints, rules),
      m_rows(lattice.cellCount()),
      m_tiles(m_pricing.tileCount()),
      m_unpricedTiles(m_pricing.tileCount())
{
    classify(rules);
}

MoveCosts::MoveCosts(const Lattice& lattice, const Constraints& constraints, const RoadRules& rules,
                     const Job& job)
    : MoveCosts(lattice, constraints, rules)
{
    priceAll(job);
}

void MoveCosts::priceAll(const Job& job) const
{
    job.forEach(m_pricing.tileCount(), [&](int tile, int) {
        job.throwIfStopped();
        priceTile(tile);
    });
}

void MoveCosts::priceTilesOf(std::span<const Cell> cells) const
{
    for (const Cell cell : cells) {
        if (const int tile = m_pricing.tileOf(cell);
            !m_tiles[tile].isPriced.load(std::memory_order_acquire)) {
            priceTile(tile);
        }
    }
}

void MoveCosts::priceTile(int index) const
{
    Tile& tile = m_tiles[index];
    const std::scoped_lock lock(tile.mutex);
    if (!tile.isPriced) {
        m_pricing.price(index, m_rows.data());
        tile.isPriced = true;
        --m_unpricedTiles;
    }
}

void MoveCosts::keepClear(const Constraints& constraints, double clearance)
{
    const Grid& grid = m_lattice.terrain().grid();
    std::set<Cell> cells;
    const auto mark = [&](Point at, Point) {
        const double reach = clearance / grid.cellSize;
        for (int row = static_cast<int>(at.y - reach); row <= at.y + reach; ++row) {
            for (int column = static_cast<int>(at.x - reach); column <= at.x + reach; ++column) {
                if (!std::isnan(m_lattice.terrain().height(column, row)) &&
                    distance(at, {1.0 * column, 1.0 * row}) <= reach) {
                    cells.insert(row * grid.columns + column);
                }
            }
        }
    };
    for (const std::vector<Area>* areas : {&constraints.noGo, &constraints.lease}) {
        for (const Area& area : *areas) {
            for (const Line& ring : area.rings) {
                forEachPieceOnGrid(ring, grid, 0.5, mark);
            }
        }
    }
    // A long move passes over cells, so it pays for those in between as well as for its ends.
    const int surcharge = m_pricing.toUnits(20 * grid.cellSize);
    const auto isMarked = [&](Cell from, Step step, double share) {
        return cells.contains(from + static_cast<int>(std::lround(step.north * share) * grid.columns +
                                                      std::lround(step.east * share)));
    };
    std::set<Cell> starts;
    for (const Cell cell : cells) {
        for (int north = -moveReach; north <= 0; ++north) {
            for (int east = -moveReach; east <= moveReach; ++east) {
                starts.insert(cell + north * grid.columns + east);
            }
        }
    }
    for (const Cell start : starts) {
        for (int move = firstForwardMove; move < moveCount; ++move) {
            const int marks = static_cast<int>(
                std::ranges::count_if(std::array{0.0, 1.0 / 3, 2.0 / 3, 1.0},
                                      [&](double share) { return isMarked(start, steps[move], share); }));
            if (const int cost = from(start).of[move];
                cost != CostRow::blocked && !m_lattice.isExisting(start, move)) {
                const std::array ends{start, m_lattice.neighbour(start, move)};
                priceTilesOf(ends);
                m_rows[ends[0]].of[move] = m_rows[ends[1]].of[opposite(move)] =
                    static_cast<std::uint16_t>(std::min(cost + marks * surcharge, CostRow::mostMoveCost));
            }
        }
    }
}

Cost MoveCosts::of(const Track& track) const
{
    Cost sum = 0;
    Cell cell = track.from;
    Move heading = noMove;
    for (const Move move : track.moves) {
        sum += from(cell).of[move] + turns(cell, heading).of[move];
        cell = m_lattice.neighbour(cell, move);
        heading = move;
    }
    return sum;
}

void MoveCosts::classify(const RoadRules& rules)
{
    constexpr int slopeClasses = 20;
    constexpr double classWidth = 0.05;
    for (int index = 0; index < (rules.batter > 0 ? slopeClasses : 1); ++index) {
        const double factor = rules.batter > 0 ? rules.costAcross((index + 0.5) * classWidth) : 1;
        addClass(rules.turnCost * factor, rules.junctionCost * factor);
    }
    if (rules.batter > 0 || !m_lattice.existingMoves().empty()) {
        m_classes.resize(m_lattice.cellCount());
    }
    for (Cell cell = 0; rules.batter > 0 && cell < m_lattice.cellCount(); ++cell) {
        const double slope =
            m_lattice.terrain().gradient(cell % m_lattice.stride(), cell / m_lattice.stride()).length();
        m_classes[cell] = static_cast<std::uint8_t>(std::min(slope / classWidth, slopeClasses - 1.0));
    }
    // The bends of an existing road are already built.
    for (const auto& [cell, moves] : m_lattice.existingMoves()) {
        m_classes[cell] = static_cast<std::uint8_t>(m_turns.size());
    }
    addClass(0, rules.junctionCost);
}

void MoveCosts::addClass(double rightAngleCost, double junctionCost)
{
    m_junctions.push_back(junctionCost > 0 ? m_pricing.toUnits(junctionCost) : 0);
    auto& turns = m_turns.emplace_back();
    constexpr double freeDegrees = 20; // Just over the widest gap between two neighbouring moves.
    for (int heading = 0; heading < moveCount; ++heading) {
        for (int move = 0; move < moveCount; ++move) {
            const double degrees = std::abs(turnDegrees(steps[heading].vector(), steps[move].vector()));
            const double share = std::max(0.0, degrees - freeDegrees) / (90 - freeDegrees);
            const double units =
                rightAngleCost * share * std::sqrt(share) * costPerCell / m_lattice.cellSize();
            turns[heading].of[move] =
                static_cast<std::uint16_t>(std::lround(std::min<double>(units, CostRow::mostTurnCost)));
        }
    }
}

} // namespace rigroute
