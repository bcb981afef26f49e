#include "planners/drilling/schedule/Forecast.h"

#include "base/Random.h"

#include <boost/math/distributions/normal.hpp>

namespace rigroute::drilling {
namespace {

/// The factors at the middles of so many equal steps of a lognormal distribution whose median is 1.
std::vector<double> evenFactors(int count, double sigma)
{
    const boost::math::normal normal;
    std::vector<double> factors(count);
    for (int step = 0; step < count; ++step) {
        factors[step] = std::exp(sigma * quantile(normal, (step + 0.5) / count));
    }
    return factors;
}

} // namespace

Forecast Forecast::of(PlanEvaluator& evaluator, const Routes& plan, Spread spread)
{
    const TimedCampaign& campaign = evaluator.campaign();
    const int runs = std::clamp(2'000'000 / campaign.holes, 500, 10'000);
    const Costs planned = evaluator.figures(plan).costs;
    const double fixedCost = planned.total() - planned.rigDays - planned.standby;
    PlanTimer& timer = evaluator.timerOf(plan);

    // Latin hypercube sampling: the common factor, and each hole's own, takes each of its values once.
    const std::vector<double> common = evenFactors(runs, spread.common);
    std::vector<double> own = evenFactors(runs, spread.perHole);
    std::vector<double> factors(static_cast<std::size_t>(runs) * campaign.depths.size(), 1);
    Random random(1);
    for (int hole = 1; hole <= campaign.holes; ++hole) {
        random.shuffle(own);
        for (int run = 0; run < runs; ++run) {
            factors[run * campaign.depths.size() + hole] = common[run] * own[run];
        }
    }

    std::vector<double> finishes(runs);
    std::vector<double> costs(runs, fixedCost);
    for (int run = 0; run < runs; ++run) {
        const Timing& timing = timer.timeRigs(std::span(factors).subspan(run * campaign.depths.size()));
        finishes[run] = timing.finish;
        for (int rig = 0; rig < campaign.rigs(); ++rig) {
            costs[run] += evaluator.priceList().rigs[rig].ofDays(
                evaluator.calendar().daysWorked(campaign.paces[rig].ready, timing.finishes[rig]),
                timing.waiting[rig] / campaign.dayHours);
        }
    }
    std::ranges::sort(finishes);
    std::ranges::sort(costs);
    Forecast forecast{.runs = runs};
    for (int percent = 0; percent <= 100; ++percent) {
        const int run = std::min(runs - 1, percent * runs / 100);
        forecast.percentiles.push_back(
            {finishes[run], evaluator.calendar().endAt(finishes[run]), costs[run]});
    }
    return forecast;
}

QString spreadText(Spread spread)
{
    return fill(
        tr("Drilling times are assumed to be lognormal about the planned ones, with a spread (sigma) of %1 "
           "from hole to hole and %2 for the whole campaign."),
        spread.perHole, spread.common);
}

} // namespace rigroute::drilling
