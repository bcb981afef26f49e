#include "terrain/FlatWater.h"

#include <algorithm>
#include <functional>

namespace rigroute {
namespace {

class WaterFinder {
public:
    explicit WaterFinder(const Terrain& terrain) : m_grid(terrain.grid()), m_heights(terrain.heights()) {}

    std::vector<FlatWater> find(double leastCells) const
    {
        const auto isLevel = [this](int cell) {
            return cell + 1 < std::ssize(m_heights) && m_heights[cell] == m_heights[cell + 1];
        };
        std::vector<FlatWater> flats;
        std::vector<bool> isSeen(m_heights.size());
        double levelCells = 0;
        for (int first = 0; first < std::ssize(m_heights); ++first) {
            if (!isSeen[first] && isLevel(first)) {
                std::vector<int> cells =
                    flood(first, isSeen, [&](int cell) { return m_heights[cell] == m_heights[first]; });
                levelCells += static_cast<double>(cells.size());
                if (static_cast<double>(cells.size()) >= leastCells) {
                    flats.push_back({std::move(cells)});
                }
            }
        }
        std::erase_if(flats, [&](const FlatWater& flat) {
            // A plain in whole metres is all terraces, and the lowest has banks too, but they are low.
            const auto own = static_cast<double>(flat.cells.size());
            const bool isTerraced = levelCells - own > 0.5 * (static_cast<double>(m_heights.size()) - own);
            const bool isSea = m_heights[flat.cells.front()] == 0;
            return !hasBanks(flat, isTerraced && !isSea ? 3 : 0.1);
        });
        for (FlatWater& flat : flats) {
            flat.reachesEdge = std::ranges::any_of(flat.cells, [this](int cell) {
                int sides = 0;
                forEachBeside(cell, [&](int) { ++sides; });
                return sides < 4;
            });
        }
        return flats;
    }

    void settleUses(std::vector<FlatWater>& waters, std::span<const Point> sites) const
    {
        std::vector<int> siteCells;
        for (const Point site : sites) {
            const Point at = m_grid.toGrid(site);
            siteCells.push_back(std::clamp<int>(static_cast<int>(std::lround(at.y)), 0, m_grid.rows - 1) *
                                    m_grid.columns +
                                std::clamp<int>(static_cast<int>(std::lround(at.x)), 0, m_grid.columns - 1));
        }
        std::ranges::sort(siteCells);
        std::vector<bool> isWet(m_heights.size());
        const auto mark = [&](const FlatWater& water, bool value) {
            std::ranges::for_each(water.cells, [&](int cell) { isWet[cell] = value; });
        };
        const auto groupCount = [&] {
            std::vector<bool> isSeen = isWet;
            return std::ranges::count_if(siteCells, [&](int site) {
                return !isSeen[site] && !flood(site, isSeen, [this](int cell) {
                                             return !std::isnan(m_heights[cell]);
                                         }).empty();
            });
        };
        const auto groupsWhenDry = groupCount();
        for (FlatWater& water : waters) {
            if (std::ranges::any_of(water.cells,
                                    [&](int cell) { return std::ranges::binary_search(siteCells, cell); })) {
                water.use = FlatWater::Use::HoldsSite;
            } else {
                mark(water, true);
            }
        }
        // Seldom do all the waters together part the sites. Then they are opened until the sites are joined.
        for (FlatWater& water : waters) {
            if (groupCount() == groupsWhenDry) {
                break;
            }
            if (water.use == FlatWater::Use::Avoided) {
                water.use = FlatWater::Use::PartsSites;
                mark(water, false);
            }
        }
        // Of those that were opened, some were not in the way.
        for (FlatWater& water : waters) {
            if (water.use == FlatWater::Use::PartsSites) {
                mark(water, true);
                water.use = groupCount() == groupsWhenDry ? FlatWater::Use::Avoided : water.use;
                mark(water, water.use == FlatWater::Use::Avoided);
            }
        }
    }

private:
    void forEachBeside(int cell, const auto& visit) const
    {
        for (const auto& [east, north] : {std::pair{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
            if (m_grid.contains(cell % m_grid.columns + east, cell / m_grid.columns + north)) {
                visit(cell + east + north * m_grid.columns);
            }
        }
    }

    std::vector<int> flood(int first, std::vector<bool>& isSeen, const std::function<bool(int)>& isOpen) const
    {
        std::vector cells{first};
        isSeen[first] = true;
        for (std::size_t next = 0; next < cells.size(); ++next) {
            forEachBeside(cells[next], [&](int cell) {
                if (!isSeen[cell] && isOpen(cell)) {
                    isSeen[cell] = true;
                    cells.push_back(cell);
                }
            });
        }
        return cells;
    }

    /// Whether nearly all the shore is higher, and has risen enough as far inland as the water is wide.
    bool hasBanks(const FlatWater& flat, double leastRise) const
    {
        const float level = m_heights[flat.cells.front()];
        std::vector<bool> isSeen(m_heights.size());
        std::ranges::for_each(flat.cells, [&](int cell) { isSeen[cell] = true; });
        const auto ringRound = [&](const std::vector<int>& inner) {
            std::vector<int> ring;
            for (const int from : inner) {
                forEachBeside(from, [&](int cell) {
                    if (!isSeen[cell] && !std::isnan(m_heights[cell])) {
                        isSeen[cell] = true;
                        ring.push_back(cell);
                    }
                });
            }
            return ring;
        };
        std::vector<int> ring = ringRound(flat.cells);
        // The rest is its outlet, or a dam.
        const auto higher = std::ranges::count_if(ring, [&](int cell) { return m_heights[cell] > level; });
        if (ring.empty() || 5 * higher < 4 * std::ssize(ring)) {
            return false;
        }
        for (auto left = std::clamp<std::size_t>(flat.cells.size() / ring.size(), 1, 20); left > 0; --left) {
            if (std::vector<int> outer = ringRound(ring); !outer.empty()) {
                ring = std::move(outer);
            }
        }
        double rise = 0;
        std::ranges::for_each(ring, [&](int cell) { rise += m_heights[cell] - level; });
        return rise > leastRise * static_cast<double>(ring.size());
    }

    Grid m_grid;
    std::span<const float> m_heights;
};

} // namespace

std::vector<FlatWater> findFlatWater(const Terrain& terrain, double leastArea, std::span<const Point> sites)
{
    const WaterFinder finder(terrain);
    std::vector<FlatWater> waters = finder.find(leastArea / std::pow(terrain.grid().cellSize, 2));
    if (!waters.empty()) {
        std::ranges::stable_sort(waters, std::greater(),
                                 [](const FlatWater& each) { return each.cells.size(); });
        finder.settleUses(waters, sites);
    }
    return waters;
}

} // namespace rigroute
