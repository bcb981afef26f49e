#include "terrain/Drainage.h"

#include <queue>

#include <algorithm>
#include <array>
#include <numbers>
#include <ranges>

namespace rigroute {
namespace {

constexpr std::array<std::pair<int, int>, 8> neighbours{
    {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}}};

bool isOnRim(const Terrain& terrain, int column, int row)
{
    return !std::isnan(terrain.height(column, row)) && std::ranges::any_of(neighbours, [&](auto step) {
        return std::isnan(terrain.height(column + step.first, row + step.second));
    });
}

} // namespace

Drainage::Drainage(const Terrain& terrain)
    : m_grid(terrain.grid()),
      m_next(m_grid.cellCount(), none),
      m_cells(m_next.size()),
      m_isPartial(m_next.size())
{
    // The count in an entry makes flat ground drain by its shortest way.
    using Entry = std::tuple<float, int, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    std::vector<float> filled(m_next.size(), Terrain::noHeight);
    int count = 0;
    const auto reach = [&](int cell, float level) {
        filled[cell] = level;
        m_cells[cell] = 1;
        queue.emplace(level, count++, cell);
    };
    for (int cell = 0; cell < std::ssize(m_next); ++cell) {
        if (isOnRim(terrain, cell % m_grid.columns, cell / m_grid.columns)) {
            m_isPartial[cell] = true;
            reach(cell, terrain.heights()[cell]);
        }
    }

    std::vector<int> upwards;
    while (!queue.empty()) {
        const int cell = std::get<2>(queue.top());
        queue.pop();
        upwards.push_back(cell);
        double steepest = 0;
        for (const auto& [east, north] : neighbours) {
            const float height = terrain.height(cell % m_grid.columns + east, cell / m_grid.columns + north);
            if (std::isnan(height)) {
                continue;
            }
            const int other = cell + north * m_grid.columns + east;
            const double fall =
                (filled[cell] - filled[other]) / (east * north == 0 ? 1 : std::numbers::sqrt2);
            if (std::isnan(filled[other])) {
                m_next[other] = cell;
                reach(other, std::max(height, filled[cell]));
            } else if (fall > steepest) {
                steepest = fall;
                m_next[cell] = other;
            }
        }
    }
    for (const int cell : upwards | std::views::reverse) {
        if (const int next = m_next[cell]; next != none) {
            m_cells[next] += m_cells[cell];
            m_isPartial[next] = m_isPartial[next] || m_isPartial[cell];
        }
    }
}

Catchment Drainage::around(Point place, double radius) const
{
    Catchment largest;
    const Point at = m_grid.toGrid(place);
    const int reach = static_cast<int>(radius / m_grid.cellSize) + 1;
    for (int row = static_cast<int>(at.y) - reach; row <= at.y + reach; ++row) {
        for (int column = static_cast<int>(at.x) - reach; column <= at.x + reach; ++column) {
            const int cell = row * m_grid.columns + column;
            if (m_grid.contains(column, row) && distance(m_grid.centre(column, row), place) <= radius &&
                hectaresAt(cell) > largest.hectares) {
                largest = {hectaresAt(cell), m_isPartial[cell]};
            }
        }
    }
    return largest;
}

std::vector<Line> Drainage::streams(double hectares) const
{
    const auto isStream = [&](int cell) { return m_cells[cell] > 0 && hectaresAt(cell) >= hectares; };
    std::vector<bool> isFed(m_next.size());
    for (int cell = 0; cell < std::ssize(m_next); ++cell) {
        if (isStream(cell) && m_next[cell] != none) {
            isFed[m_next[cell]] = true;
        }
    }
    std::vector<Line> lines;
    std::vector<bool> isDrawn(m_next.size());
    for (int source = 0; source < std::ssize(m_next); ++source) {
        if (!isStream(source) || isFed[source] || m_next[source] == none) {
            continue;
        }
        Line& line = lines.emplace_back();
        for (int cell = source; cell != none; cell = m_next[cell]) {
            line.push_back(m_grid.centre(cell % m_grid.columns, cell / m_grid.columns));
            if (isDrawn[cell]) {
                break;
            }
            isDrawn[cell] = true;
        }
    }
    return lines;
}

} // namespace rigroute
