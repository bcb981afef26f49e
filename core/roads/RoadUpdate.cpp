#include "roads/RoadUpdate.h"

#include "roads/DirectRoads.h"
#include "roads/RoadSearch.h"
#include "roads/SharedRoads.h"

#include <ranges>
#include <utility>

namespace rigroute {
namespace {

/// Two gates, the lower cell first.
using Ends = std::pair<Cell, Cell>;

Ends endsOf(SitePair pair, const Lattice& lattice)
{
    return std::minmax({lattice.gate(pair.first).value(), lattice.gate(pair.second).value()});
}

Track reversed(const Track& track)
{
    Track back{track.to, track.from};
    std::ranges::transform(track.moves | std::views::reverse, std::back_inserter(back.moves), opposite);
    return back;
}

/// The earlier roads that are still the same lines on open ground.
std::map<Ends, Link> intactLinks(const MoveCosts& costs, const EarlierRoads& earlier, const Job& job)
{
    const Lattice& lattice = costs.lattice();
    const LatticeChange change(earlier.lattice, costs);
    const auto isIntact = [&](const Track& track) {
        Cell cell = track.from;
        return !change.hasMoved(cell) && std::ranges::all_of(track.moves, [&](Move move) {
            const Cell from = std::exchange(cell, lattice.neighbour(cell, move));
            return !change.hasMoved(cell) && change.isOpen(from, move);
        });
    };
    const bool hasLengths = change.keepsGrid() && earlier.lengths.size() == earlier.tracks.size();
    std::vector<std::optional<Link>> links(earlier.tracks.size());
    job.forEach(static_cast<int>(links.size()), [&](int index, int) {
        job.throwIfStopped();
        if (std::optional<Track> track = change.carried(earlier.tracks[index]); track && isIntact(*track)) {
            links[index] = hasLengths ? Link{std::move(*track), earlier.lengths[index]}
                                      : Link::along(std::move(*track), lattice);
        }
    });
    std::map<Ends, Link> byEnds;
    for (std::optional<Link>& link : links) {
        if (link) {
            const Ends ends = std::minmax(link->track.from, link->track.to);
            byEnds.emplace(ends, std::move(*link));
        }
    }
    return byEnds;
}

/// The roads from the depot to many sites pass near every place among them. The best road to one more site
/// follows one of them nearly all the way, so only the ground round that site is searched.
class DepotRoads {
public:
    DepotRoads(const MoveCosts& costs, std::span<const Link> links, const Job& job)
        : m_costs(costs), m_search(costs, job.stop)
    {
        const Cell depot = costs.lattice().gate(0).value();
        for (const Link& link : links) {
            if (link.track.from == depot || link.track.to == depot) {
                m_tracks.push_back(link.track.from == depot ? link.track : reversed(link.track));
            }
        }
    }

    std::size_t size() const { return m_tracks.size(); }

    /// None if no road reaches the gate.
    std::optional<Track> trackTo(Cell gate)
    {
        constexpr Cost leastReach = 200 * costPerCell;
        m_search.start(gate);
        for (Cost reach = leastReach;; reach *= 2) {
            m_search.spreadTo(reach);
            const bool isExhausted = m_search.frontier() <= reach;
            // A fork near the edge of the search may have a better one beyond it.
            if (const Fork fork = bestFork(); fork.track && (isExhausted || 3 * fork.nearest <= reach)) {
                Track track = reversed(m_search.trackTo(fork.cell));
                track.from = fork.track->from;
                track.moves.insert(track.moves.begin(), fork.track->moves.begin(),
                                   fork.track->moves.begin() + fork.moves);
                return track;
            }
            if (isExhausted) {
                return std::nullopt;
            }
        }
    }

private:
    /// Where a new road leaves one that is known.
    struct Fork {
        const Track* track = nullptr;
        int moves = 0; ///< Along it from the depot.
        Cell cell = 0;
        Cost cost = std::numeric_limits<Cost>::max();    ///< Of the whole new road.
        Cost nearest = std::numeric_limits<Cost>::max(); ///< The least cost from the gate to any known road.
    };

    Fork bestFork() const
    {
        Fork best;
        std::vector<Cell> cells;
        for (const Track& track : m_tracks) {
            cells.clear();
            appendCells(track, m_costs.lattice(), cells);
            while (!cells.empty() && !m_search.isSettled(cells.back())) {
                cells.pop_back();
            }
            Cost along = 0;
            for (int moves = 0; moves < std::ssize(cells); ++moves) {
                const Cell cell = cells[moves];
                const CostRow& turns = m_costs.turns(cell, moves > 0 ? track.moves[moves - 1] : noMove);
                if (m_search.isSettled(cell)) {
                    const Move heading = m_search.heading(cell);
                    const Cost rest =
                        m_search.cost(cell) + (heading == noMove ? 0 : turns.of[opposite(heading)]);
                    best = along + rest < best.cost ? Fork{&track, moves, cell, along + rest, best.nearest}
                                                    : best;
                    best.nearest = std::min(best.nearest, m_search.cost(cell));
                }
                if (moves + 1 < std::ssize(cells)) {
                    along += m_costs.from(cell).of[track.moves[moves]] + turns.of[track.moves[moves]];
                }
            }
        }
        return best;
    }

