#include "roads/SearchPlan.h"

#include <set>

namespace rigroute {
namespace {

/// The ground that a search covers to reach its farthest target, as far as the grid has any.
double sweptArea(const Lattice& lattice, Cell source, const auto& targets)
{
    constexpr double halfSide = 0.9; // Of a square with about the area of the unit circle.
    const Grid& grid = lattice.terrain().grid();
    const Point at = lattice.centre(source);
    double radius = 1;
    for (const Cell target : targets) {
        radius = std::max(radius, distance(at, lattice.centre(target)));
    }
    const Box swept =
        Box{at, at}.grown(halfSide * radius).clippedTo({{0, 0}, {1.0 * grid.columns, 1.0 * grid.rows}});
    return swept.width() * swept.height();
}

} // namespace

/// A search runs until its farthest target, so the next source is always the one that serves the most pairs
/// for the ground it covers.
std::vector<SearchTask> planSearches(const Lattice& lattice, std::span<const SitePair> pairs)
{
    std::map<Cell, std::set<Cell>> open;
    for (const auto& [a, b] : pairs) {
        const Cell from = lattice.gate(a).value();
        const Cell to = lattice.gate(b).value();
        if (from != to) {
            open[from].insert(to);
            open[to].insert(from);
        }
    }
    std::map<Cell, double> areaPerPair;
    const auto rate = [&](Cell source) {
        if (open[source].empty()) {
            areaPerPair.erase(source);
        } else {
            areaPerPair[source] =
                sweptArea(lattice, source, open[source]) / static_cast<double>(open[source].size());
        }
    };
    const Cell depot = lattice.gate(0).value();
    std::vector<SearchTask> tasks;
    const auto addTask = [&](Cell source) {
        tasks.push_back({source, {open[source].begin(), open[source].end()}});
        open[source].clear();
        rate(source);
        for (const Cell target : tasks.back().targets) {
            open[target].erase(source);
            rate(target);
        }
    };
    for (const auto& [source, targets] : open) {
        rate(source);
    }
    // The roads from the depot to many sites are best found as one tree.
    if (2 * open[depot].size() >= areaPerPair.size()) {
        addTask(depot);
    }
    while (!areaPerPair.empty()) {
        addTask(
            std::ranges::min_element(areaPerPair, {}, [](const auto& entry) { return entry.second; })->first);
    }
    return tasks;
}

/// The corridors to targets that lie together overlap. So the sources are taken from the outside towards one
/// corner, and each has those that are left as its targets.
std::vector<SearchTask> planCorridors(const Lattice& lattice)
{
    constexpr Cell leastCells = 500'000; // On fewer, a search of them all is quick.
    constexpr double leastSweeps = 10;   // The graph takes about as long as four searches of the whole grid.
    if (lattice.cellCount() < leastCells) {
        return {};
    }
    const Cell depot = lattice.gate(0).value();
    std::vector<Cell> gates;
    gates.reserve(lattice.siteCount());
    for (int site = 0; site < lattice.siteCount(); ++site) {
        gates.push_back(lattice.gate(site).value());
    }
    std::ranges::sort(gates, {}, [&](Cell gate) {
        return std::tuple(gate != depot, -lattice.centre(gate).length(), gate);
    });
    gates.erase(std::ranges::unique(gates).begin(), gates.end());
    std::vector<SearchTask> tasks;
    double swept = 0;
    for (auto source = gates.begin(); source + 1 != gates.end(); ++source) {
        tasks.push_back({*source, {source + 1, gates.end()}});
        swept += sweptArea(lattice, *source, tasks.back().targets);
    }
    return swept >= leastSweeps * lattice.cellCount() ? tasks : std::vector<SearchTask>();
}

} // namespace rigroute
