#include "earthworks/designer/Corridors.h"

#include "base/Collect.h"
#include "earthworks/designer/PadSiting.h"
#include "earthworks/designer/Spacing.h"
#include "roads/RoadSearch.h"
#include "roads/SharedRoads.h"

#include <utility>

namespace rigroute::designer {
namespace {

/// The prices of the design, as the grid search takes them: in metres of road on level ground.
RoadRules gridRules(const Landscape& land, const Guesses& guessed)
{
    const DesignRules& rules = land.rules;
    const Formation& formation = rules.formation;

    const double metre = rules.clearingPrice + rules.earthPrice * formation.roadWidth * guessed.roughness;
    const double earth = rules.earthPrice / metre;
    return {.layout = RoadLayout::Designed,
            .maxGrade = rules.maxGrade,
            .excessCost = guessed.bumpLength * formation.roadWidth * earth + 1 / rules.maxGrade.ratio(),
            .turnCost = guessed.turnRadii * rules.minRadius,
            .sideSlopeCost = earth * formation.roadWidth * formation.roadWidth / 4,
            .maxSideSlope = land.brief.maxSideSlope,
            .crossingCost = guessed.crossingShare * rules.crossingPrice / metre,
            .batter = (formation.cutBatter + formation.fillBatter) / 2,
            .junctionCost = guessed.junctionSides * rules.turningSize()};
}

double clearanceOn(const Lattice& lattice, const Landscape& land)
{
    return std::max(land.rules.formation.roadWidth + 4, 0.75 * lattice.cellSize());
}

/// Where the grid search looks for a pad.
Point placeOf(const DraftPad& pad, const Landscape& land)
{
    const auto join = std::ranges::find(pad.stops, Stop::noSite, &Stop::site);
    if (join != pad.stops.end()) {
        return join->at;
    }
    const Point centre = pad.square.centre;
    const Point stop = pad.stops.front().at;
    const Constraints& constraints = land.brief.constraints;
    const bool isOpen = pad.isDrillPad() && !constraints.touchesNoGo(stop, centre) &&
                        !constraints.isOutsideLease(centre) &&
                        !std::isnan(land.brief.terrain.heightAt(centre));
    return isOpen ? centre : stop;
}

/// A link's track, cut where it changes between new road and existing road.
std::vector<std::pair<Track, bool>> stretchesOf(const Track& track, const Lattice& lattice)
{
    std::vector<std::pair<Track, bool>> stretches;
    for (Cell cell = track.from; const Move move : track.moves) {
        const bool isExisting = lattice.isExisting(cell, move);
        if (stretches.empty() || stretches.back().second != isExisting) {
            stretches.emplace_back(Track{.from = cell}, isExisting);
        }
        cell = lattice.neighbour(cell, move);
        stretches.back().first.moves.push_back(move);
        stretches.back().first.to = cell;
    }
    return stretches;
}

/// The pads on existing roads that are needed, and then the depot's, if that is on none.
std::vector<int> rootsOf(const std::vector<DraftPad>& pads, const std::vector<std::vector<int>>& corridorsAt)
{
    std::vector<int> roots;
    for (int pad = 0; pad < std::ssize(pads); ++pad) {
        if (pads[pad].joinsExistingRoad() && (pads[pad].isDrillPad() || !corridorsAt[pad].empty())) {
            roots.push_back(pad);
        }
    }
    if (!pads.front().joinsExistingRoad()) {
        roots.push_back(0);
    }
    return roots;
}

class Drafter {
public:
    Drafter(const Landscape& land, const Lattice& lattice, std::vector<DraftPad> pads)
        : m_land(land), m_lattice(lattice), m_draft{std::move(pads)}
    {
        for (int pad = 0; pad < lattice.siteCount(); ++pad) {
            // On a coarse grid, two pads may have one cell.
            if (const auto [owner, isNew] = m_padAt.try_emplace(lattice.gate(pad).value(), pad); !isNew) {
                m_corridors.push_back({owner->second, pad, {lattice.site(owner->second), lattice.site(pad)}});
            }
        }
    }

    Draft operator()(const std::vector<Link>& links)
    {
        std::map<Cell, Point> existingEnds;
        for (const Link& link : links) {
            for (const auto& [track, isExisting] : stretchesOf(link.track, m_lattice)) {
                Road road = m_lattice.drape(track);
                if (!isExisting) {
                    const int from = padAt(track.from, road.points.front().at);
                    m_corridors.push_back({from, padAt(track.to, road.points.back().at), road.line()});
                    continue;
                }
                for (RoadPoint& point : road.points) {
                    point.z = roundToMillimetre(m_land.existingLevel(point.at));
                }
                existingEnds[track.from] = road.points.front().at;
                existingEnds[track.to] = road.points.back().at;
                m_draft.existingRoads.push_back(std::move(road));
            }
        }
        for (const auto& [cell, at] : existingEnds) {
            if (const auto pad = m_padAt.find(cell); pad != m_padAt.end()) {
                std::erase_if(m_draft.pads[pad->second].stops,
                              [](const Stop& stop) { return stop.site == Stop::noSite; });
                joinToExisting(m_draft.pads[pad->second], m_land, at);
            }
        }
        while (mergeNearJunction()) {
        }
        orderOutwards();
        return std::move(m_draft);
    }

private:
    struct Corridor {
        int from;
        int to;
        Line line;

        void reverse()
        {
            std::swap(from, to);
            std::ranges::reverse(line);
        }
    };

    int padAt(Cell cell, Point place)
    {
        const auto [entry, isNew] = m_padAt.try_emplace(cell, m_draft.pads.size());
        if (isNew) {
            m_draft.pads.push_back(turningPlace(m_land, place));
        }
        return entry->second;
    }

