#include "planners/drilling/costing/CostSearch.h"

#include "planners/drilling/costing/CostAnnealer.h"
#include "planners/drilling/costing/Shortening.h"
#include "planners/drilling/costing/WorkShares.h"

namespace rigroute::drilling {
namespace {

constexpr int tasksPerRound = 8;

using Entry = TimedFront::Plans::Entry;

/// Without the plans that add least to the area which the front dominates. Its two ends stay.
TimedFront thinned(const TimedFront& front, std::size_t most)
{
    std::vector<const Entry*> kept = collect(front.entries(), [](const Entry& entry) { return &entry; });
    while (kept.size() > most) {
        const auto areaOf = [&](std::size_t index) {
            const Score& own = kept[index]->objectives;
            return (kept[index + 1]->objectives[byCost] - own[byCost]) *
                   (kept[index - 1]->objectives[byFinish] / own[byFinish] - 1);
        };
        std::size_t least = 1;
        for (std::size_t index = 2; index + 1 < kept.size(); ++index) {
            least = areaOf(index) < areaOf(least) ? index : least;
        }
        kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(least));
    }
    TimedFront rest;
    for (const Entry* entry : kept) {
        rest.offer(front.shortfall(), entry->objectives, entry->solution);
    }
    return rest;
}

TimedFront withOneOrderEach(const TimedFront& front)
{
    TimedFront rest;
    for (const Entry& entry : front.entries()) {
        if (!endsSooner(entry.solution.routes, entry.objectives, front)) {
            rest.offer(front.shortfall(), entry.objectives, entry.solution);
        }
    }
    return rest;
}

RigSet rigsOf(const Routes& plan)
{
    return collect(plan, [](const Route& route) { return !route.empty(); });
}

class CostSearch {
public:
    CostSearch(const CostProblem& problem, std::span<const TimedPlan> start,
               const TimedSearchSettings& settings, const Job& job)
        : m_problem(problem),
          m_holes(problem.timed.holes),
          m_seeds(start.begin(), start.end()),
          m_settings(settings),
          m_job(job),
          m_clock(settings.limits, job),
          m_random(settings.seed),
          m_workers(job.threadCount())
    {
    }

    TimedFront run(const std::function<void(const TimedFront&)>& listener)
    {
        judgeSeeds();
        const WorkShares shares(m_problem, m_front.entries().front().solution.routes);
        const bool isSmall = m_holes <= fewHoles;
        const double patience = isSmall ? 5 + 3 * m_holes : 12;
        const int mostRounds = isSmall ? 300 : 50;
        if (!isSmall && !m_clock.isOver()) {
            spanDeadlines(shares);
        }
        TimedFront before = m_front;
        int round = 0;
        for (int lastGain = 0; m_clock.goesOn(round, std::max(stagnationOf(round, lastGain, patience),
                                                              1.0 * round / mostRounds)) &&
                               m_clock.elapsed() < 0.9 * m_settings.limits.seconds.value_or(infinity);
             ++round) {
            if (m_clock.isTimeToShow() && listener) {
                listener(m_front);
            }
            playRound(shares);
            if (hasGained(before, isSmall)) {
                before = m_front;
                lastGain = round + 1;
            }
        }
        shortenAll(round);
        return m_front;
    }

private:
    PlanCosting& costingOf(int worker)
    {
        std::unique_ptr<PlanCosting>& own = m_workers[worker];
        if (!own || own->isFull()) {
            own = std::make_unique<PlanCosting>(m_problem, m_settings);
        }
        return *own;
    }

    /// Calls `task(index, worker, random, found)`, and adds what each finds to the front.
    void runTasks(int count, const auto& task)
    {
        const std::uint64_t seed = m_random.next();
        std::vector<TimedFront> found(count);
        m_job.quiet().forEach(count, [&](int index, int worker) {
            task(index, costingOf(worker), Random(seed + index).split(), found[index]);
        });
        std::ranges::for_each(found, [this](const TimedFront& own) { m_front.merge(own); });
        if (m_problem.timed.work.dozers > 0) {
            m_front = withOneOrderEach(m_front);
        }
        // Timing a whole front in full takes long where there are dozers.
        const std::size_t most = std::max(100, (m_problem.timed.needsWays() ? 40'000 : 200'000) / m_holes);
        if (m_front.entries().size() > most) {
            m_front = thinned(m_front, most);
        }
    }

