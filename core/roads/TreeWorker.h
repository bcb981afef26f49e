#pragma once

#include "roads/PartGaps.h"
#include "roads/RoadSearch.h"
#include "roads/RoadTree.h"

#include <unordered_set>

namespace rigroute {

/// Branches of a tree, and cheaper tracks that join the same parts of it.
struct Replacement {
    std::vector<Track> removed;
    std::vector<Track> added;
};

/// Hashes of the parts that have been searched between, which need not be searched again.
using TriedParts = std::unordered_set<std::size_t>;

/// What came of laying the branches at a key node again.
struct Attempt {
    std::optional<Replacement> replacement;
    std::vector<std::size_t> tried;
    /// It would come out the same on any tree that has the same moves at these cells.
    std::vector<Cell> seen;
};

/// A tree, with the searches that one thread needs to add to it and to improve it.
class TreeWorker {
public:
    TreeWorker(const MoveCosts& costs, RoadTree tree, const std::stop_token& stop);

    const Lattice& lattice() const { return m_costs.lattice(); }
    RoadTree& tree() { return m_tree; }
    void apply(const Replacement& replacement);

    /// The cheapest track from any of `sources` to a cell that `isEnd`. None if there is no road.
    std::optional<Track> cheapestJoin(std::span<const Cell> sources, const std::function<bool(Cell)>& isEnd);

    /// Looks for a cheaper way to lay a branch at `keyNode`, or its fork. The tree stays as it is.
    Attempt attempt(Cell keyNode, const TriedParts& tried);

private:
    /// A way to join the parts of a tree again.
    struct Repair {
        Cost cost = 0;
        std::vector<Track> tracks;
    };
    using Parts = std::vector<std::vector<Cell>>;

    Cost costInto(const RoadSearch& search, Cell cell) const;
    Cost junctionsOf(const std::vector<Track>& tracks) const;
    bool replace(const std::vector<Track>& old, const std::vector<Cell>& ends, const TriedParts& tried,
                 Attempt& attempt);
    Repair trackInto(const RoadSearch& search, const std::vector<Cell>& part, Cost budget) const;
    Repair joinTwo(const Parts& parts, Cost budget);
    Repair joinThree(const Parts& parts, Cost budget);
    bool closesLoop(const std::vector<Track>& tracks);

    const MoveCosts& m_costs;
    RoadTree m_tree;
    std::array<RoadSearch, PartGaps::mostParts> m_searches;
    PartGaps m_gaps;
};

} // namespace rigroute
