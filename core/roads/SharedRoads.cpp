#include "roads/SharedRoads.h"

#include "roads/RoadSearch.h"
#include "roads/RoadTree.h"

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <bit>
#include <set>

namespace rigroute {
namespace {

/// The sites after the depot, each next one the nearest to any before it.
std::vector<int> joiningOrder(const Lattice& lattice)
{
    std::vector<std::pair<double, int>> waiting;
    for (int site = 1; site < lattice.siteCount(); ++site) {
        waiting.emplace_back(infinity, site);
    }
    std::vector<int> order;
    for (int last = 0; !waiting.empty(); order.push_back(last)) {
        for (auto& [gap, site] : waiting) {
            gap = std::min(gap, distance(lattice.site(site), lattice.site(last)));
        }
        const auto nearest = std::ranges::min_element(waiting);
        last = nearest->second;
        waiting.erase(nearest);
    }
    return order;
}

/// A way to join the parts of a tree again.
struct Repair {
    Cost cost = 0;
    std::vector<Track> tracks;
};

class TreeBuilder {
public:
    TreeBuilder(const MoveCosts& costs, const Job& job)
        : m_costs(costs),
          m_job(job.quiet()),
          m_tree(costs.lattice()),
          m_searches{RoadSearch(costs, job.stop), RoadSearch(costs, job.stop), RoadSearch(costs, job.stop)}
    {
    }

    bool grow()
    {
        const Lattice& lattice = m_costs.lattice();
        const auto isJoined = [&, depot = lattice.gate(0).value()](Cell cell) {
            return cell == depot || m_tree.contains(cell);
        };
        RoadSearch& search = m_searches[0];
        for (const int site : joiningOrder(lattice)) {
            search.start(lattice.gate(site).value());
            std::optional<Cell> end;
            while (!end) {
                const std::span<const Cell> settled = search.advance();
                if (settled.empty()) {
                    return false;
                }
                for (const Cell cell : settled) {
                    if (isJoined(cell) && (!end || costInto(search, cell) < costInto(search, *end))) {
                        end = cell;
                    }
                }
            }
            m_tree.add(search.trackTo(*end));
        }
        return true;
    }

    void improve(int mostPasses, const Job& job)
    {
        bool changed = true;
        for (int pass = 0; changed && pass < mostPasses; ++pass) {
            changed = false;
            const std::vector<Cell> keyNodes = m_tree.keyNodes();
            for (std::size_t i = 0; i < keyNodes.size(); ++i) {
                changed = (m_tree.isKeyNode(keyNodes[i]) && improveAt(keyNodes[i])) || changed;
                const double done = static_cast<double>(i) / static_cast<double>(keyNodes.size());
                job.report(1 - std::exp2(-(pass + done)));
            }
        }
    }

    std::vector<Link> finish()
    {
        const Lattice& lattice = m_costs.lattice();
        for (const auto& [cell, moves] : lattice.existingMoves()) {
            for (MoveSet left = moves; left != 0; left &= left - 1) {
                if (const int move = std::countr_zero(left);
                    m_costs.from(cell).of[move] != CostRow::blocked) {
                    m_tree.add(cell, move);
                }
            }
        }
        std::vector<Link> links;
        for (Track& branch : m_tree.branches()) {
            links.push_back(Link::along(std::move(branch), lattice));
        }
        return links;
    }

private:
    /// What it costs that a track ends on a cell of the tree. Only one that makes a junction pays.
    Cost joining(Cell cell) const
    {
        return m_tree.degree(cell) == 2 && !m_tree.isGate(cell) ? m_costs.junction(cell) : 0;
    }

    Cost costInto(const RoadSearch& search, Cell cell) const { return search.cost(cell) + joining(cell); }

    /// What the junctions at the ends of tracks add to the tree, which does not have the tracks.
    Cost junctionsOf(const std::vector<Track>& tracks) const
    {
        std::map<Cell, int> ends;
        for (const Track& track : tracks) {
            if (!track.moves.empty()) {
                ++ends[track.from];
                ++ends[track.to];
            }
        }
        Cost sum = 0;
        for (const auto& [cell, count] : ends) {
            if (const int degree = m_tree.degree(cell);
                degree < 3 && degree + count >= 3 && !m_tree.isGate(cell)) {
                sum += m_costs.junction(cell);
            }
        }
        return sum;
    }

    bool improveAt(Cell keyNode)
    {
        const std::vector<Track> branches = m_tree.branchesFrom(keyNode);
        for (const Track& branch : branches) {
            if (branch.from < branch.to && replace({branch}, {branch.from, branch.to})) {
                return true;
            }
        }
        if (branches.size() == 3 && !m_tree.isGate(keyNode)) {
            return replace(branches, {branches[0].to, branches[1].to, branches[2].to});
        }
        for (std::size_t a = 0; a < branches.size(); ++a) {
            for (std::size_t b = 0; b < a; ++b) {
                if (replace({branches[a], branches[b]}, {keyNode, branches[a].to, branches[b].to})) {
                    return true;
                }
            }
        }
        return false;
    }

