#include "earthworks/designer/Designer.h"

#include "earthworks/DesignedNetwork.h"
#include "earthworks/designer/Corridors.h"
#include "earthworks/designer/Fitting.h"
#include "earthworks/designer/PadSiting.h"
#include "earthworks/designer/Recombination.h"
#include "earthworks/designer/Refinement.h"
#include "earthworks/designer/Takeoff.h"

#include <numeric>

namespace rigroute::designer {
namespace {

/// Fits the roads, and moves any pad's level by the little that keeps the road to it within the limit.
void fitRoads(Draft& draft, Design& made)
{
    const double limit = profileLimit(made.rules);
    for (DraftPad& pad : draft.pads) {
        pad.level = roundToMillimetre(pad.level);
    }
    for (DraftRoad& road : draft.roads) {
        road.nodes.front().at = rounded(road.nodes.front().at);
        road.nodes.back().at = rounded(road.nodes.back().at);
        Alignment alignment = fitPlan(road.nodes, made.rules.minRadius);
        const double from = draft.pads[road.fromPad].level;
        DraftPad& to = draft.pads[road.toPad];
        if (const double most = std::floor(limit * alignment.planLength() * 1000) / 1000; !to.isLevelFixed) {
            to.level = roundToMillimetre(std::clamp(to.level, from - most, from + most));
        }
        fitProfile(alignment, road.nodes, from, to.level, limit);
        made.roads.push_back({std::move(alignment), road.fromPad, road.toPad});
    }
}

void placePads(const Draft& draft, const Landscape& land, Design& made)
{
    // A site that has no pad lies on an existing road.
    for (const SiteToServe& site : land.brief.sites) {
        made.sites.push_back({site.at, {rounded(site.at), roundToMillimetre(land.existingLevel(site.at))}});
    }
    for (const DraftPad& own : draft.pads) {
        Pad pad{own.square, own.level, own.isDrillPad()};
        for (const Stop& stop : own.stops) {
            if (stop.site == Stop::noSite) {
                pad.joins.push_back(stop.at);
                continue;
            }
            made.sites[stop.site] = fitSite(stop, own, static_cast<int>(made.pads.size()), made.rules);
        }
        made.pads.push_back(std::move(pad));
    }
}

struct Candidate {
    PricedDraft priced;
    Design design;

    double price() const { return std::reduce(priced.prices.begin(), priced.prices.end()); }
};

/// Those of its pieces, as built into the ground. A rule that is not met counts against the nearest pad.
std::vector<double> pricesOf(const Design& made, const DesignRules& rules)
{
    constexpr double breachPrice = 20'000;
    std::vector<double> prices;
    prices.reserve(made.pieceCount());
    for (int piece = 0; piece < made.pieceCount(); ++piece) {
        prices.push_back(rules.earthPrice * made.workOf(piece).quantities.earth() +
                         (piece < made.pieceOfPad(0)
                              ? rules.clearingPrice * made.roads[piece].alignment.planLength()
                              : 0));
    }
    for (const StreamCrossing& crossing : made.crossings) {
        prices[crossing.piece] += rules.crossingPrice;
    }
    for (const Breach& breach : made.breaches) {
        const auto nearest = std::ranges::min_element(
            made.pads, {}, [&](const Pad& pad) { return distance(pad.square.centre, breach.at); });
        prices[made.pieceOfPad(static_cast<int>(nearest - made.pads.begin()))] += breachPrice;
    }
    return prices;
}

std::optional<Candidate> finished(Draft draft, const Landscape& land, const Job& job)
{
    refine(draft, land, job.part(0, 0.75));
    Design made{.rules = land.brief.rules, .existingRoads = draft.existingRoads};
    fitRoads(draft, made);
    placePads(draft, land, made);
    if (!DesignedNetwork(made).joinsAllSites()) {
        return std::nullopt;
    }
    takeOff(made, land, job.part(0.75, 1));
    return Candidate{{std::move(draft), pricesOf(made, land.rules)}, std::move(made)};
}

/// One for each of the guesses, side by side, or only the first where more would take too long.
std::vector<std::optional<Draft>> firstDrafts(const Landscape& land, const Job& job)
{
    constexpr std::size_t mostPads = 300;
    constexpr std::int64_t mostCells = 1'500'000;
    const std::vector<DraftPad> pads = sitePads(land, job.quiet());
    const int count = pads.size() <= mostPads && land.brief.terrain.grid().cellCount() <= mostCells
                          ? std::ssize(guesses)
                          : 1;
    std::vector<std::optional<Draft>> drafts(count);
    job.quiet().forEach(count, [&](int index, int worker) {
        Job own = index == 0 && worker == 0 ? job : job.quiet();
        own.threads = std::max(1, job.threadCount() / count);
        drafts[index] = layCorridors(land, pads, guesses[index], own);
    });
    return drafts;
}

} // namespace

std::optional<Design> design(const Brief& brief, const Job& job)
{

    const Landscape land(brief);
    std::vector<Candidate> candidates;
    std::vector<std::optional<Draft>> drafts = firstDrafts(land, job.part(0, 0.5));
    const double share = 0.4 / static_cast<double>(drafts.size());
    for (double done = 0.5; std::optional<Draft> & draft : drafts) {
        if (auto candidate =
                draft ? finished(std::move(*draft), land, job.part(done, done + share)) : std::nullopt) {
            candidates.push_back(std::move(*candidate));
        }
        done += share;
    }
    if (candidates.size() == 2 && std::ranges::all_of(candidates, [](const Candidate& each) {
            return each.design.existingRoads.empty();
        })) {
        if (auto child =
                finished(recombine(candidates[0].priced, candidates[1].priced), land, job.part(0.9, 1))) {
            candidates.push_back(std::move(*child));
        }
    }
    if (candidates.empty()) {
        return std::nullopt;
    }

    return std::move(std::ranges::min_element(candidates, {}, &Candidate::price)->design);
}

} // namespace rigroute::designer
