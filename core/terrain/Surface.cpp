#include "terrain/Surface.h"

#include <deque>

namespace rigroute {

Surface::Surface(const Terrain& terrain)
    : m_filled(terrain.padded(1)), m_perMetre(1 / terrain.grid().cellSize)
{
    const Grid& grid = m_filled.grid();
    std::deque<std::pair<int, int>> known;
    const auto spread = [&](int column, int row) {
        for (const auto& [c, r] :
             {std::pair{column + 1, row}, {column - 1, row}, {column, row + 1}, {column, row - 1}}) {
            if (grid.contains(c, r) && std::isnan(m_filled.height(c, r))) {
                m_filled.at(c, r) = m_filled.height(column, row);
                known.emplace_back(c, r);
            }
        }
    };
    for (int row = 1; row < grid.rows; ++row) {
        for (int column = 1; column < grid.columns; ++column) {
            if (!std::isnan(terrain.height(column - 1, row - 1))) {
                spread(column, row);
            }
        }
    }
    for (; !known.empty(); known.pop_front()) {
        spread(known.front().first, known.front().second);
    }
}

} // namespace rigroute
