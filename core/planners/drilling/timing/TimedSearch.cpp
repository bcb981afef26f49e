#include "planners/drilling/timing/TimedSearch.h"

#include "planners/drilling/timing/TimedAnnealer.h"

namespace rigroute::drilling {
namespace {

constexpr int tasksPerRound = 8;
constexpr int mostRounds = 16;
constexpr int neighbourCount = 10;
/// From the aim of an early finish alone to that of a short distance.
constexpr LogRange distanceWeights{0.003, 0.9};

class TimedSearch {
public:
    TimedSearch(const Campaign& campaign, const TimedCampaign& timed, const TimedSearchSettings& settings,
                const Job& job)
        : m_problem{campaign, timed, campaign.distances.neighbours(neighbourCount, campaign.yards)},
          m_settings(settings),
          m_job(job),
          m_clock(settings.limits, job),
          m_random(settings.seed),
          m_workers(job.threadCount())
    {
    }

    TimedFront run(std::span<const Routes> start, const std::function<void(const TimedFront&)>& listener)
    {
        const bool isForFinish = m_problem.campaign.balance == Balance::Finish;
        const bool needsMending = !judgeSeeds(start);
        double least = merit();
        for (int round = 0, lastGain = 0; isForFinish || needsMending; ++round) {
            const double share = std::max(stagnationOf(round, lastGain, 3), 1.0 * round / mostRounds);
            // Some time is kept for the polish.
            const bool isLate =
                !isForFinish && m_clock.elapsed() > 0.8 * m_settings.limits.seconds.value_or(infinity);
            // Without one round, no plan might keep to the rules.
            if ((!m_clock.goesOn(round, share) || isLate) && round > 0) {
                break;
            }
            if (m_clock.isTimeToShow() && listener) {
                listener(m_front);
            }
            const Shortfall before = m_front.shortfall();
            playRound(round);
            if (m_front.shortfall() < before || merit() < least * (1 - 3e-4)) {
                least = merit();
                lastGain = round + 1;
            }
        }
        if (!isForFinish) {
            polish();
        }
        return m_front;
    }

private:
    struct Worker {
        Worker(const TimedCampaign& timed, const TimedSearchSettings& settings)
            : takeoff(settings.takeoff()), timer(timed, takeoff, settings.sharedLegs, settings.ways)
        {
        }

        RoadTakeoff takeoff;
        PlanTimer timer;
    };

    TimedAnnealer annealerOf(int index)
    {
        constexpr std::size_t mostPoints = 2'000'000; // About 150 MB.
        std::unique_ptr<Worker>& worker = m_workers[index];
        if (!worker || (worker->timer.network() && worker->timer.network()->pointsDrawn() > mostPoints)) {
            worker = std::make_unique<Worker>(m_problem.timed, m_settings);
        }
        return {m_problem, worker->timer};
    }

    /// Returns whether they all keep to the rules and the dates as they are.
    bool judgeSeeds(std::span<const Routes> start)
    {
        m_seeds.resize(start.size());
        m_job.quiet().forEach(static_cast<int>(start.size()), [&](int index, int worker) {
            m_seeds[index] = annealerOf(worker).judge({inFeasibleOrder(start[index], m_problem.timed)});
        });
        bool areSound = true;
        for (int index = 0; const TimedAnnealer::Judged& seed : m_seeds) {
            m_front.offer(seed.shortfall, seed.score, seed.plan);
            areSound = areSound && seed.shortfall == Shortfall() && seed.plan.routes == start[index++];
        }
        const Campaign& campaign = m_problem.campaign;
        m_problem.typicalFinish =
            std::max(1e-3, std::ranges::min(m_seeds, {}, &TimedAnnealer::Judged::finish).finish);
        m_problem.scale = {std::max(1.0, m_front.entries().front().objectives[byDistance]),
                           campaign.balance == Balance::Finish ? m_problem.typicalFinish
                                                               : std::max(1.0, campaign.meanMetres())};
        return areSound;
    }

    double weighed(const Score& score, double distanceWeight) const
    {
        return std::lerp(score[byImbalance] / m_problem.scale[byImbalance],
                         score[byDistance] / m_problem.scale[byDistance], distanceWeight);
    }

    const TimedFront::Plans::Entry& bestFor(double distanceWeight) const
    {
        return *std::ranges::min_element(m_front.entries(), {}, [&](const TimedFront::Plans::Entry& entry) {
            return weighed(entry.objectives, distanceWeight);
        });
    }

    /// Falls as the front improves.
    double merit() const
    {
        double sum = 0;
        for (const double weight : {0.0, 0.05, 0.15, 0.5}) {
            sum += weighed(bestFor(weight).objectives, weight);
        }
        return sum;
    }