    void judgeSeeds()
    {
        const RigSet all(m_problem.campaign.rigs, true);
        if (m_seeds.empty()) {
            Routes plan(all.size());
            plan.front() = indexList(m_holes, 1);
            PlanCosting& costing = costingOf(0);
            costing.assign({plan});
            Reinsertion(m_problem, costing.linked(), all, {}, std::vector(all.size(), 0.0), m_random)
                .reinsert(plan.front());
            m_seeds = {{costing.linked().plan().routes}};
        }
        runTasks(static_cast<int>(m_seeds.size()), [&](int index, PlanCosting& costing, Random random,
                                                       TimedFront& found) {
            CostAnnealer(m_problem, costing, {all}, random, m_front, found).anneal(m_seeds[index], m_clock);
        });
    }

    /// The cheapest plan that ends in time, or else the earliest.
    static const Entry& bestBy(double deadline, const TimedFront& front)
    {
        const auto found = std::ranges::partition_point(front.entries(), [deadline](const Entry& entry) {
            return entry.objectives[byFinish] > deadline;
        });
        return found == front.entries().end() ? front.entries().back() : *found;
    }

    LogRange finishes() const
    {
        return {std::max(1e-6, m_front.entries().back().objectives[byFinish]),
                std::max(1e-6, m_front.entries().front().objectives[byFinish])};
    }

    bool hasGained(const TimedFront& before, bool countsAny) const
    {
        if (countsAny || m_front.shortfall() < before.shortfall()) {
            return std::ranges::any_of(m_front.entries(), [&](const Entry& entry) {
                return before.wouldAccept(m_front.shortfall(), entry.objectives);
            });
        }
        constexpr int samples = 100;
        constexpr double leastGain = 2e-4;
        double was = 0;
        double is = 0;
        for (int sample = 0; sample <= samples; ++sample) {
            was += bestBy(finishes().at(1.0 * sample / samples), before).objectives[byCost];
            is += bestBy(finishes().at(1.0 * sample / samples), m_front).objectives[byCost];
        }
        return is < was * (1 - leastGain) ||
               finishes().low < before.entries().back().objectives[byFinish] * (1 - leastGain);
    }

    double drawDeadline(Random& random) const
    {
        const double draw = random.unit();
        if (draw < 0.06) {
            return infinity;
        }
        if (draw < 0.16) {
            return finishes().low * (1 - random.logUniform({1e-5, 0.3 / m_holes}));
        }
        if (draw < (m_holes <= fewHoles ? 0.8 : 0.4)) {
            return random.pick(m_front.entries()).objectives[byFinish] * (1 - 1e-9);
        }
        return random.logUniform(finishes());
    }

    TimedPlan drawStart(double deadline, Random& random) const
    {
        const double draw = random.unit();
        if (draw < 0.1) {
            return random.pick(m_seeds);
        }
        if (draw < 0.2) {
            return random.pick(m_front.entries()).solution;
        }
        const double spread =
            draw < 0.6 ? 0 : random.logUniform({0.001, 0.2}) * (random.chance(0.7) ? 1 : -1);
        return bestBy(deadline * (1 + spread), m_front).solution;
    }

    /// Chooses the rigs for the aim's deadline, and may put that off until they can keep it.
    TimedPlan prepare(CostAnnealer::Aim& aim, const WorkShares& shares, Random& random) const
    {
        TimedPlan plan = drawStart(aim.deadline, random);
        const RigSet own = rigsOf(plan.routes);
        const int rigs = m_problem.campaign.rigs;
        aim.rigs = shares.completed(own, random);
        if (random.chance(shares.earliestFinish(own) > aim.deadline ? 0.7 : 0.3)) {
            aim.rigs = shares.varied(own, aim.deadline, random.chance(0.5) ? 1 : 4 * rigs, random);
        } else if (m_holes <= fewHoles && random.chance(0.3)) {
            aim.rigs.assign(rigs, true);
        }
        if (m_holes > fewHoles) {
            aim.deadline = std::max(aim.deadline, shares.earliestFinish(aim.rigs) * (1 - 0.1 / m_holes));
        }
        if (m_problem.campaign.rules.ranks.empty() && random.chance(aim.rigs == own ? 0.15 : 0.6)) {
            const TimedPlan& whole = random.chance(0.5) ? plan : m_front.entries().front().solution;
            return {shares.divided(whole.routes, aim.rigs, aim.deadline, random)};
        }
        // A rig that comes in takes over from one that leaves.
        for (int leaves = 0; leaves < rigs; ++leaves) {
            for (int comes = 0; comes < rigs && !aim.rigs[leaves]; ++comes) {
                if (aim.rigs[comes] && plan.routes[comes].empty()) {
                    std::swap(plan.routes[leaves], plan.routes[comes]);
                }
            }
        }
        return plan;
    }

