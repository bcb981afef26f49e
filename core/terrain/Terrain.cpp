#include "terrain/Terrain.h"

#include <algorithm>

namespace rigroute {
namespace {

double slope(double before, double here, double after)
{
    for (const double rise : {(after - before) / 2, after - here, here - before}) {
        if (!std::isnan(rise)) {
            return rise;
        }
    }
    return 0;
}

int countFrom(double first, double last)
{
    return static_cast<int>(std::clamp(last - first + 1, 1.0, 1e9));
}

} // namespace

Grid Grid::covering(const Box& area, double cellSize, Point anchor)
{
    const Grid lattice{anchor, cellSize};
    const Point low = lattice.toGrid(area.low);
    const Point high = lattice.toGrid(area.high);
    const Point first{std::ceil(low.x), std::ceil(low.y)};
    return {lattice.toMap(first), cellSize, countFrom(first.x, std::floor(high.x)),
            countFrom(first.y, std::floor(high.y))};
}

Terrain::Terrain(const Grid& grid) : m_grid(grid), m_heights(grid.cellCount(), noHeight) {}

double Terrain::heightAt(Point position) const
{
    const Point at = m_grid.toGrid(position);
    const bool isInReach = at.x > -1 && at.x < m_grid.columns && at.y > -1 && at.y < m_grid.rows;
    return isInReach ? interpolate(at) : noHeight;
}

double Terrain::interpolate(Point at) const
{
    const int column = static_cast<int>(at.x + 1) - 1;
    const int row = static_cast<int>(at.y + 1) - 1;
    const double east = at.x - column;
    const double north = at.y - row;
    double sum = 0;
    double weights = 0;
    const auto add = [&](int c, int r, double weight) {
        if (const float known = height(c, r); !std::isnan(known)) {
            sum += weight * known;
            weights += weight;
        }
    };
    add(column, row, (1 - east) * (1 - north));
    add(column + 1, row, east * (1 - north));
    add(column, row + 1, (1 - east) * north);
    add(column + 1, row + 1, east * north);
    return weights > 1e-6 ? sum / weights : noHeight;
}

Point Terrain::gradient(int column, int row) const
{
    const float here = height(column, row);
    return Point{slope(height(column - 1, row), here, height(column + 1, row)),
                 slope(height(column, row - 1), here, height(column, row + 1))} *
           (1 / m_grid.cellSize);
}

Terrain Terrain::cropped(const Box& area) const
{
    Terrain part(Grid::covering(area.clippedTo(m_grid.bounds()), m_grid.cellSize, m_grid.origin));
    const Point first = m_grid.toGrid(part.m_grid.origin);
    for (int row = 0; row < part.m_grid.rows; ++row) {
        for (int column = 0; column < part.m_grid.columns; ++column) {
            part.at(column, row) = height(static_cast<int>(std::lround(first.x)) + column,
                                          static_cast<int>(std::lround(first.y)) + row);
        }
    }
    return part;
}

Terrain Terrain::padded(int cells) const
{
    Terrain wider({m_grid.centre(-cells, -cells), m_grid.cellSize, m_grid.columns + 2 * cells,
                   m_grid.rows + 2 * cells});
    for (int row = 0; row < m_grid.rows; ++row) {
        std::copy_n(&m_heights[row * m_grid.columns], m_grid.columns, &wider.at(cells, row + cells));
    }
    return wider;
}

} // namespace rigroute
