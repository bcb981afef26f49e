#include "roads/MoveCosts.h"

#include "roads/MoveShape.h"

#include <algorithm>
#include <bit>
#include <set>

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

} // namespace

MoveCosts::MoveCosts(const Lattice& lattice, const Constraints& constraints, const RoadRules& rules,
                     const Job& job)
    : m_lattice(lattice), m_rows(new CostRow[lattice.cellCount()])
{
    preferLargePages(m_rows.get(), sizeof(CostRow) * lattice.cellCount());
    classify(rules);
    priceRegularMoves(rules, job);
    priceSnappedMoves(rules);
    for (const Line& watercourse : constraints.watercourses) {
        job.throwIfStopped();
        chargeCrossings(watercourse, toUnits(rules.crossingCost), true);
    }
    for (const Area& area : constraints.noGo) {
        for (const Line& ring : area.rings) {
            job.throwIfStopped();
            chargeCrossings(ring, CostRow::blocked, false);
        }
    }
    keepInside(constraints);
}

void MoveCosts::keepInside(const Constraints& constraints)
{
    for (const Area& area : constraints.lease) {
        for (const Line& ring : area.rings) {
            chargeCrossings(ring, CostRow::blocked, true);
        }
    }
    // New road can start outside only from an existing road.
    for (const auto& [cell, moves] : m_lattice.existingMoves()) {
        if (constraints.isOutsideLease(m_lattice.terrain().grid().toMap(m_lattice.point(cell)))) {
            for (MoveSet others = ~moves; others != 0; others &= others - 1) {
                setBothWays(cell, std::countr_zero(others), CostRow::blocked);
            }
        }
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
    const int surcharge = toUnits(20 * grid.cellSize);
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
                setBothWays(start, move,
                            static_cast<std::uint16_t>(std::min(cost + marks * surcharge, mostMoveCost)));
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

std::uint16_t MoveCosts::toUnits(double metres) const
{
    return quantise(static_cast<float>(metres * costPerCell / m_lattice.cellSize()));
}

void MoveCosts::setBothWays(Cell cell, int move, std::uint16_t cost)
{
    m_rows[cell].of[move] = cost;
    m_rows[m_lattice.neighbour(cell, move)].of[opposite(move)] = cost;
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
    m_junctions.push_back(junctionCost > 0 ? toUnits(junctionCost) : 0);
    auto& turns = m_turns.emplace_back();
    constexpr double freeDegrees = 20; // Just over the widest gap between two neighbouring moves.
    for (int heading = 0; heading < moveCount; ++heading) {
        for (int move = 0; move < moveCount; ++move) {
            const double degrees = std::abs(turnDegrees(steps[heading].vector(), steps[move].vector()));
            const double share = std::max(0.0, degrees - freeDegrees) / (90 - freeDegrees);
            const double units =
                rightAngleCost * share * std::sqrt(share) * costPerCell / m_lattice.cellSize();
            turns[heading].of[move] =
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
    const double existingShare = rules.layout == RoadLayout::Direct ? 0.25 : 0;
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
}

/// A surcharge of CostRow::blocked closes every move that touches the line.
void MoveCosts::chargeCrossings(const Line& line, std::uint16_t surcharge, bool sparesExisting)
{
    const auto charge = [&](Cell cell, int move, Point c, Point d) {
        const std::uint16_t cost = from(cell).of[move];
        if (cost == CostRow::blocked || (sparesExisting && m_lattice.isExisting(cell, move))) {
            return;
        }
        const Point a = m_lattice.point(cell);
        const Point b = m_lattice.point(m_lattice.neighbour(cell, move));
        if (surcharge == CostRow::blocked && segmentsTouch(a, b, c, d)) {
            setBothWays(cell, move, surcharge);
        } else if (surcharge != CostRow::blocked && crossesOnce(a, b, c, d)) {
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
