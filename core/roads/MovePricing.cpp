#include "roads/MovePricing.h"

#include "roads/Processor.h"

#include <memory>

namespace rigroute {
namespace {

RIGROUTE_INLINE std::uint16_t quantise(float units)
{
    const float bounded = std::min(std::max(1.0F, units + 0.5F), float{CostRow::mostMoveCost});
    return std::isnan(units) ? CostRow::blocked : static_cast<std::uint16_t>(bounded);
}

/// A rectangle of cells, without its east column and its north row.
struct Window {
    int west;
    int south;
    int east;
    int north;

    bool contains(int column, int row) const
    {
        return column >= west && column < east && row >= south && row < north;
    }
    Window clippedTo(const Window& other) const
    {
        return {std::max(west, other.west), std::max(south, other.south), std::min(east, other.east),
                std::min(north, other.north)};
    }
};

/// The cells that may be ground.
Window insideBorder(const Lattice& lattice)
{
    const Grid& grid = lattice.terrain().grid();
    return {Lattice::border, Lattice::border, grid.columns - Lattice::border, grid.rows - Lattice::border};
}

/// The cells from which a forward move may touch a short line.
Window startsNear(Point from, Point to)
{
    // A cell's point lies at most one cell from its centre along each axis.
    const Box box = Box::around(std::array{from, to}).grown(moveReach + 1);
    return {static_cast<int>(std::ceil(box.low.x)), static_cast<int>(std::ceil(box.low.y)),
            static_cast<int>(std::floor(box.high.x)) + 1,
            static_cast<int>(std::floor(box.high.y)) + 1 - moveReach};
}

} // namespace

/// The costs of the forward moves that start or end in a tile, move by move.
class MovePricing::ForwardCosts {
public:
    ForwardCosts(const Window& own, const Lattice& lattice)
        : tile(own),
          starts(
              Window{own.west - moveReach, own.south - moveReach, own.east + moveReach, own.north}.clippedTo(
                  insideBorder(lattice)))
    {
        m_costs.fill(CostRow::blocked);
    }

    std::uint16_t& at(int move, int column, int row)
    {
        return m_costs[indexOf(column, row) + offsetOf(move)];
    }

    void copyTo(CostRow* table, int stride) const
    {
        for (int row = tile.south; row < tile.north; ++row) {
            for (int column = tile.west; column < tile.east; ++column) {
                const std::uint16_t* const own = &m_costs[indexOf(column, row)];
                CostRow& costs = table[row * stride + column];
#pragma GCC unroll 16
                for (int move = firstForwardMove; move < moveCount; ++move) {
                    costs.of[move] = own[offsetOf(move)];
                    costs.of[opposite(move)] =
                        own[offsetOf(move) - steps[move].north * width - steps[move].east];
                }
            }
        }
    }

    const Window tile;
    const Window starts; ///< The moves from other cells stay blocked.

private:
    static constexpr int width = MoveShape::batch;
    static constexpr int planeSize = width * (tileRows + moveReach);

    static constexpr int offsetOf(int move) { return (move - firstForwardMove) * planeSize; }
    int indexOf(int column, int row) const
    {
        return (row - tile.south + moveReach) * width + column - tile.west + moveReach;
    }

