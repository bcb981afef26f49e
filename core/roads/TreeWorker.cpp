#include "roads/TreeWorker.h"

#include <boost/container_hash/hash.hpp>

#include <algorithm>

namespace rigroute {

TreeWorker::TreeWorker(const MoveCosts& costs, RoadTree tree, const std::stop_token& stop)
    : m_costs(costs),
      m_tree(std::move(tree)),
      m_searches{RoadSearch(costs, stop), RoadSearch(costs, stop), RoadSearch(costs, stop)},
      m_gaps(costs.lattice())
{
}

void TreeWorker::apply(const Replacement& replacement)
{
    std::ranges::for_each(replacement.removed, [this](const Track& track) { m_tree.remove(track); });
    std::ranges::for_each(replacement.added, [this](const Track& track) { m_tree.add(track); });
}

std::optional<Track> TreeWorker::cheapestJoin(std::span<const Cell> sources,
                                              const std::function<bool(Cell)>& isEnd)
{
    RoadSearch& search = m_searches[0];
    search.start(sources);
    std::optional<Cell> end;
    while (!end) {
        const std::span<const Cell> settled = search.advance();
        if (settled.empty()) {
            return std::nullopt;
        }
        for (const Cell cell : settled) {
            if (isEnd(cell) && (!end || costInto(search, cell) < costInto(search, *end))) {
                end = cell;
            }
        }
    }
    return search.trackTo(*end);
}

/// The cost of a track that ends on a cell of the tree. Only one that makes a junction pays for it.
Cost TreeWorker::costInto(const RoadSearch& search, Cell cell) const
{
    const Cost junction = m_costs.junction(cell);
    const bool pays = junction > 0 && m_tree.degree(cell) == 2 && !m_tree.isGate(cell);
    return search.cost(cell) + (pays ? junction : 0);
}

/// What the junctions at the ends of tracks add to the tree, which does not have the tracks.
Cost TreeWorker::junctionsOf(const std::vector<Track>& tracks) const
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

Attempt TreeWorker::attempt(Cell keyNode, const TriedParts& tried)
{
    Attempt made{.seen = {keyNode}};
    if (!m_tree.isKeyNode(keyNode)) {
        return made;
    }
    const std::vector<Track> branches = m_tree.branchesFrom(keyNode);
    for (const Track& branch : branches) {
        appendCells(branch, m_costs.lattice(), made.seen);
    }
    for (const Track& branch : branches) {
        if (branch.from < branch.to && replace({branch}, {branch.from, branch.to}, tried, made)) {
            return made;
        }
    }
    if (branches.size() == 3 && !m_tree.isGate(keyNode)) {
        replace(branches, {branches[0].to, branches[1].to, branches[2].to}, tried, made);
        return made;
    }
    for (std::size_t a = 0; a < branches.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            if (replace({branches[a], branches[b]}, {keyNode, branches[a].to, branches[b].to}, tried, made)) {
                return made;
            }
        }
    }
    return made;
}

/// Without `old`, there is a part of the tree at each of `ends`. True if they can be joined more cheaply.
/// Only what lies near the ends is searched, so the work does not grow with the tree.
bool TreeWorker::replace(const std::vector<Track>& old, const std::vector<Cell>& ends,
                         const TriedParts& tried, Attempt& attempt)
{
    constexpr std::size_t cellsPerPart = 250; // Bounds the work of one replacement.
    Cost budget = 0;
    for (const Track& track : old) {
        budget += m_costs.of(track);
        m_tree.remove(track);
    }
    budget += junctionsOf(old);
    Parts parts;
    for (const Cell end : ends) {
        parts.push_back(m_tree.cellsNear(end, cellsPerPart));
        attempt.seen.insert(attempt.seen.end(), parts.back().begin(), parts.back().end());
    }
    std::ranges::stable_sort(parts, {}, &std::vector<Cell>::size);

    Repair repair{budget};
    if (const std::size_t hash = boost::hash_value(std::tie(parts, budget)); !tried.contains(hash)) {
        attempt.tried.push_back(hash);
        m_gaps.setParts(parts);
        repair = parts.size() == 2 ? joinTwo(parts, budget) : joinThree(parts, budget);
    }
    for (const Track& track : repair.tracks) {
        appendCells(track, m_costs.lattice(), attempt.seen);
    }
    constexpr Cost leastSaving = costPerCell / 8; // A smaller gain is not worth another pass.
    if (repair.cost + junctionsOf(repair.tracks) + leastSaving < budget && !closesLoop(repair.tracks)) {
        attempt.replacement = {old, std::move(repair.tracks)};
    }
    apply({.added = old});
    return attempt.replacement.has_value();
}

/// The cheapest settled track into `part`, or a repair that costs the whole budget.
TreeWorker::Repair TreeWorker::trackInto(const RoadSearch& search, const std::vector<Cell>& part,
                                         Cost budget) const
{
    const Cell nearest = std::ranges::min(part, {}, [&](Cell cell) { return costInto(search, cell); });
    return search.isSettled(nearest) ? Repair{search.cost(nearest), {search.trackTo(nearest)}}
                                     : Repair{budget};
}

