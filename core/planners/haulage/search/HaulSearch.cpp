#include "planners/haulage/search/HaulSearch.h"

#include "pareto/Metrics.h"
#include "pareto/NeighbourhoodSearch.h"
#include "planners/haulage/search/AggregateAnnealing.h"
#include "planners/haulage/search/PublishedSearch.h"

namespace rigroute::haulage {
namespace {

constexpr int annealingPatience = 12; // Checks without a gain before the end; each follows four runs.
constexpr int publishedPatience = 15; // The same for the published searches.
constexpr int scansPerCheck = 200;    // A check computes hypervolumes, so it is not made after every scan.
constexpr double leastGrowth = 1.005; // A front in three objectives always grows a little.

class Searcher {
public:
    Searcher(const Mine& mine, std::uint64_t seed, SearchClock clock, Listener listener)
        : m_mine(mine), m_random(seed), m_clock(std::move(clock)), m_listener(std::move(listener))
    {
    }

    /// The number of runs in a round does not depend on the number of threads.
    void anneal(const Job& job)
    {
        constexpr int runsPerRound = 4; // Two for the single objective, two with random weights.
        const AggregateAnnealing annealing(m_mine, m_clock);
        do {
            std::vector<std::pair<Random, Front>> runs;
            while (runs.size() < runsPerRound) {
                runs.emplace_back(m_random.split(), Front());
            }
            job.forEach(runsPerRound, [&](int index, int) {
                runs[index].second = annealing.run(m_front, index % 2 == 0, runs[index].first);
            });
            for (auto& [random, found] : runs) {
                m_front.merge(std::move(found));
            }
        } while (goesOn(1, annealingPatience));
    }

    void runPublished(Algorithm algorithm)
    {
        constexpr int constructions = 30; // Several, so that the search starts from varied plans.
        PublishedOperators operators(m_mine, m_front, m_random, m_clock);
        if (algorithm == Algorithm::Nsga2) {
            nsga2(operators, PublishedOperators::populationSize, [this](const auto&) { return goesOn(1); });
            return;
        }
        const auto hasTime = [this] { return !m_clock.isOver(); };
        buildInitialSet(operators, m_front, constructions, m_random, hasTime);
        if (algorithm == Algorithm::Movns) {
            movns(operators, m_front, m_random, [this](bool) { return goesOn(scansPerCheck); });
            return;
        }
        // With time to spare, new constructions give the local search more to work on.
        do {
            paretoLocalSearch(operators, m_front, m_random, [this] { return goesOn(scansPerCheck); });
            buildInitialSet(operators, m_front, constructions, m_random, hasTime);
        } while (goesOn(1));
    }

    /// A shovel without trips is not placed.
    Outcome outcome() const
    {
        Outcome found{.leastInfeasible = m_front.entries().front().solution};
        for (const Front::Entry& entry : m_front.entries()) {
            Dispatch dispatch = entry.solution;
            const Evaluation evaluation = Evaluation::of(dispatch, m_mine);
            for (int face = 0; face < m_mine.faceCount(); ++face) {
                if (evaluation.tonnes[face] <= 0) {
                    dispatch.shovelAt[face] = none;
                }
            }
            if (evaluation.violations.empty()) {
                found.front.offer(evaluation.score, std::move(dispatch));
            }
        }
        return found;
    }

private:
    /// Checks for a gain once in `stride` calls. Without a limit, the search ends when those stagnate.
    bool goesOn(int stride, int patience = publishedPatience)
    {
        if (m_listener && m_clock.isTimeToShow()) {
            m_listener(outcome().front);
        }
        if (++m_calls % stride == 0 && !m_clock.limits().isSet()) {
            ++m_checks;
            if (hasGained()) {
                m_lastGain = m_checks;
            }
        }
        return m_clock.goesOn(m_checks, stagnationOf(m_checks, m_lastGain, patience));
    }

    /// Whether the best sum has fallen, or the hypervolume has grown, since the last gain.
    bool hasGained()
    {
        const std::vector<Score> points = m_front.points();
        const auto least = [](const std::vector<Score>& scores) {
            return sumOf(std::ranges::min(scores, {}, sumOf));
        };
        Score corner{};
        for (const Score& point : points) {
            std::ranges::transform(corner, point, corner.begin(),
                                   [](double worst, double value) { return std::max(worst, value + 1); });
        }
        if (!m_frontAtLastGain.empty() && least(points) >= least(m_frontAtLastGain) - 1e-4 &&
            hypervolume(points, corner) <= leastGrowth * hypervolume(m_frontAtLastGain, corner)) {
            return false;
        }
        m_frontAtLastGain = points;
        return true;
    }

    const Mine& m_mine;
    Random m_random;
    SearchClock m_clock;
    Listener m_listener;
    Front m_front; ///< By penalised scores.
    std::vector<Score> m_frontAtLastGain;
    int m_calls = 0;
    int m_checks = 0;
    int m_lastGain = 0;
};

} // namespace

Outcome search(const Mine& mine, Algorithm algorithm, std::uint64_t seed, std::optional<double> seconds,
               const Job& job, const Listener& listener)
{
    Searcher searcher(mine, seed, SearchClock({seconds}, job), listener);
    if (algorithm == Algorithm::Auto) {
        searcher.anneal(job.quiet());
    } else {
        searcher.runPublished(algorithm);
    }
    return searcher.outcome();
}

} // namespace rigroute::haulage
