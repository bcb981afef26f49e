// The part of DrillPlanner that trades cost against finish.

#include "planners/drilling/costing/CostSearch.h"
#include "planners/drilling/planning/DrillPlanner.h"
#include "planners/drilling/planning/TimedPlans.h"
#include "planners/drilling/schedule/PlanEvaluator.h"

namespace rigroute::drilling {
namespace {

/// Whether plans differ in their new road, and it can be followed as they change. A shared network is the
/// same for all, unless it has loops or rigs start at different places; and in a large one, the ways take too
/// long to draw.
bool followsRoads(const Result& result, bool mayLoop)
{
    constexpr int mostHoles = 300;
    return !result.hasOneNetwork() || (!result.design() && (mayLoop || result.deployment.yards > 0) &&
                                       std::ssize(result.holes()) <= mostHoles);
}

/// `plan` is any plan.
CostRates ratesOf(PlanEvaluator& evaluator, const Routes& plan, const Roads& roads, bool hasOldRoads)
{
    const Result& result = evaluator.result();
    const PriceList& prices = evaluator.priceList();
    const Costs costs = evaluator.figures(plan).costs;
    const bool varies = followsRoads(result, hasOldRoads);
    const std::shared_ptr<const RoadNetwork> joining = roads.hasJoinedPairs ? roads.network : nullptr;
    return {.fixed = costs.pads + costs.earth + costs.crossings + (varies ? 0 : costs.road),
            .road = varies ? prices.road : 0,
            .move = prices.move,
            .dozerDay = prices.dozerDay,
            .rigs = prices.rigs,
            .sharesRoads = result.hasOneNetwork(),
            .hasFreeRoads = hasOldRoads,
            // A pair that is joined through others gets a road of its own once a plan of the front drives it.
            .isDrawn = [joining, hasLines = evaluator.campaign().hasLines](int from, int to) {
                return hasLines && (!joining || joining->isDirect(sitePair(from, to)));
            }};
}

std::vector<TimedPlan> plansOf(const PlanFront& front, const Result* source)
{
    return collect(front.entries(), [source](const Plan& plan) {
        const DozerOrder* order = source ? source->dozerOrderOf(plan.solution) : nullptr;
        return TimedPlan{plan.solution, order ? *order : DozerOrder()};
    });
}

QStringList priceWarnings(std::span<const Rig> rigs)
{
    QStringList unpriced;
    for (const Rig& rig : rigs) {
        if (!rig.dayRate) {
            unpriced.append(rig.name);
        }
    }
    if (unpriced.isEmpty()) {
        return {};
    }
    return {fill(tr("No day rate is given for %1, so the costs rest on an assumed %2 a day. Give each rig "
                    "its day rate, its price per metre and its mobilisation in the fleet (--fleet)."),
                 listOf(unpriced), plainNumber(assumed::dayRate))};
}

} // namespace

Result DrillPlanner::earlyPlans(double share, const Job& job, const Listener& listener) const
{
    DrillPlanner early = *this;
    early.m_project.balance = Balance::Finish;
    early.m_project.seconds = m_project.seconds ? std::optional(*m_project.seconds * share) : std::nullopt;
    early.m_selection.reset();
    early.m_fitting.reset();
    std::optional<PlanEvaluator> evaluator;
    const auto show = [&](const std::shared_ptr<const Result>& found) {
        if (!evaluator) {
            evaluator.emplace(m_project, found);
        }
        evaluator->follow(found);
        const auto costed = std::make_shared<Result>(*found);
        costed->balance = Balance::Cost;
        costed->selection = m_selection;
        costed->front = {};
        // Few of them are cheap, and costing all would hold up the search.
        constexpr int mostShown = 4;
        for (int index = found->front.size() - 1; index >= 0; index -= found->front.size() / mostShown + 1) {
            const Routes& plan = found->plan(index).solution;
            costed->front.offer(evaluator->costAndFinish(evaluator->schedule(plan)), plan);
        }
        listener(costed);
    };
    return early.searchByDistance(job, {}, listener ? Listener(show) : nullptr);
}

Result DrillPlanner::searchByCost(const Job& job, const PlanFront& start, const Listener& listener) const
{
    const auto holes = static_cast<int>(m_sites.all.size()) - 1 - m_sites.deployment.yards;
    const bool needsSeeds =
        start.isEmpty() && (holes > fewHoles || m_project.algorithm != Algorithm::Memetic);
    const double share = needsSeeds ? 0.4 : 0;
    const Result early = needsSeeds ? earlyPlans(share, job.part(0, share), listener) : Result();
    const PlanFront& first = needsSeeds ? early.front : start;
    const std::vector<TimedPlan> seeds = plansOf(first, needsSeeds ? &early : m_project.result.get());

    Roads roads = roadsFor(m_roads, first, job.quiet());
    const auto bare = std::make_shared<const Result>(resultOf(roads, {}));
    PlanEvaluator evaluator(m_project, bare);
    const Campaign campaign = campaignOn(roads);
    Routes anyPlan(campaign.rigs);
    anyPlan.front() = indexList(holes, 1);
    anyPlan = seeds.empty() ? anyPlan : seeds.front().routes;
    const bool mayLoop = hasOldRoads(roads, m_sites);
    TimedSearchSettings settings = timedSettings(*bare, anyPlan, evaluator.scheduler(), mayLoop);
    settings.seed = m_project.seed;
    settings.limits = {m_project.seconds ? std::optional(*m_project.seconds * (1 - share)) : std::nullopt,
                       m_project.generations};
    // That plan may leave at home a rig that others bring.
    for (int site = holes + 1; bare->hasOneNetwork() && site < std::ssize(m_sites.all); ++site) {
        settings.sharedLegs.emplace_back(depot, site);
    }

    const CostRates rates = ratesOf(evaluator, anyPlan, roads, mayLoop);
    const auto show = [&](const TimedFront& front) {
        if (listener) {
            listener(std::make_shared<Result>(withPlans(*bare, front)));
        }
    };
    const Result found = withPlans(*bare, searchCosts({campaign, evaluator.campaign(), rates}, seeds,
                                                      settings, job.part(share, 1), show));

    // What is known already may be better, or may be all that fits.
    const Result* known = (m_fitting || start.isEmpty() ? m_fitting : m_project.result).get();
    roads =
        roadsFor(roadsFor(roads, found.front, job.quiet()), known ? known->front : PlanFront(), job.quiet());
    Result result = bestOf(roads, found, known && known->sites == found.sites ? known : nullptr);
    result.remarks += priceWarnings(m_sites.deployment.rigs);
    return result;
}

} // namespace rigroute::drilling
