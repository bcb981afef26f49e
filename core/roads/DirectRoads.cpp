#include "roads/DirectRoads.h"

#include "roads/CoarseGraph.h"
#include "roads/SearchPlan.h"

#include <algorithm>
#include <atomic>
#include <bitset>
#include <ranges>
#include <utility>

namespace rigroute {
namespace {

class LinkFinder {
public:
    LinkFinder(const MoveCosts& costs, std::vector<SearchTask> tasks, const Job& job)
        : m_costs(costs),
          m_tasks(std::move(tasks)),
          m_stop(job.stop),
          m_searches(job.threadCount()),
          m_found(m_tasks.size())
    {
    }

    void searchAllRound(const Job& job)
    {
        job.forEach(static_cast<int>(m_tasks.size()),
                    [&](int task, int worker) { follow(task, startAt(m_tasks[task].source, worker)); });
    }

    /// The first two searches cover all the ground, and show where the graph needs its nodes.
    void searchInCorridors(const Job& job)
    {
        std::array<Traffic, 2> traffic;
        const auto first = static_cast<int>(traffic.size());
        job.quiet().forEach(first, [&](int task, int worker) {
            RoadSearch& search = startAt(m_tasks[task].source, worker);
            traffic[task] = spreadWithTraffic(search, m_costs.lattice());
            follow(task, search);
        });
        if (m_isCutOff) {
            return;
        }
        const CoarseGraph graph(m_costs, std::exchange(traffic, {}), job);
        job.forEach(static_cast<int>(m_tasks.size()) - first, [&](int index, int worker) {
            const auto& [source, targets] = m_tasks[first + index];
            follow(first + index, startAt(source, worker, graph.corridor(source, targets)));
        });
    }

    std::optional<std::vector<Link>> finish(const Job& job)
    {
        if (m_isCutOff) {
            return std::nullopt;
        }
        std::vector<Link> links;
        std::ranges::move(m_found | std::views::join, std::back_inserter(links));
        improveShortLinks(links, job);
        return links;
    }

private:
    RoadSearch& startAt(Cell source, int worker, RoadSearch::Scope scope = {})
    {
        RoadSearch& search =
            m_searches[worker] ? *m_searches[worker] : m_searches[worker].emplace(m_costs, m_stop);
        search.start(source, std::move(scope));
        return search;
    }

    void follow(int task, RoadSearch& search)
    {
        for (const Cell target : m_tasks[task].targets) {
            if (m_isCutOff || !search.reach(target)) {
                m_isCutOff = true;
                return;
            }
            m_found[task].push_back(Link::along(search.trackTo(target), m_costs.lattice()));
        }
    }

    /// With one label per cell, a search cannot plan its turns for the approach to its target. On a short
    /// road that approach is much of the cost, so it is searched from the other end too, and the cheaper one
    /// kept.
    void improveShortLinks(std::vector<Link>& links, const Job& job)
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
                if (search.reach(link->track.from) &&
                    search.cost(link->track.from) < m_costs.of(link->track)) {
                    *link = Link::along(search.trackTo(link->track.from), m_costs.lattice());
                }
            }
        });
    }

    const MoveCosts& m_costs;
    std::vector<SearchTask> m_tasks;
    std::stop_token m_stop;
    std::vector<std::optional<RoadSearch>> m_searches; ///< By thread. Each is made when first needed.
    std::vector<std::vector<Link>> m_found;            ///< By task.
    std::atomic<bool> m_isCutOff = false;
};

/// The nearest sites to one, and the nearest in each direction. The depot is left out.
std::vector<int> neighboursOf(int site, const Lattice& lattice)
{
    constexpr int nearest = 12;   // Good routes mostly join close sites.
    constexpr int directions = 6; // Sectors, so that a cluster also links to those around it.
    const Point at = lattice.site(site);
    std::vector<std::pair<double, int>> others;
    others.reserve(lattice.siteCount());
    for (int other = 1; other < lattice.siteCount(); ++other) {
        if (lattice.gate(other) != lattice.gate(site)) {
            others.emplace_back(distance(at, lattice.site(other)), other);
        }
    }
    std::vector<int> found;
    std::bitset<directions> seen;
    // Few sites need more than the first two dozen, so the others are sorted only as far as they are read.
    std::ptrdiff_t sorted = 0;
    for (int rank = 0; rank < std::ssize(others) && (rank < nearest || !seen.all()); ++rank) {
        if (rank == sorted) {
            sorted = std::min(8 * sorted + 2 * nearest, std::ssize(others));
            std::ranges::partial_sort(others.begin() + rank, others.begin() + sorted, others.end());
        }
        const int other = others[rank].second;
        const double degrees = turnDegrees({1, 0}, lattice.site(other) - at) + 180;
        const int direction = static_cast<int>(degrees / 360 * directions) % directions;
        if (!seen[direction] || rank < nearest) {
            found.push_back(other);
        }
        seen.set(direction);
    }
    return found;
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

bool isEveryPair(std::span<const SitePair> pairs, const Lattice& lattice)
{
    return std::ssize(pairs) == lattice.siteCount() * (lattice.siteCount() - 1LL) / 2;
}

std::vector<SitePair> nearPairs(const Lattice& lattice, const Job& job)
{
    std::vector<std::vector<int>> neighbours(lattice.siteCount());
    job.quiet().forEach(lattice.siteCount() - 1,
                        [&](int index, int) { neighbours[index + 1] = neighboursOf(index + 1, lattice); });
    std::vector<SitePair> pairs;
    for (int site = 1; site < lattice.siteCount(); ++site) {
        pairs.emplace_back(0, site);
        for (const int other : neighbours[site]) {
            pairs.push_back(sitePair(site, other));
        }
    }
    std::ranges::sort(pairs);
    pairs.erase(std::ranges::unique(pairs).begin(), pairs.end());
    return pairs;
}

std::optional<std::vector<Link>> findDirectLinks(const MoveCosts& costs, std::span<const SitePair> pairs,
                                                 const Job& job)
{
    constexpr double firstPass = 0.8; // Its share of the progress shown.
    const Lattice& lattice = costs.lattice();
    std::vector<SearchTask> corridors =
        isEveryPair(pairs, lattice) ? planCorridors(lattice) : std::vector<SearchTask>();
    const bool hasCorridors = !corridors.empty();
    LinkFinder finder(costs, hasCorridors ? std::move(corridors) : planSearches(lattice, pairs), job);
    if (hasCorridors) {
        finder.searchInCorridors(job.part(0, firstPass));
    } else {
        finder.searchAllRound(job.part(0, firstPass));
    }
    return finder.finish(job.part(firstPass, 1));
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
