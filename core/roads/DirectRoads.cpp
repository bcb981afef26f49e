#include "roads/DirectRoads.h"

#include "roads/RoadSearch.h"

#include <algorithm>
#include <atomic>
#include <set>

namespace rigroute {
namespace {

struct SearchTask {
    Cell source;
    std::vector<Cell> targets;
};

/// The ground that a search covers to reach a gate `radius` cells away, as far as the grid has any.
double sweptArea(const Lattice& lattice, Cell source, double radius)
{
    constexpr double halfSide = 0.9; // Of a square with about the area of the unit circle.
    const Grid& grid = lattice.terrain().grid();
    const Point at = lattice.centre(source);
    const Box swept =
        Box{at, at}.grown(halfSide * radius).clippedTo({{0, 0}, {1.0 * grid.columns, 1.0 * grid.rows}});
    return swept.width() * swept.height();
}

/// Gives each pair to one of its ends. A search runs until its farthest target, so the next source is
/// always the one that serves the most pairs for the ground it covers. The longest searches come first.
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
    const auto area = [&](Cell source) {
        double radius = 1;
        for (const Cell target : open[source]) {
            radius = std::max(radius, distance(lattice.centre(source), lattice.centre(target)));
        }
        return sweptArea(lattice, source, radius);
    };
    std::map<Cell, double> areaPerPair;
    const auto rate = [&](Cell source) {
        if (open[source].empty()) {
            areaPerPair.erase(source);
        } else {
            areaPerPair[source] = area(source) / static_cast<double>(open[source].size());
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
    addTask(depot);
    while (!areaPerPair.empty()) {
        addTask(
            std::ranges::min_element(areaPerPair, {}, [](const auto& entry) { return entry.second; })->first);
    }
    return tasks;
}

/// Starts the search of one worker thread at a cell.
using StartSearch = std::function<RoadSearch&(Cell source, int worker)>;

/// With one label per cell, a search cannot plan its turns for the approach to its target. On a short road
/// that approach is much of the cost, so it is searched from the other end too, and the cheaper one kept.
void improveShortLinks(std::vector<Link>& links, const MoveCosts& costs, const StartSearch& startAt,
                       const Job& job)
{
    constexpr std::size_t mostMoves = 40; // On a longer road the approach is little of the cost.
    std::map<Cell, std::vector<Link*>> byEnd;
    for (Link& link : links) {
        if (link.track.moves.size() <= mostMoves) {
            byEnd[link.track.to].push_back(&link);
        }
    }
    const std::vector ends(byEnd.begin(), byEnd.end());
    job.forEach(static_cast<int>(ends.size()), [&](int index, int worker) {
        RoadSearch& search = startAt(ends[index].first, worker);
        for (Link* link : ends[index].second) {
            if (search.reach(link->track.from) && search.cost(link->track.from) < costs.of(link->track)) {
                *link = Link::along(search.trackTo(link->track.from), costs.lattice());
            }
        }
    });
}

} // namespace

std::vector<SitePair> allPairs(int siteCount)
{
    std::vector<SitePair> pairs;
    for (int a = 0; a < siteCount; ++a) {
        for (int b = a + 1; b < siteCount; ++b) {
            pairs.emplace_back(a, b);
        }
    }
    return pairs;
}

std::vector<SitePair> nearPairs(const Lattice& lattice)
{
    constexpr int nearest = 12;   // Good routes mostly join close sites.
    constexpr int directions = 6; // Sectors, so that a cluster also links to those around it.
    std::set<SitePair> pairs;
    std::vector<std::pair<double, int>> others;
    for (int site = 1; site < lattice.siteCount(); ++site) {
        pairs.emplace(0, site);
        others.clear();
        for (int other = 1; other < lattice.siteCount(); ++other) {
            if (lattice.gate(other) != lattice.gate(site)) {
                others.emplace_back(distance(lattice.site(site), lattice.site(other)), other);
            }
        }
        std::ranges::sort(others);
        std::set<int> seen;
        for (int rank = 0; rank < std::ssize(others) && (rank < nearest || seen.size() < directions);
             ++rank) {
            const int other = others[rank].second;
            const double degrees = turnDegrees({1, 0}, lattice.site(other) - lattice.site(site)) + 180;
            const bool isNewDirection =
                seen.insert(static_cast<int>(degrees / 360 * directions) % directions).second;
            if (isNewDirection || rank < nearest) {
                pairs.insert(sitePair(site, other));
            }
        }
    }
    return {pairs.begin(), pairs.end()};
}

std::optional<std::vector<Link>> findDirectLinks(const MoveCosts& costs, std::span<const SitePair> pairs,
                                                 const Job& job)
{
    const std::vector<SearchTask> tasks = planSearches(costs.lattice(), pairs);
    std::vector<std::vector<Link>> found(tasks.size());
    std::vector<std::optional<RoadSearch>> searches(job.threadCount()); // Each is made when first needed.
    const StartSearch startAt = [&](Cell source, int worker) -> RoadSearch& {
        RoadSearch& search = searches[worker] ? *searches[worker] : searches[worker].emplace(costs, job.stop);
        search.start(source);
        return search;
    };
    constexpr double firstPass = 0.8; // Its share of the progress shown.
    std::atomic<bool> cutOff = false;
    job.part(0, firstPass).forEach(static_cast<int>(tasks.size()), [&](int index, int worker) {
        RoadSearch& search = startAt(tasks[index].source, worker);
        for (const Cell target : tasks[index].targets) {
            if (cutOff || !search.reach(target)) {
                cutOff = true;
                return;
            }
            found[index].push_back(Link::along(search.trackTo(target), costs.lattice()));
        }
    });
    if (cutOff) {
        return std::nullopt;
    }
    std::vector<Link> links;
    for (std::vector<Link>& some : found) {
        std::ranges::move(some, std::back_inserter(links));
    }
    improveShortLinks(links, costs, startAt, job.part(firstPass, 1));
    return links;
}

std::vector<int> findCutOffSites(const MoveCosts& costs, const Job& job)
{
    const Lattice& lattice = costs.lattice();
    RoadSearch search(costs, job.stop);
    if (lattice.gate(0)) {
        search.start(*lattice.gate(0));
    }
    std::vector<int> sites;
    for (int site = 1; site < lattice.siteCount(); ++site) {
        if (!lattice.gate(site) || !search.reach(*lattice.gate(site))) {
            sites.push_back(site);
        }
    }
    return sites;
}

} // namespace rigroute
