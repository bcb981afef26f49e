#include "earthworks/designer/Recombination.h"

#include <boost/pending/disjoint_sets.hpp>

#include <map>

namespace rigroute::designer {
namespace {

constexpr int none = -1;

/// A draft as a tree of the pads that have sites. A *branch* is the roads and turning places that lead from
/// one such pad to the next ones, and has the number of its first road.
struct Tree {
    explicit Tree(const PricedDraft& priced)
        : draft(priced.draft),
          prices(priced.prices),
          branchTo(draft.pads.size(), none),
          depths(draft.pads.size())
    {
        for (int index = 0; const DraftRoad& road : draft.roads) {
            branchTo[road.toPad] = keyOf(road.fromPad) == none ? branchTo[road.fromPad] : index;
            depths[road.toPad] = depths[road.fromPad] + 1;
            ++index;
        }
        for (int pad = 0; pad < std::ssize(draft.pads); ++pad) {
            if (keyOf(pad) != none) {
                padWith[keyOf(pad)] = pad;
            }
        }
    }

    /// The same in both drafts. None for a junction.
    int keyOf(int pad) const
    {
        return draft.pads[pad].stops.empty() ? none : draft.pads[pad].stops.front().site;
    }
    int branchOf(int road) const { return branchTo[draft.roads[road].toPad]; }
    /// That of a road with the pad that it leads to.
    double priceOf(int road) const
    {
        return prices[road] + prices[draft.roads.size() + draft.roads[road].toPad];
    }

    const Draft& draft;
    const std::vector<double>& prices;
    std::vector<int> branchTo; ///< By pad.
    std::vector<int> depths;
    std::map<int, int> padWith; ///< By key.
};

/// For each road of the two trees, whether its group is cheaper in its own tree.
std::array<std::vector<bool>, 2> cheaperRoads(const std::array<Tree, 2>& trees)
{
    const Tree& a = trees[0];
    const Tree& b = trees[1];
    const std::array offsets{0, static_cast<int>(a.draft.roads.size())};

    // Each branch of the second is grouped with the branches of the first that join the same pads.
    boost::disjoint_sets_with_storage<> groups(a.draft.roads.size() + b.draft.roads.size());
    for (const auto& [key, pad] : b.padWith) {
        const int branch = b.branchTo[pad];
        if (branch == none) {
            continue;
        }
        std::array ends{a.padWith.at(key), a.padWith.at(b.keyOf(b.draft.roads[branch].fromPad))};
        while (ends[0] != ends[1]) {
            int& deeper = a.depths[ends[0]] > a.depths[ends[1]] ? ends[0] : ends[1];
            groups.union_set(offsets[1] + branch, a.branchTo[deeper]);
            deeper = a.draft.roads[a.branchTo[deeper]].fromPad;
        }
    }
    const auto groupOf = [&](int side, int road) {
        return groups.find_set(offsets[side] + trees[side].branchOf(road));
    };
    std::map<std::size_t, double> secondSaves;
    for (const int side : {0, 1}) {
        for (int road = 0; road < std::ssize(trees[side].draft.roads); ++road) {
            secondSaves[groupOf(side, road)] += trees[side].priceOf(road) * (side == 0 ? 1 : -1);
        }
    }

    std::array<std::vector<bool>, 2> isKept;
    for (const int side : {0, 1}) {
        for (int road = 0; road < std::ssize(trees[side].draft.roads); ++road) {
            isKept[side].push_back((secondSaves[groupOf(side, road)] > 0) == (side == 1));
        }
    }
    return isKept;
}

} // namespace

Draft recombine(const PricedDraft& first, const PricedDraft& second)
{
    const std::array trees{Tree(first), Tree(second)};
    const std::array<std::vector<bool>, 2> isKept = cheaperRoads(trees);

    // Outwards from the depot. Each pad comes from the draft that has the road to it.
    Draft child{{first.draft.pads.front()}};
    std::vector<std::pair<int, int>> origins{{0, 0}};
    for (int from = 0; from < std::ssize(origins); ++from) {
        const auto [ownSide, ownPad] = origins[from];
        const int key = trees[ownSide].keyOf(ownPad);
        for (const int side : {0, 1}) {
            const Tree& tree = trees[side];
            if (key == none && side != ownSide) {
                continue;
            }
            const int pad = key == none ? ownPad : tree.padWith.at(key);
            for (int index = 0; index < std::ssize(tree.draft.roads); ++index) {
                if (const DraftRoad& road = tree.draft.roads[index];
                    road.fromPad == pad && isKept[side][index]) {
                    child.roads.push_back({road.nodes, from, static_cast<int>(origins.size())});
                    child.pads.push_back(tree.draft.pads[road.toPad]);
                    origins.emplace_back(side, road.toPad);
                }
            }
        }
    }
    return child;
}

} // namespace rigroute::designer
