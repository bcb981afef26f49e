#include "Staffing.h"

#include <numeric>

namespace rigroute {
namespace {

constexpr int nobody = -1;

/// A largest matching, by Kuhn's augmenting paths.
class Matching {
public:
    Matching(const Campaign& campaign, std::span<const int> holes)
        : m_rules(campaign.rules),
          m_holes(holes),
          m_own(campaign.rigs, depot),
          m_owner(campaign.distances.size(), nobody)
    {
        for (int rig = 0; rig < campaign.rigs; ++rig) {
            m_asked.assign(campaign.rigs, false);
            findHoleFor(rig);
        }
    }

    const std::vector<int>& ownHoles() const { return m_own; }

private:
    bool findHoleFor(int rig) // NOLINT(misc-no-recursion): as deep as there are rigs
    {
        m_asked[rig] = true;
        for (const bool mayDisplace : {false, true}) {
            for (const int hole : m_holes) {
                const int owner = m_owner[hole];
                if (m_rules.allows(hole, rig) &&
                    (owner == nobody || (mayDisplace && !m_asked[owner] && findHoleFor(owner)))) {
                    m_owner[hole] = rig;
                    m_own[rig] = hole;
                    return true;
                }
            }
        }
        return false;
    }

    const DrillRules& m_rules;
    std::span<const int> m_holes;
    std::vector<int> m_own;
    std::vector<int> m_owner;
    std::vector<bool> m_asked;
};

/// Beside the nearest site of a rig that may drill it.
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
    return Matching(campaign, holes).ownHoles();
}

std::vector<int> oneHoleEach(const Campaign& campaign)
{
    std::vector<int> holes(campaign.holeCount());
    std::iota(holes.begin(), holes.end(), 1);
    return oneHoleEach(campaign, holes);
}

void mend(Routes& plan, const Campaign& campaign, std::span<const int> ownHoles)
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

    // That may leave another rig idle, but no rig is robbed of its own hole, so it ends.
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

} // namespace rigroute
