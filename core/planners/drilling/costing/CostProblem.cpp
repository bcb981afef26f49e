#include "planners/drilling/costing/CostProblem.h"

#include <map>

namespace rigroute::drilling {
namespace {

constexpr int neighbourCount = 24;

std::vector<std::vector<int>> bundlesOf(const Campaign& campaign)
{
    std::map<int, std::vector<int>> byPad;
    for (int hole = 1; hole <= campaign.holeCount() && campaign.rules.keepsPadsTogether; ++hole) {
        byPad[campaign.pads[hole]].push_back(hole);
    }
    std::vector<std::vector<int>> bundles(1);
    for (int hole = 1; hole <= campaign.holeCount(); ++hole) {
        const bool isBundled = campaign.rules.keepsPadsTogether && campaign.pads[hole] != Pads::none;
        bundles.push_back(isBundled ? byPad[campaign.pads[hole]] : std::vector{hole});
        std::ranges::stable_sort(bundles.back(), {}, [&](int own) { return campaign.rules.rank(own); });
    }
    return bundles;
}

bool hasDates(const HoleWindow& window)
{
    return window.opens > 0 || window.closes < infinity || !window.after.empty();
}

} // namespace

CostProblem::CostProblem(const Campaign& ownCampaign, const TimedCampaign& ownTimed,
                         const CostRates& ownRates)
    : campaign(ownCampaign),
      timed(ownTimed),
      rates(ownRates),
      mayWait(timed.needsWays() || std::ranges::any_of(timed.windows, hasDates)),
      neighbours(campaign.distances.neighbours(neighbourCount, campaign.yards)),
      bundles(bundlesOf(campaign)),
      hourRates(collect(rates.rigs, [this](const RigPrices& rig) { return rig.day / timed.dayHours; }))
{
    Millimetres sum = 0;
    for (int hole = 1; hole <= campaign.holeCount(); ++hole) {
        const std::vector<int>& near = neighbours[hole];
        sum +=
            campaign.distances(hole, near.empty() ? depot : near[std::min<std::size_t>(2, near.size() - 1)]);
    }
    const Millimetres length = sum / campaign.holeCount();
    double price = rates.sharesRoads ? 0 : toMetres(length) * rates.road;
    for (int rig = 0; rig < campaign.rigs; ++rig) {
        price += priceOf({.length = length}, rig) / campaign.rigs;
    }
    typicalLeg = std::max(1e-3, price);
}

} // namespace rigroute::drilling
