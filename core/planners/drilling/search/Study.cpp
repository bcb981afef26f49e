#include "planners/drilling/search/Study.h"

#include "pareto/Metrics.h"

namespace rigroute::drilling {
namespace {

void measure(std::vector<Scenario>& scenarios)
{
    Box range;
    for (const Scenario& scenario : scenarios) {
        for (const auto& [distance, imbalance] : scenario.front) {
            range.add({distance, imbalance});
        }
    }
    const auto share = [](double part, double whole) { return whole > 0 ? part / whole : 0; };
    constexpr double reference = 1.1; // Past the worst values, so that a front's two ends count too.
    for (Scenario& scenario : scenarios) {
        std::vector<Score> scaled;
        scaled.reserve(scenario.front.size());
        for (const auto& [distance, imbalance] : scenario.front) {
            scaled.push_back({share(distance - range.low.x, range.width()),
                              share(imbalance - range.low.y, range.height())});
        }
        scenario.hypervolume = hypervolume(scaled, {reference, reference}) / (reference * reference);
        scenario.spacing = spacing(scaled);
    }
}

} // namespace

Study runStudy(const Campaign& campaign, const SearchSettings& settings, const Job& job)
{
    Study study;
    for (const Crossover crossover : crossovers) {
        for (const Mutation mutation : mutations) {
            study.scenarios.push_back({crossover, mutation});
        }
    }
    const int count = static_cast<int>(study.scenarios.size());
    std::vector<PlanFront> fronts(count);
    job.forEach(count, [&](int index, int) {
        Scenario& scenario = study.scenarios[index];
        SearchSettings own = settings;
        own.algorithm = Algorithm::Nsga2;
        own.genetic.crossover = scenario.crossover;
        own.genetic.mutation = scenario.mutation;
        if (own.limits.seconds) {
            *own.limits.seconds /= std::ceil(1.0 * count / job.threadCount());
        }
        const SearchClock clock({}, {});
        fronts[index] = searchFront(campaign, own, job.quiet()).front;
        job.throwIfStopped();
        scenario.seconds = clock.elapsed();
        scenario.front = fronts[index].points();
    });
    for (PlanFront& front : fronts) {
        study.front.merge(std::move(front));
    }
    for (const Plan& plan : study.front.entries()) {
        const auto foundBy = std::ranges::find_if(study.scenarios, [&](const Scenario& scenario) {
            return std::ranges::binary_search(scenario.front, plan.objectives);
        });
        ++foundBy->contributed;
        study.foundBy.push_back(static_cast<int>(foundBy - study.scenarios.begin()));
    }
    measure(study.scenarios);
    return study;
}

} // namespace rigroute::drilling
