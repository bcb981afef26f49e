#include "planners/drilling/planning/SelectionModel.h"

namespace rigroute::drilling {
namespace {

/// By the mean of the rigs that may drill it.
Usage drillingOf(int hole, const PlanEvaluator& evaluator, const DrillRules& rules)
{
    const TimedCampaign& campaign = evaluator.campaign();
    const PriceList& prices = evaluator.priceList();
    double sum = 0;
    int count = 0;
    for (int rig = 0; rig < campaign.rigs(); ++rig) {
        if (rules.allows(hole, rig)) {
            sum += toMetres(campaign.depths[hole]) * prices.rigs[rig].metre +
                   prices.rigs[rig].ofDays(
                       campaign.paces[rig].drilling(campaign.depths[hole]) / campaign.dayHours, 0);
            ++count;
        }
    }
    return {sum / count};
}

void addShortCuts(SelectionProblem& problem)
{
    constexpr int nearest = 8;
    // A direct road is not fitted to the ground as a network's is.
    const Usage perMetre = problem.perMetre * 1.1;
    const int yards = problem.distances.size() - 1 - problem.holeCount();
    std::vector<std::vector<int>> neighbours = problem.distances.neighbours(nearest, yards);
    for (int hole = 1; hole <= problem.holeCount(); ++hole) {
        neighbours[hole].push_back(depot);
        for (const int other : neighbours[hole]) {
            const Usage usage = perMetre * toMetres(problem.distances(hole, other));
            problem.links[problem.sites[hole].node].push_back({problem.sites[other].node, usage});
            problem.links[problem.sites[other].node].push_back({problem.sites[hole].node, usage});
        }
    }
}

} // namespace

SelectionProblem selectionModel(PlanEvaluator& evaluator, const CampaignSites& sites, DistanceMatrix direct)
{
    const Result& result = evaluator.result();
    const TimedCampaign& campaign = evaluator.campaign();
    const PriceList& prices = evaluator.priceList();
    const Routes& plan = result.plan(0).solution;
    WorkNetwork network = evaluator.scheduler().networkOf(plan);
    const auto usageOf = [&](const WorkNetwork::Piece& piece) {
        return Usage{prices.of(piece, campaign), piece.quantities.hectares()};
    };

    SelectionProblem problem{.sites = std::vector<SelectionProblem::Hole>(campaign.holes + 1),
                             .distances = std::move(direct)};
    double setUp = prices.move;
    for (int rig = 0; rig < campaign.rigs(); ++rig) {
        // A last day that is begun is paid whole.
        problem.fixed.cost += prices.rigs[rig].mobilisation + prices.rigs[rig].day / 2;
        setUp +=
            prices.rigs[rig].ofDays(campaign.paces[rig].perSetUp / campaign.dayHours, 0) / campaign.rigs();
    }
    // A hole of no value is still drilled if it fits.
    const double least = std::max(1.0, std::ranges::max(sites.values)) * 1e-7;
    std::map<int, int> padOfPiece;
    forEachLeg(plan, campaign.ends, [&](int from, int to) {
        const WorkNetwork::Way& way = network.way(from, to);
        if (to == depot || to > campaign.holes) {
            return;
        }
        SelectionProblem::Hole& hole = problem.sites[to];
        hole = {std::max(least, sites.values[to]), drillingOf(to, evaluator, sites.rules), Pads::none,
                campaign.windows[to].after};
        if (!way.steps.empty() && network.pieces()[way.steps.back().piece].isPad()) {
            const auto [entry, isNew] = padOfPiece.try_emplace(way.steps.back().piece, problem.pads.size());
            hole.pad = entry->second;
            if (isNew) {
                problem.pads.push_back(usageOf(network.pieces()[entry->first]) + Usage{setUp});
            }
        }
    });

    Usage roads;
    double length = 0;
    for (int index = 0; const WorkNetwork::Piece& piece : network.pieces()) {
        roads = roads + (padOfPiece.contains(index++) ? Usage() : usageOf(piece));
        length += piece.isPad() ? 0 : piece.length;
    }
    if (!result.hasOneNetwork()) {
        // What is driven on existing roads is free.
        length = std::max(length, toMetres(result.distanceOf(plan)));
    }
    problem.perMetre = roads * (1 / std::max(1.0, length));
    if (!result.hasOneNetwork()) {
        return problem;
    }

    const std::size_t pieces = network.pieces().size();
    for (int site = 0; site <= campaign.holes; ++site) {
        problem.sites[site].node = network.way(site, site).start;
    }
    problem.links.resize(network.nodeCount());
    for (const WorkNetwork::Piece& piece : std::span(network.pieces()).first(pieces)) {
        if (!piece.isPad()) {
            problem.links[piece.from].push_back({piece.to, usageOf(piece)});
            problem.links[piece.to].push_back({piece.from, usageOf(piece)});
        }
    }
    addShortCuts(problem);
    return problem;
}

} // namespace rigroute::drilling
