#include "planners/drilling/timing/Breaches.h"

#include <set>

namespace rigroute::drilling {

int breachesOf(std::span<const int> route, const Campaign& campaign)
{
    const DrillRules& rules = campaign.rules;
    if (rules.ranks.empty() && !rules.keepsPadsTogether) {
        return 0;
    }
    int breaches = 0;
    int rankOnPad = 0;
    for (int before = depot; const int hole : route) {
        const bool isBundled = rules.keepsPadsTogether && campaign.pads[hole] != Pads::none;
        const bool stays = isBundled && campaign.pads[hole] == campaign.pads[before];
        breaches += rules.rank(hole) < (stays ? rules.rank(before) : rankOnPad) ? 1 : 0;
        breaches += isBundled && !stays ? 1 : 0;
        rankOnPad = stays ? rankOnPad : rules.rank(hole);
        before = hole;
    }
    return breaches;
}

int padsKeptTogether(const Campaign& campaign)
{
    std::set<int> pads;
    for (int hole = 1; hole <= campaign.holeCount() && campaign.rules.keepsPadsTogether; ++hole) {
        pads.insert(campaign.pads[hole]);
    }
    return static_cast<int>(pads.size() - pads.count(Pads::none));
}

} // namespace rigroute::drilling
