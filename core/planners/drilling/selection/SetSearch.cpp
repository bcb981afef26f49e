#include "planners/drilling/selection/SetSearch.h"

namespace rigroute::drilling {
namespace {

std::vector<Estimate> everySet(const SelectionProblem& problem, Usage limit)
{
    std::vector<Estimate> sets;
    for (unsigned bits = 1; bits < 1U << static_cast<unsigned>(problem.holeCount()); ++bits) {
        HoleSet holes = indexList(problem.holeCount(), 1);
        std::erase_if(holes,
                      [bits](int hole) { return (bits >> static_cast<unsigned>(hole - 1) & 1U) == 0; });
        if (Estimate estimate = estimateOf(problem, holes, limit); estimate.holes == holes) {
            sets.push_back(std::move(estimate));
        }
    }
    return sets;
}

/// Takes out a few holes, either those near one another or any.
HoleSet ruined(HoleSet holes, const SelectionProblem& problem, Random& random)
{
    random.shuffle(holes);
    if (!holes.empty() && random.chance(0.6)) {
        const int centre = holes.front();
        holes = nearestFirst(holes, problem.holeCount(),
                             [&](int hole) { return problem.distances(centre, hole); });
    }
    const auto count = std::ssize(holes);
    const int taken = 1 + random.below(random.chance(0.8) ? std::min<std::int64_t>(count, 4) : count);
    holes.erase(holes.begin(), holes.begin() + std::min<std::ptrdiff_t>(taken, count));
    return holes;
}

/// Anneals by ruin and recreation, and returns each set that was near the best at the time.
std::vector<Estimate> anneal(const SelectionProblem& problem, Usage limit, int steps, Random random,
                             const Job& job)
{
    // A set that takes less is better by a little, since it is nearer to holding one more hole.
    const auto merit = [&](const Estimate& set) { return set.value * (1 - 0.2 * set.usage.shareOf(limit)); };
    std::vector<Estimate> found;
    Estimate current;
    double most = 0;
    for (int step = 0; step < steps; ++step) {
        job.throwIfStopped();
        GrowingSet set(problem, limit);
        set.addAll(ruined(current.holes, problem, random));
        // A far hole may be worth its road only with its neighbours, which the greedy choice cannot see.
        if (const int hole = 1 + random.below(problem.holeCount());
            step > 0 && random.chance(0.5) && !set.has(hole) &&
            (set.usage() + set.toAdd(hole).usage).shareOf(limit) <= 1) {
            set.add(hole);
        }
        for (HoleSet others = indexList(problem.holeCount(), 1);
             set.addBest(others, limit, step > 0 ? &random : nullptr);) {
        }
        if (set.size() == 0 || set.usage().shareOf(limit) > 1) {
            continue;
        }
        Estimate estimate = set.estimate();
        const double perHole = estimate.value / set.size();
        most = std::max(most, estimate.value);
        if (estimate.value >= most - perHole && estimate.holes != current.holes) {
            found.push_back(estimate);
        }
        if (merit(estimate) >= merit(current) - random.exponential(0.4 * perHole * (steps - step) / steps)) {
            current = std::move(estimate);
        }
    }
    return found;
}

} // namespace

Estimate estimateOf(const SelectionProblem& problem, HoleSet holes, Usage limit)
{
    GrowingSet set(problem, limit);
    set.addAll(std::move(holes));
    return set.estimate();
}

std::vector<Estimate> promisingSets(const SelectionProblem& problem, Usage limit, std::uint64_t seed,
                                    const Job& job)
{
    const int holes = problem.holeCount();
    if (holes <= mostHolesEnumerated) {
        return everySet(problem, limit);
    }
    constexpr std::array stretches{0.94, 0.98, 1.0, 1.0, 1.03, 1.08};
    const int steps = std::clamp(30'000'000 / holes / holes, 3, 1500);
    std::vector<std::vector<Estimate>> found(stretches.size());
    job.forEach(stretches.size(), [&](int task, int) {
        found[task] = anneal(problem, limit * stretches[task], steps, Random(seed + task).split(), job);
    });
    std::vector<Estimate> sets;
    for (std::vector<Estimate>& own : found) {
        std::ranges::move(own, std::back_inserter(sets));
    }
    return sets;
}

} // namespace rigroute::drilling
