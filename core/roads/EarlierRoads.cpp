#include "roads/EarlierRoads.h"

namespace rigroute {
namespace {

constexpr double negligible = 1e-5; // Cells.

Point rounded(Point point)
{
    return {std::round(point.x), std::round(point.y)};
}

} // namespace

LatticeChange::LatticeChange(const Lattice& before, const MoveCosts& now)
    : m_before(before),
      m_now(now),
      m_keepsGrid(before.terrain().grid() == now.lattice().terrain().grid()),
      m_shift(rounded(now.lattice().terrain().grid().toGrid(before.terrain().grid().origin))),
      m_hasMoved(now.lattice().cellCount())
{
    const Lattice& lattice = now.lattice();
    for (const auto& [cell, point] : lattice.snappedPoints()) {
        m_moved.insert(cell);
    }
    for (const auto& [earlier, point] : before.snappedPoints()) {
        if (const std::optional<Cell> cell = carried(earlier)) {
            // On the same grid the earlier lengths are kept, so the points must be exactly the same.
            const double gap = distance(point + m_shift, lattice.point(*cell));
            if (lattice.isSnapped(*cell) && gap <= (m_keepsGrid ? 0 : negligible)) {
                m_moved.erase(*cell);
            } else {
                m_moved.insert(*cell);
            }
        }
    }
    std::ranges::for_each(m_moved, [this](Cell cell) { m_hasMoved[cell] = true; });
}

bool LatticeChange::isAligned(const Grid& before, const Grid& now)
{
    const Point shift = now.toGrid(before.origin);
    return before.cellSize == now.cellSize && distance(shift, rounded(shift)) < negligible;
}

std::optional<Cell> LatticeChange::carried(Cell earlier) const
{
    const Grid& grid = m_now.lattice().terrain().grid();
    const Point at = m_before.centre(earlier) + m_shift;
    if (!Box{{0, 0}, {grid.columns - 1.0, grid.rows - 1.0}}.contains(at)) {
        return std::nullopt;
    }
    return static_cast<Cell>(at.y * grid.columns + at.x);
}

std::optional<Track> LatticeChange::carried(const Track& earlier) const
{
    const std::optional<Cell> from = carried(earlier.from);
    const std::optional<Cell> to = carried(earlier.to);
    if (!from || !to) {
        return std::nullopt;
    }
    Track track{*from, *to, earlier.moves};
    return m_now.lattice().holds(track) ? std::optional(std::move(track)) : std::nullopt;
}

bool LatticeChange::isOpen(Cell cell, Move move) const
{
    // On another grid, voids and lakes that meet its edge may have been judged otherwise.
    const bool isSame = m_keepsGrid && !hasMoved(cell) && !hasMoved(m_now.lattice().neighbour(cell, move));
    return isSame || m_now.from(cell).of[move] != CostRow::blocked;
}

} // namespace rigroute