    const MoveCosts& m_costs;
    RoadSearch m_search;
    std::vector<Track> m_tracks; ///< Each from the depot.
};

/// Gives the depot's pairs among `missing` their roads, if they are few and its other roads are many.
void branchFromDepotRoads(const MoveCosts& costs, std::vector<SitePair>& missing, std::vector<Link>& links,
                          const Job& job)
{
    constexpr std::size_t leastRoads = 100;  // Fewer leave too much ground between them.
    constexpr std::ptrdiff_t mostPairs = 20; // More take as long as one search from the depot.
    const auto isOfDepot = [](SitePair pair) { return pair.first == 0; };
    if (const auto count = std::ranges::count_if(missing, isOfDepot); count == 0 || count > mostPairs) {
        return;
    }
    DepotRoads roads(costs, links, job);
    std::erase_if(missing, [&](SitePair pair) {
        const std::optional<Track> track = isOfDepot(pair) && roads.size() >= leastRoads
                                               ? roads.trackTo(costs.lattice().gate(pair.second).value())
                                               : std::nullopt;
        if (track) {
            links.push_back(Link::along(*track, costs.lattice()));
        }
        return track.has_value();
    });
}

/// The moves of the earlier network that are still open, less those that close a loop. A network holds every
/// existing road, so those are added last.
RoadTree piecesOf(const EarlierRoads& earlier, const LatticeChange& change, const Lattice& lattice)
{
    std::vector<std::pair<Cell, Move>> moves;
    for (const Track& stored : earlier.tracks) {
        const Track track = change.carried(stored).value_or(Track());
        for (Cell cell = track.from; const Move move : track.moves) {
            if (change.isOpen(cell, move)) {
                moves.emplace_back(cell, move);
            }
            cell = lattice.neighbour(cell, move);
        }
    }
    std::ranges::stable_partition(
        moves, [&](const auto& each) { return !lattice.isExisting(each.first, each.second); });

    std::unordered_map<Cell, Cell> parents; // Of the cells that do not stand for their piece.
    const auto pieceOf = [&](Cell cell) {
        Cell root = cell;
        while (parents.contains(root)) {
            root = parents[root];
        }
        while (cell != root) {
            cell = std::exchange(parents[cell], root);
        }
        return root;
    };
    RoadTree pieces(lattice);
    for (const auto& [cell, move] : moves) {
        const Cell one = pieceOf(cell);
        if (const Cell other = pieceOf(lattice.neighbour(cell, move)); other != one) {
            parents[other] = one;
            pieces.add(cell, move);
        }
    }
    return pieces;
}

} // namespace

std::optional<std::vector<Link>> updateDirectLinks(const MoveCosts& costs, std::span<const SitePair> pairs,
                                                   const EarlierRoads& earlier, const Job& job)
{
    std::map<Ends, Link> intact = intactLinks(costs, earlier, job.part(0, 0.2));
    std::vector<Link> links;
    std::vector<SitePair> missing;
    std::set<Ends> seen; // Sites may share a gate.
    for (const SitePair& pair : pairs) {
        const Ends ends = endsOf(pair, costs.lattice());
        if (ends.first == ends.second || !seen.insert(ends).second) {
            continue;
        }
        if (const auto found = intact.find(ends); found != intact.end()) {
            links.push_back(std::move(found->second));
        } else {
            missing.push_back(pair);
        }
    }
    // Where every pair has a road, the one search from a new site passes the depot anyway.
    if (!isEveryPair(pairs, costs.lattice())) {
        branchFromDepotRoads(costs, missing, links, job);
    }
    std::optional<std::vector<Link>> found = findDirectLinks(costs, missing, job.part(0.2, 1));
    if (!found) {
        return std::nullopt;
    }
    std::ranges::move(*found, std::back_inserter(links));
    return links;
}

std::optional<std::vector<Link>> updateSharedLinks(const MoveCosts& costs, const EarlierRoads& earlier,
                                                   const Job& job)
{
    const LatticeChange change(earlier.lattice, costs);
    return completeSharedLinks(costs, piecesOf(earlier, change, costs.lattice()),
                               {change.movedCells().begin(), change.movedCells().end()}, job);
}

} // namespace rigroute
