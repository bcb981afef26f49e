#include "terrain/Voids.h"

namespace rigroute {
namespace {

struct Place {
    int column;
    int row;
};

struct Void {
    std::vector<Place> cells;
    bool enclosed = true;
    double rimSum = 0;
    int rimCount = 0;
};

/// Cells that meet only at a corner are one void: a diagonal band of them is a wall.
Void explore(const Terrain& terrain, Place start, std::vector<bool>& seen)
{
    const Grid& grid = terrain.grid();
    Void found{.cells = {start}};
    seen[start.row * grid.columns + start.column] = true;
    for (std::size_t next = 0; next < found.cells.size(); ++next) {
        const Place here = found.cells[next];
        for (int around = 0; around < 9; ++around) {
            const int column = here.column + around % 3 - 1;
            const int row = here.row + around / 3 - 1;
            if (!grid.contains(column, row)) {
                found.enclosed = false;
            } else if (const float height = terrain.height(column, row); !std::isnan(height)) {
                found.rimSum += height;
                ++found.rimCount;
            } else if (!seen[row * grid.columns + column]) {
                seen[row * grid.columns + column] = true;
                found.cells.push_back({column, row});
            }
        }
    }
    return found;
}

/// Solves Laplace's equation by over-relaxation, which restores a plane exactly.
void fill(Terrain& terrain, const Void& gap)
{
    for (const auto [column, row] : gap.cells) {
        terrain.at(column, row) = static_cast<float>(gap.rimSum / gap.rimCount);
    }
    constexpr float overRelaxation = 1.5F; // Between 1 and 2, it converges faster than plain averaging.
    const int sweeps = 20 + 6 * static_cast<int>(std::sqrt(gap.cells.size())); // A wide void needs more.
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (const auto [column, row] : gap.cells) {
            const float sum = terrain.at(column + 1, row) + terrain.at(column - 1, row) +
                              terrain.at(column, row + 1) + terrain.at(column, row - 1);
            terrain.at(column, row) += overRelaxation * (sum / 4 - terrain.at(column, row));
        }
    }
}

} // namespace

int fillSmallVoids(Terrain& terrain, double largestArea)
{
    const Grid& grid = terrain.grid();
    const double mostCells = largestArea / (grid.cellSize * grid.cellSize) + 1e-6;
    std::vector<bool> seen(grid.cellCount());
    int filled = 0;
    for (int row = 0; row < grid.rows; ++row) {
        for (int column = 0; column < grid.columns; ++column) {
            if (!std::isnan(terrain.at(column, row)) || seen[row * grid.columns + column]) {
                continue;
            }
            const Void gap = explore(terrain, {column, row}, seen);
            if (gap.enclosed && static_cast<double>(gap.cells.size()) <= mostCells) {
                fill(terrain, gap);
                ++filled;
            }
        }
    }
    return filled;
}

} // namespace rigroute