    std::array<std::uint16_t, planeSize*(moveCount - firstForwardMove)> m_costs;
};

MovePricing::MovePricing(const Lattice& lattice, const Constraints& constraints, const RoadRules& rules)
    : m_lattice(lattice),
      m_rules(rules),
      m_tilesAcross((lattice.stride() + tileColumns - 1) / tileColumns),
      m_barriers(tileOf(lattice.cellCount() - 1) + 1)
{
    for (int move = firstForwardMove; move < moveCount; ++move) {
        m_shapes.emplace_back(Point{}, steps[move].vector(), lattice.stride(), lattice.cellSize(), rules);
    }
    for (const Line& watercourse : constraints.watercourses) {
        addBarriers(watercourse, toUnits(rules.crossingCost), true);
    }
    for (const std::vector<Area>* areas : {&constraints.noGo, &constraints.lease}) {
        for (const Area& area : *areas) {
            for (const Line& ring : area.rings) {
                addBarriers(ring, CostRow::blocked, areas == &constraints.lease);
            }
        }
    }
    for (const auto& [cell, moves] : lattice.existingMoves()) {
        if (constraints.isOutsideLease(lattice.terrain().grid().toMap(lattice.point(cell)))) {
            m_outsideLease.insert(cell);
        }
    }
}

std::uint16_t MovePricing::toUnits(double metres) const
{
    return quantise(static_cast<float>(metres * costPerCell / m_lattice.cellSize()));
}

void MovePricing::addBarriers(const Line& line, std::uint16_t surcharge, bool sparesExisting)
{
    constexpr double longestPiece = 4; // Cells. Short pieces keep the box of cells to test small.
    forEachPieceOnGrid(line, m_lattice.terrain().grid(), longestPiece, [&](Point from, Point to) {
        const Window starts = startsNear(from, to);
        const Window ends =
            Window{starts.west - moveReach, starts.south, starts.east + moveReach, starts.north + moveReach}
                .clippedTo(insideBorder(m_lattice));
        for (int up = ends.south / tileRows; up * tileRows < ends.north; ++up) {
            for (int across = ends.west / tileColumns; across * tileColumns < ends.east; ++across) {
                m_barriers[up * m_tilesAcross + across].push_back({from, to, surcharge, sparesExisting});
            }
        }
    });
}

void MovePricing::price(int tile, CostRow* table) const
{
    const Grid& grid = m_lattice.terrain().grid();
    const int west = tile % m_tilesAcross * tileColumns;
    const int south = tile / m_tilesAcross * tileRows;
    const auto costs =
        std::make_unique<ForwardCosts>(Window{west, south, std::min(west + tileColumns, grid.columns),
                                              std::min(south + tileRows, grid.rows)},
                                       m_lattice);
    priceRegularMoves(*costs);
    priceSnappedMoves(*costs);
    for (const Barrier& barrier : m_barriers[tile]) {
        charge(barrier, *costs);
    }
    costs->copyTo(table, grid.columns);
}

void MovePricing::priceRegularMoves(ForwardCosts& costs) const
{
    const Window starts = costs.starts;
    const auto unitsPerMetre = static_cast<float>(costPerCell / m_lattice.cellSize());
    std::array<float, MoveShape::batch> batch{};
    const std::span metres = std::span(batch).first(std::max(0, starts.east - starts.west));
    for (int row = starts.south; row < starts.north && !metres.empty(); ++row) {
        const float* const heights = &m_lattice.terrain().heights()[row * m_lattice.stride() + starts.west];
        for (int move = firstForwardMove; move < moveCount; ++move) {
            m_shapes[move - firstForwardMove].price(heights, metres);
            std::ranges::transform(metres, &costs.at(move, starts.west, row),
                                   [=](float each) { return quantise(each * unitsPerMetre); });
        }
    }
}

void MovePricing::priceSnappedMoves(ForwardCosts& costs) const
{
    const auto priceAround = [&](int column, int row) {
        const Cell cell = row * m_lattice.stride() + column;
        for (int move = 0; move < moveCount; ++move) {
            const int otherColumn = column + steps[move].east;
            const int otherRow = row + steps[move].north;
            const Cell other = m_lattice.neighbour(cell, move);
            if (!m_lattice.isGround(other) ||
                !(costs.tile.contains(column, row) || costs.tile.contains(otherColumn, otherRow))) {
                continue;
            }
            if (cell < other) {
                costs.at(move, column, row) = snappedCost(cell, move);
            } else {
                costs.at(opposite(move), otherColumn, otherRow) = snappedCost(other, opposite(move));
            }
        }
    };
    const int north = std::min(costs.starts.north + moveReach, insideBorder(m_lattice).north);
    for (int row = costs.starts.south; row < north; ++row) {
        for (int column = costs.starts.west; column < costs.starts.east; ++column) {
            if (m_lattice.isSnapped(row * m_lattice.stride() + column)) {
                priceAround(column, row);
            }
        }
    }
}

std::uint16_t MovePricing::snappedCost(Cell cell, int move) const
{
    const Cell next = m_lattice.neighbour(cell, move);
    const Point from = m_lattice.point(cell) - m_lattice.centre(cell);
    const Point to = m_lattice.point(next) - m_lattice.centre(cell);
    if (m_lattice.isExisting(cell, move)) {
        // Between two sites, a metre of new road is worth four on an existing one. In a shared network only
        // what is built counts.
        const double share = m_rules.layout == RoadLayout::Direct ? 0.25 : 0;
        return toUnits(static_cast<float>(distance(from, to) * m_lattice.cellSize() * share));
    }
    // No new road starts from an existing one outside the lease.
    if (m_outsideLease.contains(cell) || m_outsideLease.contains(next)) {
        return CostRow::blocked;
    }
    float metres = 0;
    MoveShape(from, to, m_lattice.stride(), m_lattice.cellSize(), m_rules)
        .price(&m_lattice.terrain().heights()[cell], {&metres, 1});
    return toUnits(metres);
}

void MovePricing::charge(const Barrier& barrier, ForwardCosts& costs) const
{
    const auto chargeMove = [&](Cell cell, int move, std::uint16_t& cost) {
        if (cost == CostRow::blocked || (barrier.sparesExisting && m_lattice.isExisting(cell, move))) {
            return;
        }
        const Point a = m_lattice.point(cell);
        const Point b = m_lattice.point(m_lattice.neighbour(cell, move));
        if (barrier.surcharge == CostRow::blocked) {
            cost = segmentsTouch(a, b, barrier.from, barrier.to) ? CostRow::blocked : cost;
        } else if (crossesOnce(a, b, barrier.from, barrier.to)) {
            cost = static_cast<std::uint16_t>(std::min(cost + barrier.surcharge, CostRow::mostMoveCost));
        }
    };
    const Window starts = startsNear(barrier.from, barrier.to).clippedTo(costs.starts);
    for (int row = starts.south; row < starts.north; ++row) {
        for (int column = starts.west; column < starts.east; ++column) {
            for (int move = firstForwardMove; move < moveCount; ++move) {
                chargeMove(row * m_lattice.stride() + column, move, costs.at(move, column, row));
            }
        }
    }
}

} // namespace rigroute