    /// Moves one junction onto a pad or a junction that is too near to leave a road between them.
    bool mergeNearJunction()
    {
        const auto isJunction = [this](int pad) { return m_draft.pads[pad].stops.empty(); };
        const auto roomIn = [&](const Corridor& corridor) {
            return isJunction(corridor.from) || isJunction(corridor.to)
                       ? lengthOf(corridor.line) - m_draft.pads[corridor.from].square.half -
                             m_draft.pads[corridor.to].square.half
                       : infinity;
        };
        const auto shortest = std::ranges::min_element(m_corridors, {}, roomIn);
        if (shortest == m_corridors.end() || roomIn(*shortest) > 2 * m_land.rules.minRadius) {
            return false;
        }
        Corridor stem = *shortest;
        m_corridors.erase(shortest);
        if (!isJunction(stem.from)) {
            stem.reverse();
        }
        for (Corridor& corridor : m_corridors) {
            if (corridor.from == stem.from) {
                corridor.reverse();
            }
            if (corridor.to == stem.from) {
                corridor.to = stem.to;
                corridor.line.insert(corridor.line.end(), stem.line.begin() + 1, stem.line.end());
            }
        }
        return true;
    }

    /// Turns the corridors into roads, outwards from the existing roads or else from the depot, and drops the
    /// turning places that no new road meets.
    void orderOutwards()
    {
        const std::vector<DraftPad> pads = std::exchange(m_draft.pads, {});
        std::vector<std::vector<int>> corridorsAt(pads.size());
        for (int index = 0; index < std::ssize(m_corridors); ++index) {
            corridorsAt[m_corridors[index].from].push_back(index);
            corridorsAt[m_corridors[index].to].push_back(index);
        }
        std::vector<int> order;
        std::vector<int> numbers(pads.size(), -1);
        const auto number = [&](int pad) {
            if (numbers[pad] < 0) {
                numbers[pad] = static_cast<int>(order.size());
                order.push_back(pad);
                m_draft.pads.push_back(pads[pad]);
                // Between two fixed levels, a short road could not keep to its grade.
                m_draft.pads.back().isLevelFixed =
                    pads[pad].joinsExistingRoad() || (pads[pad].isLevelFixed && order.size() == 1);
            }
            return numbers[pad];
        };
        std::size_t next = 0;
        for (const int root : rootsOf(pads, corridorsAt)) {
            number(root);
            for (; next < order.size(); ++next) {
                for (const int index : corridorsAt[order[next]]) {
                    Corridor& corridor = m_corridors[index];
                    if (corridor.from != order[next]) {
                        corridor.reverse();
                    }
                    if (!corridor.line.empty()) {
                        m_draft.roads.push_back(
                            {nodesAlong(corridor.line, pads[corridor.from], pads[corridor.to], m_land),
                             number(corridor.from), number(corridor.to)});
                        corridor.line.clear();
                    }
                }
            }
        }
    }

    const Landscape& m_land;
    const Lattice& m_lattice;
    Draft m_draft;
    std::map<Cell, int> m_padAt;
    std::vector<Corridor> m_corridors;
};

} // namespace

std::optional<Draft> layCorridors(const Landscape& land, std::vector<DraftPad> pads, const Guesses& guessed,
                                  const Job& job)
{
    Constraints constraints = land.brief.constraints;
    constraints.watercourses = land.streams;
    const Lattice lattice(land.brief.terrain, constraints,
                          collect(pads, [&](const DraftPad& pad) { return placeOf(pad, land); }));
    if (!lattice.hasAllGates()) {
        return std::nullopt;
    }
    MoveCosts costs(lattice, constraints, gridRules(land, guessed), job.part(0, 0.1));
    costs.keepClear(constraints, clearanceOn(lattice, land));
    constexpr int passes = 3; // Later ones save less than the grid's guesses are wrong by.
    const std::optional<std::vector<Link>> links = findSharedLinks(costs, job.part(0.1, 1), passes);
    if (!links) {
        return std::nullopt;
    }
    return Drafter(land, lattice, std::move(pads))(*links);
}

std::optional<Line> corridorThrough(const Landscape& land, const Line& places,
                                    const std::vector<Area>& avoided, const Guesses& guessed, const Job& job)
{
    Constraints constraints{land.brief.constraints.noGo, {}, land.streams, land.brief.constraints.lease};
    constraints.noGo.insert(constraints.noGo.end(), avoided.begin(), avoided.end());
    const double margin = std::max(lengthOf(places) / 2, 25 * land.brief.terrain.grid().cellSize);
    const Lattice lattice(land.brief.terrain.cropped(Box::around(places).grown(margin)), constraints, places);
    if (!lattice.hasAllGates()) {
        return std::nullopt;
    }
    MoveCosts costs(lattice, constraints, gridRules(land, guessed), job);
    costs.keepClear(constraints, clearanceOn(lattice, land));
    RoadSearch search(costs, job.stop);
    Line line{places.front()};
    for (int next = 1; next < lattice.siteCount(); ++next) {
        const Cell end = lattice.gate(next).value();
        search.start(lattice.gate(next - 1).value());
        if (!search.reach(end)) {
            return std::nullopt;
        }
        std::ranges::copy(lattice.drape(search.trackTo(end)).line(), std::back_inserter(line));
        line.push_back(places[next]);
    }
    const auto isSame = [](Point a, Point b) { return distance(a, b) < 0.01; };
    line.erase(std::ranges::unique(line, isSame).begin(), line.end());
    return line;
}

} // namespace rigroute::designer
