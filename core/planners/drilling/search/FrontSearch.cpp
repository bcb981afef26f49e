#include "planners/drilling/search/FrontSearch.h"

#include "pareto/NeighbourhoodSearch.h"
#include "planners/drilling/model/PadBundles.h"
#include "planners/drilling/search/ExactFront.h"
#include "planners/drilling/search/local/MemeticOperators.h"

namespace rigroute::drilling {
namespace {

/// Up to here, the proof takes a few hundredths of a second with any number of rigs.
int mostHolesProvenByDefault(const Campaign& campaign)
{
    return isBasicModel(campaign) ? 14 : 11;
}

SearchLimits limitsOf(const SearchSettings& settings)
{
    const bool needsDefault = settings.algorithm == Algorithm::Nsga2 && !settings.limits.isSet();
    return needsDefault ? SearchLimits{.generations = GeneticSettings::generations} : settings.limits;
}

/// MOVNS or Pareto local search. `goesOn` takes the arguments of SearchClock::goesOn().
template <class GoesOn>
void searchNeighbourhoods(const Campaign& campaign, Algorithm algorithm, PlanFront& front, Random& random,
                          GoesOn goesOn)
{
    constexpr int constructions = 100;      // Each has its own ceiling, so together they span the front.
    constexpr int scansPerGeneration = 100; // Gives a limit in generations a meaning here.
    constexpr double patience = 2000;       // Scans without a gain, since MOVNS has no end of its own.
    const SearchContext context(campaign);
    CampaignMoves moves(context);
    buildInitialSet(moves, front, constructions, random, [&] { return goesOn(0, 0); });
    int scans = 0;
    if (algorithm == Algorithm::TwoPhasePls) {
        paretoLocalSearch(moves, front, random, [&] { return goesOn(scans++ / scansPerGeneration, 0); });
        return;
    }
    int failures = 0;
    movns(moves, front, random, [&](bool found) {
        failures = found ? 0 : failures + 1;
        return goesOn(scans++ / scansPerGeneration, failures / patience);
    });
}

SearchOutcome runAlgorithm(const Campaign& campaign, const SearchSettings& settings, const Job& job,
                           PlanFront front, const FrontListener& listener)
{
    SearchClock clock(limitsOf(settings), job);
    Random random(settings.seed);
    const auto goesOn = [&](int finished, double ownShare) {
        const bool goes = clock.goesOn(finished, ownShare);
        if (clock.isTimeToShow() && listener) {
            listener(front);
        }
        return goes;
    };
    const Algorithm algorithm = settings.algorithm;
    bool isProven = false;
    int generation = 0;
    if (algorithm == Algorithm::Exact ||
        (algorithm == Algorithm::Memetic && campaign.holeCount() <= mostHolesProvenByDefault(campaign))) {
        isProven = addExactFront(campaign, front, clock);
    } else if (algorithm == Algorithm::Memetic) {
        const SearchContext context(campaign);
        MemeticOperators operators(context, front, random, clock, job);
        nsga2(operators, MemeticOperators::populationSize,
              [&](const auto&) { return goesOn(generation++, operators.stagnation()); });
        if (campaign.balance == Balance::Finish) {
            operators.shortenEarliestPlan();
        }
    } else if (algorithm == Algorithm::Nsga2) {
        GeneticOperators operators(campaign, settings.genetic, front, random);
        const auto last = nsga2(operators, settings.genetic.population, [&](const auto& population) {
            if (clock.isTimeToShow() && listener) {
                listener(GeneticOperators::frontOf(population));
            }
            return clock.goesOn(generation++, 0);
        });
        front.merge(GeneticOperators::frontOf(last));
    } else {
        searchNeighbourhoods(campaign, algorithm, front, random, goesOn);
    }
    return {std::move(front), isProven};
}

} // namespace

SearchOutcome searchFront(const Campaign& campaign, const SearchSettings& settings, const Job& job,
                          PlanFront start, const FrontListener& listener)
{
    if (!campaign.rules.keepsPadsTogether) {
        return runAlgorithm(campaign, settings, job, std::move(start), listener);
    }
    const PadBundles pads(campaign);
    const FrontListener unbundling = [&](const PlanFront& front) { listener(pads.unbundle(front)); };
    const SearchOutcome outcome =
        runAlgorithm(pads.bundled(), settings, job, pads.bundle(start), listener ? unbundling : listener);
    return {pads.unbundle(outcome.front), outcome.isProven};
}

} // namespace rigroute::drilling
