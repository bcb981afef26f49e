#include "planners/drilling/model/RigMatching.h"

namespace rigroute::drilling {
namespace {

constexpr int noRig = -1;

/// A largest matching, by Kuhn's augmenting paths.
struct Matching {
    const Campaign& campaign;
    std::span<const int> holes;
    std::vector<int> holeOf = std::vector(campaign.rigs, depot);
    std::vector<int> rigOf = std::vector(campaign.distances.size(), noRig);
    std::vector<bool> isVisited;

    bool findHoleFor(int rig) // NOLINT(misc-no-recursion): as deep as there are rigs
    {
        isVisited[rig] = true;
        for (const bool mayDisplace : {false, true}) {
            for (const int hole : holes) {
                const int owner = rigOf[hole];
                if (campaign.rules.allows(hole, rig) &&
                    (owner == noRig || (mayDisplace && !isVisited[owner] && findHoleFor(owner)))) {
                    rigOf[hole] = rig;
                    holeOf[rig] = hole;
                    return true;
                }
            }
        }
        return false;
    }
};

/// Inserts a hole after the nearest site of any rig that may drill it.
void reassign(int hole, Routes& plan, const Campaign& campaign)
{
    std::tuple nearest{std::numeric_limits<Millimetres>::max(), 0, 0};
    for (int rig = 0; rig < campaign.rigs; ++rig) {
        for (int place = 0; campaign.rules.allows(hole, rig) && place <= std::ssize(plan[rig]); ++place) {
            const int before = place == 0 ? campaign.ends[rig].start : plan[rig][place - 1];
            nearest = std::min(nearest, {campaign.distances(before, hole), rig, place});
        }
    }
    const auto [gap, rig, place] = nearest;
    plan[rig].insert(plan[rig].begin() + place, hole);
}

} // namespace

std::vector<int> oneHoleEach(const Campaign& campaign, std::span<const int> holes)
{
    Matching matching{campaign, holes};
    for (int rig = 0; rig < campaign.rigs; ++rig) {
        matching.isVisited.assign(campaign.rigs, false);
        matching.findHoleFor(rig);
    }
    return matching.holeOf;
}

std::vector<int> oneHoleEach(const Campaign& campaign)
{
    return oneHoleEach(campaign, indexList(campaign.holeCount(), 1));
}

void repair(Routes& plan, const Campaign& campaign, std::span<const int> ownHoles)
{
    const DrillRules& rules = campaign.rules;
    std::vector<int> misplaced;
    for (int rig = 0; rig < campaign.rigs; ++rig) {
        const auto isBarred = [&](int hole) { return !rules.allows(hole, rig); };
        std::ranges::copy_if(plan[rig], std::back_inserter(misplaced), isBarred);
        std::erase_if(plan[rig], isBarred);
    }
    for (const int hole : misplaced) {
        reassign(hole, plan, campaign);
    }

    // That may leave another rig idle, but no rig loses its own hole, so the loop ends.
    while (!rules.allowsIdleRigs) {
        const auto idle = std::ranges::find_if(plan, &Route::empty);
        if (idle == plan.end()) {
            break;
        }
        const int own = ownHoles[idle - plan.begin()];
        for (Route& route : plan) {
            std::erase(route, own);
        }
        idle->push_back(own);
    }

    for (Route& route : plan) {
        std::ranges::stable_sort(route, {}, [&](int hole) { return rules.rank(hole); });
    }
}

} // namespace rigroute::drilling
