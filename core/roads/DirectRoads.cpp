#include "DirectRoads.h"

#include "RoadSearch.h"

#include <algorithm>
#include <atomic>
#include <numbers>
#include <set>

namespace rigroute {
namespace {

struct Errand {
    Cell source;
    std::vector<Cell> targets;
};

/// The ground that a search covers to reach a gate `radius` cells away, as far as the grid has any.
double sweptArea(const Lattice& lattice, Cell source, double radius)
{
    const Grid& grid = lattice.terrain().grid();
    const Point at = lattice.centre(source);
    const Box swept =
        Box{at, at}.grown(0.9 * radius).clippedTo({{0, 0}, {1.0 * grid.columns, 1.0 * grid.rows}});
    return swept.width() * swept.height();
}

/// Gives each pair to one of its ends. A search runs until its farthest target, so the next source is
/// always the one that serves the most pairs for the ground it covers. Longest errands come first.
std::vector<Errand> planErrands(const Lattice& lattice, std::span<const SitePair> pairs)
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
    std::vector<Errand> errands;
    const auto send = [&](Cell source) {
        errands.push_back({source, {open[source].begin(), open[source].end()}});
        open[source].clear();
        rate(source);
        for (const Cell target : errands.back().targets) {
            open[target].erase(source);
            rate(target);
        }
    };
    for (const auto& [source, targets] : open) {
        rate(source);
    }
    send(depot);
    while (!areaPerPair.empty()) {
        send(
            std::ranges::min_element(areaPerPair, {}, [](const auto& entry) { return entry.second; })->first);
    }
    return errands;
}

/// A search for each thread, made when the thread first needs it.
class Searches {
public:
    Searches(const MoveCosts& costs, const Job& job)
        : m_costs(costs), m_stop(job.stop), m_searches(job.threadCount())
    {
    }

    RoadSearch& startAt(Cell source, int worker)
    {
        RoadSearch& search =
            m_searches[worker] ? *m_searches[worker] : m_searches[worker].emplace(m_costs, m_stop);
        search.start(source);
        return search;
    }

private:
    const MoveCosts& m_costs;
    std::stop_token m_stop;
    std::vector<std::optional<RoadSearch>> m_searches;
};

/// With one label per cell, a search cannot plan its turns for the approach to its target. On a short road
/// that approach is much of the cost, so it is searched from the other end too, and the cheaper one kept.
void improveShortLinks(std::vector<Link>& links, const MoveCosts& costs, Searches& searches, const Job& job)
{
    constexpr std::size_t mostMoves = 40;
    std::map<Cell, std::vector<Link*>> byEnd;
    for (Link& link : links) {
        if (link.track.moves.size() <= mostMoves) {
            byEnd[link.track.to].push_back(&link);
        }
    }
    const std::vector ends(byEnd.begin(), byEnd.end());
    job.forEach(static_cast<int>(ends.size()), [&](int index, int worker) {
        RoadSearch& search = searches.startAt(ends[index].first, worker);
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
    constexpr int nearest = 12;
    constexpr int directions = 6;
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
    const std::vector<Errand> errands = planErrands(costs.lattice(), pairs);
    std::vector<std::vector<Link>> found(errands.size());
    Searches searches(costs, job);
    std::atomic<bool> cutOff = false;
    job.part(0, 0.8).forEach(static_cast<int>(errands.size()), [&](int index, int worker) {
        RoadSearch& search = searches.startAt(errands[index].source, worker);
        for (const Cell target : errands[index].targets) {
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
    improveShortLinks(links, costs, searches, job.part(0.8, 1));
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