/// The search is from the smaller part, which is the first.
TreeWorker::Repair TreeWorker::joinTwo(const Parts& parts, Cost budget)
{
    m_searches[0].start(
        parts[0], [this, budget](Cell cell, Cost cost) { return cost + m_gaps.from(cell)[1] <= budget; });
    m_searches[0].spreadTo(budget);
    return trackInto(m_searches[0], parts[1], budget);
}

/// The cheaper of the best fork and the best two separate tracks. Each search leaves out the cells through
/// which neither can be within the budget.
TreeWorker::Repair TreeWorker::joinThree(const Parts& parts, Cost budget)
{
    // For each part, the least that a track between the other two can cost.
    PartGaps::Gaps across{budget, budget, budget};
    for (const Cell cell : parts[0]) {
        across[2] = std::min(across[2], m_gaps.from(cell)[1]);
        across[1] = std::min(across[1], m_gaps.from(cell)[2]);
    }
    for (const Cell cell : parts[1]) {
        across[0] = std::min(across[0], m_gaps.from(cell)[2]);
    }
    const auto leastFork = [](Cost toOne, Cost toOther, Cost between) {
        return std::max({toOne, toOther, (toOne + toOther + between) / 2});
    };

    std::vector<Cell> forks;
    m_searches[0].start(parts[0], [&](Cell cell, Cost cost) {
        const PartGaps::Gaps& gaps = m_gaps.from(cell);
        return cost +
                   std::min({leastFork(gaps[1], gaps[2], across[0]), gaps[1] + std::min(across[0], across[1]),
                             gaps[2] + std::min(across[0], across[2])}) <=
               budget;
    });
    m_searches[0].spreadTo(budget, &forks);
    std::array paths{trackInto(m_searches[0], parts[1], budget), trackInto(m_searches[0], parts[2], budget),
                     Repair{}};

    const Cost cheaperPath = std::min(paths[0].cost, paths[1].cost);
    m_searches[1].start(parts[1], [&](Cell cell, Cost cost) {
        const PartGaps::Gaps& gaps = m_gaps.from(cell);
        return cost + std::min(leastFork(gaps[0], gaps[2], across[1]), gaps[2] + cheaperPath) <= budget;
    });
    m_searches[1].spreadTo(budget);
    paths[2] = trackInto(m_searches[1], parts[2], budget);
    std::ranges::stable_sort(paths, {}, &Repair::cost);
    const Cost toBeat = paths[0].cost + paths[1].cost;
    std::ranges::move(paths[1].tracks, std::back_inserter(paths[0].tracks));
    const Cost forkBudget = std::min(budget, toBeat + junctionsOf(paths[0].tracks));

    // The third search need go only as far as the cheapest meeting of the other two leaves it to.
    const auto twoLegs = [this](Cell cell) {
        return m_searches[0].cost(cell) + m_searches[1].cost(cell) + m_costs.junction(cell);
    };
    Cost leastTwoLegs = forkBudget;
    std::erase_if(forks, [&](Cell cell) { return twoLegs(cell) + m_gaps.from(cell)[2] >= forkBudget; });
    std::ranges::for_each(forks, [&](Cell cell) { leastTwoLegs = std::min(leastTwoLegs, twoLegs(cell)); });
    if (!forks.empty()) {
        m_searches[2].start(parts[2], [&](Cell cell, Cost cost) {
            const PartGaps::Gaps& gaps = m_gaps.from(cell);
            return cost + leastFork(gaps[0], gaps[1], across[2]) <= forkBudget;
        });
        m_searches[2].spreadTo(forkBudget - leastTwoLegs);
        const Cell fork =
            std::ranges::min(forks, {}, [&](Cell cell) { return twoLegs(cell) + m_searches[2].cost(cell); });
        if (const Cost cost = twoLegs(fork) + m_searches[2].cost(fork); cost < forkBudget) {
            return {cost - m_costs.junction(fork),
                    {m_searches[0].trackTo(fork), m_searches[1].trackTo(fork), m_searches[2].trackTo(fork)}};
        }
    }
    return {toBeat, std::move(paths[0].tracks)};
}

bool TreeWorker::closesLoop(const std::vector<Track>& tracks)
{
    const bool isFork = tracks.size() == 3;
    const auto startsAtFork = [](const Track& track) { return track.moves.empty(); };
    if (isFork && (m_tree.contains(tracks[0].to) || m_tree.isGate(tracks[0].to)) &&
        std::ranges::none_of(tracks, startsAtFork)) {
        return true;
    }
    auto next = tracks.begin();
    for (; next != tracks.end() && !m_tree.wouldLoop(*next); ++next) {
        m_tree.add(*next);
    }
    std::for_each(tracks.begin(), next, [this](const Track& laid) { m_tree.remove(laid); });
    return next != tracks.end();
}

} // namespace rigroute
