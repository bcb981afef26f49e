#include "roads/MoveCosts.h"

#include "roads/MoveShape.h"

#include <algorithm>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace rigroute {
namespace {

// The highest costs of a move and of a turn together stay below CostRow::blocked.
constexpr int mostMoveCost = 0xbfff;
constexpr int mostTurnCost = 0x3fff;

/// The moves that lead to a later cell in memory. The others are these, backwards.
constexpr int firstForwardMove = moveCount / 2;

std::uint16_t quantise(float units)
{
    const float bounded = std::min(std::max(1.0F, units + 0.5F), float{mostMoveCost});
    return std::isnan(units) ? CostRow::blocked : static_cast<std::uint16_t>(bounded);
}

/// A search visits rows all over the table, so with small pages it waits on address translation.
void preferLargePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes)
{
#ifdef __linux__
    constexpr std::size_t page = 2U << 20U;
    if (std::align(page, page, memory, bytes)) {
        madvise(memory, bytes / page * page, MADV_HUGEPAGE);
    }
#endif
}

/// Whether a-b crosses c-d, where a point on a line counts as being to its left. So a road that passes
/// through a vertex of a watercourse crosses it once.
bool crossesOnce(Point a, Point b, Point c, Point d)
{
    return (cross(d - c, a - c) >= 0) != (cross(d - c, b - c) >= 0) &&
           (cross(b - a, c - a) >= 0) != (cross(b - a, d - a) >= 0);
}

} // namespace

