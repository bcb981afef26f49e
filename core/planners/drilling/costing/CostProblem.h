#pragma once

#include "planners/drilling/model/RigPrices.h"
#include "planners/drilling/timing/TimedCampaign.h"

namespace rigroute::drilling {

/// What a plan's cost is made of.
struct CostRates {
    double fixed = 0; ///< What every plan pays.
    double road = 0;  ///< For a metre of new road. 0 where all plans build the same, which is then fixed.
    double move = 0;
    double dozerDay = 0;
    std::vector<RigPrices> rigs;

    /// Whether a leg's road serves nearly all plans, so that choosing the leg seldom adds any.
    bool sharesRoads = false;
    /// Whether some road exists already, so that a leg may need less new road than its length.
    bool hasFreeRoads = false;
    /// Whether the road of two sites is known. If not, it counts as new for its whole length, and as shared
    /// with no other pair. Any thread may ask.
    std::function<bool(int, int)> isDrawn;
};

/// A campaign of up to so many holes is searched until no new plan has turned up for long.
constexpr int fewHoles = 14;

/// A cost and a finish without their last digits, in which equal sums may differ.
inline Score withoutNoise(const Score& score)
{
    return {std::round(score[byCost] * 0x1p14) * 0x1p-14, std::round(score[byFinish] * 0x1p28) * 0x1p-28};
}

/// By rig, whether it may be given holes.
using RigSet = std::vector<bool>;

/// What all workers of a search for cheap and early plans share.
struct CostProblem {
    CostProblem(const Campaign& ownCampaign, const TimedCampaign& ownTimed, const CostRates& ownRates);

    /// What some work costs a rig, if it were paid by the hour and never waited. New road is apart.
    double priceOf(const Work& work, int rig) const
    {
        const RigPrices& prices = rates.rigs[rig];
        return toMetres(work.load) * prices.metre + work.setUps * rates.move +
               hoursOf(work, rig) * hourRates[rig];
    }
    double hoursOf(const Work& work, int rig) const
    {
        const Pace& pace = timed.paces[rig];
        return pace.driving(work.length) + pace.drilling(work.load) + work.setUps * pace.perSetUp;
    }
    bool allowsBundle(int hole, int rig) const
    {
        return campaign.rules.mayDrill.empty() ||
               std::ranges::all_of(bundles[hole], [&](int own) { return campaign.rules.allows(own, rig); });
    }

    const Campaign& campaign;
    const TimedCampaign& timed;
    const CostRates& rates;
    bool mayWait; ///< For dozers, dates or closures. It is also set where a hole may be late.
    std::vector<std::vector<int>> neighbours;
    /// By hole, those that are drilled in a row with it, the most urgent first; or itself alone.
    std::vector<std::vector<int>> bundles;
    std::vector<double> hourRates;
    double typicalLeg = 1; ///< The price of building and driving one.
};

} // namespace rigroute::drilling