    int stepsOfTask() const
    {
        const int usual = std::min((m_holes <= fewHoles ? 150 : 50) * m_holes, 20'000);
        return m_problem.mayWait ? std::min(usual, 1'000'000 / m_holes) : usual;
    }

    /// Short runs from the model's shares, for deadlines from the earliest to that of the cheapest rigs.
    void spanDeadlines(const WorkShares& shares)
    {
        constexpr int count = 48;
        const LogRange deadlines{shares.earliestFinish(RigSet(m_problem.campaign.rigs, true)),
                                 1.02 * shares.earliestFinish(shares.cheapestBy(infinity, m_random))};
        runTasks(count, [&](int index, PlanCosting& costing, Random random, TimedFront& found) {
            if (m_clock.isOver()) {
                return;
            }
            const double deadline = deadlines.at(index / (count - 1.0));
            CostAnnealer::Aim aim{.rigs = shares.cheapestBy(deadline, random),
                                  .deadline = deadline,
                                  .heat = 0.01 * m_problem.typicalLeg,
                                  .smoothing = 1,
                                  .steps = stepsOfTask() / 8};
            TimedPlan plan = m_seeds.front();
            if (m_problem.campaign.rules.ranks.empty()) {
                plan = {shares.divided(plan.routes, aim.rigs, deadline, random)};
            }
            CostAnnealer(m_problem, costing, std::move(aim), random, m_front, found)
                .anneal(std::move(plan), m_clock);
        });
    }

    /// It takes a small share of the work of so many rounds.
    void shortenAll(int rounds)
    {
        if (m_clock.isOver()) {
            return;
        }
        const TimedFront whole = std::exchange(m_front, {});
        const auto plans = static_cast<int>(whole.entries().size());
        const int steps = std::min(20 * m_holes, std::min(rounds, 100) * stepsOfTask() / plans);
        runTasks(plans, [&](int index, PlanCosting& costing, Random random, TimedFront& found) {
            shorten(whole.entries()[index].solution, steps, m_problem, costing, random, m_clock, found);
        });
    }

    void playRound(const WorkShares& shares)
    {
        const int steps = stepsOfTask();
        // Where few steps fall to each hole, there is no time to mend what heat undoes.
        const double warmth = std::min(1.0, steps / (50.0 * m_holes));
        const double dayRate = std::ranges::max(m_problem.hourRates) * m_problem.timed.dayHours;
        const LogRange heats{0.1 * m_problem.typicalLeg * warmth,

                             (m_problem.typicalLeg + dayRate * std::min(2.0, 16.0 / m_holes)) * warmth};
        runTasks(tasksPerRound, [&](int, PlanCosting& costing, Random random, TimedFront& found) {
            CostAnnealer::Aim aim{.deadline = drawDeadline(random),
                                  .heat = random.logUniform(heats),
                                  .smoothing = random.chance(0.3) ? 1 : random.unit() / 2,
                                  .steps = steps};
            TimedPlan plan = prepare(aim, shares, random);
            CostAnnealer(m_problem, costing, std::move(aim), random, m_front, found)
                .anneal(std::move(plan), m_clock);
        });
    }

    const CostProblem& m_problem;
    int m_holes;
    std::vector<TimedPlan> m_seeds;
    const TimedSearchSettings& m_settings;
    const Job& m_job;
    SearchClock m_clock;
    Random m_random;
    std::vector<std::unique_ptr<PlanCosting>> m_workers;
    TimedFront m_front;
};

} // namespace

TimedFront searchCosts(const CostProblem& problem, std::span<const TimedPlan> start,
                       const TimedSearchSettings& settings, const Job& job,
                       const std::function<void(const TimedFront&)>& listener)
{
    return CostSearch(problem, start, settings, job).run(listener);
}

} // namespace rigroute::drilling