    /// Takes out `old`, which leaves a part of the tree at each of `ends`, and joins the parts more cheaply
    /// if it can. Only what lies near the ends is searched, so the work does not grow with the tree.
    bool replace(const std::vector<Track>& old, const std::vector<Cell>& ends)
    {
        constexpr std::size_t cellsPerPart = 250; // Bounds the work of one replacement.
        Cost budget = 0;
        for (const Track& track : old) {
            budget += m_costs.of(track);
            m_tree.remove(track);
        }
        budget += junctionsOf(old);
        std::vector<std::vector<Cell>> parts;
        parts.reserve(ends.size());
        for (const Cell end : ends) {
            parts.push_back(m_tree.cellsNear(end, cellsPerPart));
        }
        std::ranges::stable_sort(parts, {}, &std::vector<Cell>::size);

        Repair repair{budget};
        if (m_tried.insert(boost::hash_value(std::tie(parts, budget))).second) {
            repair = parts.size() == 2 ? joinTwo(parts[0], parts[1], budget) : joinThree(parts, budget);
        }
        constexpr Cost leastSaving = costPerCell / 8; // A smaller gain is not worth another pass.
        const bool saves =
            repair.cost + junctionsOf(repair.tracks) + leastSaving < budget && lay(repair.tracks);
        if (!saves) {
            std::ranges::for_each(old, [this](const Track& track) { m_tree.add(track); });
        }
        return saves;
    }

    /// The cheapest settled track into `part`, or a repair that costs the whole budget.
    Repair trackInto(const RoadSearch& search, const std::vector<Cell>& part, Cost budget) const
    {
        const Cell nearest = std::ranges::min(part, {}, [&](Cell cell) { return costInto(search, cell); });
        return search.isSettled(nearest) ? Repair{search.cost(nearest), {search.trackTo(nearest)}}
                                         : Repair{budget};
    }

    Repair joinTwo(const std::vector<Cell>& smaller, const std::vector<Cell>& larger, Cost budget)
    {
        m_searches[0].start(smaller);
        m_searches[0].spreadTo(budget);
        return trackInto(m_searches[0], larger, budget);
    }

    /// The cheaper of the best fork and the best two separate tracks.
    Repair joinThree(const std::vector<std::vector<Cell>>& parts, Cost budget)
    {
        std::vector<Cell> candidates;
        m_job.forEach(3, [&](int part, int) {
            RoadSearch& search = m_searches[part];
            search.start(parts[part]);
            for (auto settled = search.advance(); !settled.empty(); settled = search.advance()) {
                if (part == 0) {
                    candidates.insert(candidates.end(), settled.begin(), settled.end());
                }
                if (search.frontier() > budget) {
                    break;
                }
            }
        });

        std::array paths{trackInto(m_searches[0], parts[1], budget),
                         trackInto(m_searches[0], parts[2], budget),
                         trackInto(m_searches[1], parts[2], budget)};
        std::ranges::stable_sort(paths, {}, &Repair::cost);
        const auto forkCost = [this](Cell cell) {
            return m_searches[0].cost(cell) + m_searches[1].cost(cell) + m_searches[2].cost(cell);
        };
        const Cell fork = std::ranges::min(
            candidates, {}, [&](Cell cell) { return forkCost(cell) + m_costs.junction(cell); });
        std::ranges::move(paths[1].tracks, std::back_inserter(paths[0].tracks));
        if (forkCost(fork) + m_costs.junction(fork) <
            std::min(budget, paths[0].cost + paths[1].cost + junctionsOf(paths[0].tracks))) {
            return {forkCost(fork),
                    {m_searches[0].trackTo(fork), m_searches[1].trackTo(fork), m_searches[2].trackTo(fork)}};
        }
        return {paths[0].cost + paths[1].cost, std::move(paths[0].tracks)};
    }

    /// Adds the tracks, unless they would close a loop.
    bool lay(const std::vector<Track>& tracks)
    {
        const bool isFork = tracks.size() == 3;
        const auto startsAtFork = [](const Track& track) { return track.moves.empty(); };
        if (isFork && (m_tree.contains(tracks[0].to) || m_tree.isGate(tracks[0].to)) &&
            std::ranges::none_of(tracks, startsAtFork)) {
            return false;
        }
        for (auto track = tracks.begin(); track != tracks.end(); ++track) {
            if (m_tree.wouldLoop(*track)) {
                std::for_each(tracks.begin(), track, [this](const Track& laid) { m_tree.remove(laid); });
                return false;
            }
            m_tree.add(*track);
        }
        return true;
    }

    const MoveCosts& m_costs;
    Job m_job;
    RoadTree m_tree;
    std::array<RoadSearch, 3> m_searches;
    std::set<std::size_t> m_tried; ///< The same parts need not be searched again in a later pass.
};

} // namespace

std::optional<std::vector<Link>> findSharedLinks(const MoveCosts& costs, const Job& job, int mostPasses)
{
    TreeBuilder builder(costs, job);
    if (!builder.grow()) {
        return std::nullopt;
    }
    builder.improve(mostPasses, job);
    return builder.finish();
}

} // namespace rigroute