MoveCosts::MoveCosts(const Lattice& lattice, const Constraints& constraints, const RoadRules& rules,
                     const Job& job)
    : m_lattice(lattice), m_rows(new CostRow[lattice.cellCount()])
{
    preferLargePages(m_rows.get(), sizeof(CostRow) * lattice.cellCount());
    priceTurns(rules.turnCost);
    priceRegularMoves(rules, job);
    priceSnappedMoves(rules);
    for (const Line& watercourse : constraints.watercourses) {
        job.throwIfStopped();
        chargeCrossings(watercourse, toUnits(rules.crossingCost));
    }
    for (const Area& area : constraints.noGo) {
        for (const Line& ring : area.rings) {
            job.throwIfStopped();
            chargeCrossings(ring, CostRow::blocked);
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

std::uint16_t MoveCosts::toUnits(double metres) const
{
    return quantise(static_cast<float>(metres * costPerCell / m_lattice.cellSize()));
}

void MoveCosts::setBothWays(Cell cell, int move, std::uint16_t cost)
{
    m_rows[cell].of[move] = cost;
    m_rows[m_lattice.neighbour(cell, move)].of[opposite(move)] = cost;
}

void MoveCosts::priceTurns(double rightAngleCost)
{
    constexpr double freeDegrees = 20; // Just over the widest gap between two neighbouring moves.
    for (int heading = 0; heading < moveCount; ++heading) {
        for (int move = 0; move < moveCount; ++move) {
            const double degrees = std::abs(turnDegrees(steps[heading].vector(), steps[move].vector()));
            const double share = std::max(0.0, degrees - freeDegrees) / (90 - freeDegrees);
            const double units =
                rightAngleCost * share * std::sqrt(share) * costPerCell / m_lattice.cellSize();
            m_turns[heading].of[move] =
                static_cast<std::uint16_t>(std::lround(std::min<double>(units, mostTurnCost)));
        }
    }
}

void MoveCosts::priceRegularMoves(const RoadRules& rules, const Job& job)
{
    const int stride = m_lattice.stride();
    const int rows = m_lattice.terrain().grid().rows;
    const auto unitsPerMetre = static_cast<float>(costPerCell / m_lattice.cellSize());
    std::vector<MoveShape> shapes;
    for (int move = firstForwardMove; move < moveCount; ++move) {
        shapes.emplace_back(Point{}, steps[move].vector(), stride, m_lattice.cellSize(), rules);
    }

    CostRow wall{};
    wall.of.fill(CostRow::blocked);
    job.quiet().forEach(rows, [&](int row, int) { std::fill_n(&m_rows[row * stride], stride, wall); });

    // Threads take bands of rows, since a row's moves also write to the three rows north of it.
    constexpr int band = 32;
    job.forEach((rows + band - 1) / band, [&](int index, int) {
        job.throwIfStopped();
        const Cell first = std::max(index * band, Lattice::border) * stride;
        const Cell last = std::min((index + 1) * band, rows - Lattice::border) * stride;
        std::array<float, MoveShape::batch> metres{};
        std::array<std::uint16_t, MoveShape::batch> units{};
        for (Cell start = first; start < last; start += MoveShape::batch) {
            const int count = std::min(MoveShape::batch, last - start);
            for (int move = firstForwardMove; move < moveCount; ++move) {
                shapes[move - firstForwardMove].price(&m_lattice.terrain().heights()[start],
                                                      std::span(metres).first(count));
                std::ranges::transform(metres, units.begin(),
                                       [&](float m) { return quantise(m * unitsPerMetre); });
                for (int i = 0; i < count; ++i) {
                    setBothWays(start + i, move, units[i]);
                }
            }
        }
    });
}

void MoveCosts::priceSnappedMoves(const RoadRules& rules)
{
    // Between two sites, a metre of new road is worth four on an existing one. In a shared network only
    // what is built counts.
    const double existingShare = rules.layout == RoadLayout::Shared ? 0 : 0.25;
    const auto price = [&](Cell cell, int move) {
        const Point from = m_lattice.point(cell) - m_lattice.centre(cell);
        const Point to = m_lattice.point(m_lattice.neighbour(cell, move)) - m_lattice.centre(cell);
        auto metres = static_cast<float>(distance(from, to) * m_lattice.cellSize() * existingShare);
        if (!m_lattice.isExisting(cell, move)) {
            MoveShape(from, to, m_lattice.stride(), m_lattice.cellSize(), rules)
                .price(&m_lattice.terrain().heights()[cell], {&metres, 1});
        }
        setBothWays(cell, move, toUnits(metres));
    };
    for (const auto& [cell, point] : m_lattice.snappedPoints()) {
        for (int move = 0; move < moveCount; ++move) {
            const Cell other = m_lattice.neighbour(cell, move);
            if (m_lattice.isGround(other)) {
                price(std::min(cell, other), cell < other ? move : opposite(move));
            }
        }
    }
    for (const auto& [cell, moves] : m_lattice.existingMoves()) {
        m_turnsFreely.resize(m_lattice.cellCount());
        m_turnsFreely[cell] = true;
    }
}

/// A surcharge of CostRow::blocked closes every move that touches the line, existing roads too.
void MoveCosts::chargeCrossings(const Line& line, std::uint16_t surcharge)
{
    const auto charge = [&](Cell cell, int move, Point c, Point d) {
        const std::uint16_t cost = from(cell).of[move];
        if (cost == CostRow::blocked) {
            return;
        }
        const Point a = m_lattice.point(cell);
        const Point b = m_lattice.point(m_lattice.neighbour(cell, move));
        if (surcharge == CostRow::blocked && segmentsTouch(a, b, c, d)) {
            setBothWays(cell, move, surcharge);
        } else if (surcharge != CostRow::blocked && crossesOnce(a, b, c, d) &&
                   !m_lattice.isExisting(cell, move)) {
            setBothWays(cell, move, static_cast<std::uint16_t>(std::min(cost + surcharge, mostMoveCost)));
        }
    };
    const Grid& grid = m_lattice.terrain().grid();
    constexpr double longestPiece = 4; // Cells. Short pieces keep the box of cells to test small.
    forEachPieceOnGrid(line, grid, longestPiece, [&](Point c, Point d) {
        // A cell's point lies at most one cell from its centre along each axis.
        Box window = Box::around(std::array{c, d}).grown(moveReach + 1);
        window.high.y -= moveReach;
        window = window.clippedTo({{0, 0}, {grid.columns - 1.0, grid.rows - 1.0}});
        for (int row = static_cast<int>(std::ceil(window.low.y)); row <= window.high.y; ++row) {
            for (int column = static_cast<int>(std::ceil(window.low.x)); column <= window.high.x; ++column) {
                for (int move = firstForwardMove; move < moveCount; ++move) {
                    charge(row * grid.columns + column, move, c, d);
                }
            }
        }
    });
}

} // namespace rigroute