    void playRound(int round)
    {
        const int holes = m_problem.campaign.holeCount();
        const int steps = std::min(600 * holes, 6'000'000 / holes);
        std::vector<Random> streams;
        streams.reserve(tasksPerRound);
        for (int task = 0; task < tasksPerRound; ++task) {
            streams.push_back(m_random.split());
        }
        std::vector<TimedFront> found(tasksPerRound);
        m_job.quiet().forEach(tasksPerRound, [&](int task, int worker) {
            Random& random = streams[task];
            const double weight = distanceWeights.at((task + random.unit()) / tasksPerRound);
            const bool startsAfresh = random.chance(round < 2 ? 0.4 : 0.1);
            const TimedAnnealer::Aim aim{.distanceWeight = weight,
                                         .heat = random.logUniform({0.01, 0.6}) / holes,
                                         .steps = steps,
                                         .timings = 700'000 / holes};
            const TimedPlan& from = startsAfresh ? random.pick(m_seeds).plan : bestFor(weight).solution;
            annealerOf(worker).anneal(from, aim, random.split(), m_clock, &found[task]);
        });
        std::ranges::for_each(found, [this](const TimedFront& own) { m_front.merge(own); });
    }

    void polish()
    {
        const int holes = m_problem.campaign.holeCount();
        const int plans = static_cast<int>(m_front.entries().size());
        // A search of few generations is meant to be short.
        constexpr int fullGenerations = 20;
        const int effort = 3'000'000 * std::clamp(m_settings.limits.generations.value_or(fullGenerations), 1,
                                                  fullGenerations);
        const int steps = std::clamp(effort / holes / plans, 60, 400 * holes);
        // On a design, orders that drive the same roads differ by the ways across the pads.
        const double slack =
            m_problem.timed.work.design ? m_problem.timed.work.formation.padSize / 2 * holes : 0;
        const std::uint64_t seed = m_random.next();
        std::vector<TimedAnnealer::Judged> polished(plans);
        m_job.quiet().forEach(plans, [&](int index, int worker) {
            const TimedFront::Plans::Entry& entry = m_front.entries()[index];
            const TimedAnnealer::Aim aim{
                .distanceWeight = 0.01,
                .ceiling = Score{entry.objectives[byDistance] + slack, entry.objectives[byImbalance]},
                .heat = 0.1 / holes,
                .steps = steps,
                .timings = std::max(20, steps / 8)};
            polished[index] = annealerOf(worker).anneal(entry.solution, aim, Random(seed + index).split(),
                                                        m_clock, nullptr);
        });
        m_front = {};
        for (TimedAnnealer::Judged& own : polished) {
            m_front.offer(own.shortfall, own.score, std::move(own.plan));
        }
    }

    TimedProblem m_problem;
    const TimedSearchSettings& m_settings;
    const Job& m_job;
    SearchClock m_clock;
    Random m_random;
    std::vector<std::unique_ptr<Worker>> m_workers;
    std::vector<TimedAnnealer::Judged> m_seeds;
    TimedFront m_front;
};

} // namespace

TimedFront searchTimed(const Campaign& campaign, const TimedCampaign& timed, std::span<const Routes> start,
                       const TimedSearchSettings& settings, const Job& job,
                       const std::function<void(const TimedFront&)>& listener)
{
    return TimedSearch(campaign, timed, settings, job).run(start, listener);
}

Routes inFeasibleOrder(const Routes& plan, const TimedCampaign& timed)
{
    std::vector<int> rigOf(timed.holes + 1);
    for (int rig = 0; rig < std::ssize(plan); ++rig) {
        std::ranges::for_each(plan[rig], [&](int hole) { rigOf[hole] = rig; });
    }
    std::vector<bool> isPlaced(timed.holes + 1);
    const auto awaitedBy = [&](int hole) {
        const std::vector<int>& after = timed.windows[hole].after;
        const auto open = std::ranges::find_if(after, [&](int other) { return !isPlaced[other]; });
        return open == after.end() ? depot : *open;
    };
    Routes ordered(plan.size());
    std::vector<std::size_t> next(plan.size());
    for (int placed = 0; placed < timed.holes; ++placed) {
        int hole = depot;
        for (std::size_t rig = 0; rig < plan.size() && (hole == depot || awaitedBy(hole) != depot); ++rig) {
            while (next[rig] < plan[rig].size() && isPlaced[plan[rig][next[rig]]]) {
                ++next[rig];
            }
            hole = next[rig] < plan[rig].size() ? plan[rig][next[rig]] : hole;
        }
        while (awaitedBy(hole) != depot) {
            hole = awaitedBy(hole);
        }
        isPlaced[hole] = true;
        ordered[rigOf[hole]].push_back(hole);
    }
    return ordered;
}

} // namespace rigroute::drilling
