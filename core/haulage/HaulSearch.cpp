#include "HaulSearch.h"

#include "Metrics.h"
#include "NeighbourhoodSearch.h"
#include "PoolAnnealing.h"
#include "PublishedSearch.h"

namespace rigroute::haulage {
namespace {

class Searcher {
public:
    Searcher(const Mine& mine, std::uint64_t seed, SearchClock clock, Listener listener)
        : m_mine(mine), m_random(seed), m_clock(std::move(clock)), m_listener(std::move(listener))
    {
    }

    /// A round has as many runs on any number of threads.
    void anneal(const Job& job)
    {
        constexpr int runsPerRound = 4;
        const PoolAnnealing annealing(m_mine, m_clock);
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
        } while (goesOn(1, 12));
    }

    void runPublished(Algorithm algorithm)
    {
        constexpr int constructions = 30;
        PublishedOperators operators(m_mine, m_front, m_random, m_clock);
        if (algorithm == Algorithm::Nsga2) {
            nsga2(operators, PublishedOperators::populationSize,
                  [this](const auto&) { return goesOn(1, 15); });
            return;
        }
        const auto hasTime = [this] { return !m_clock.isOver(); };
        buildInitialSet(operators, m_front, constructions, m_random, hasTime);
        if (algorithm == Algorithm::Movns) {
            movns(operators, m_front, m_random, [this](bool) { return goesOn(200, 15); });
            return;
        }
        // With time to spare, new constructions give the local search more to work on.
        do {
            paretoLocalSearch(operators, m_front, m_random, [this] { return goesOn(200, 15); });
            buildInitialSet(operators, m_front, constructions, m_random, hasTime);
        } while (goesOn(1, 15));
    }

    /// A shovel without trips is not placed.
    Outcome outcome() const
    {
        Outcome found{.nearestMiss = m_front.entries().front().solution};
        for (const Front::Entry& entry : m_front.entries()) {
            Dispatch dispatch = entry.solution;
            const Appraisal appraisal = Appraisal::of(dispatch, m_mine);
            for (int face = 0; face < m_mine.faceCount(); ++face) {
                dispatch.shovelAt[face] = appraisal.tonnes[face] > 0 ? dispatch.shovelAt[face] : none;
            }
            if (appraisal.breaches.empty()) {
                found.front.offer(appraisal.score, std::move(dispatch));
            }
        }
        return found;
    }

private:
    /// Takes stock once in `stride` calls. Without a limit, the search ends after `patience` such looks, or
    /// half as many as went before, have shown no gain.
    bool goesOn(int stride, int patience)
    {
        if (m_listener && m_clock.isTimeToShow()) {
            m_listener(outcome().front);
        }
        if (++m_calls % stride == 0 && !m_clock.limits().isSet()) {
            ++m_looks;
            m_lastGain = hasGained() ? m_looks : m_lastGain;
        }
        return m_clock.goesOn(m_looks, m_looks / (m_lastGain + std::max<double>(patience, m_lastGain / 2.0)));
    }

    /// Whether the best sum has fallen, or the front has grown by half a percent, since that was last so.
    bool hasGained()
    {
        const std::vector<Score> points = m_front.points();
        const auto least = [](const std::vector<Score>& scores) {
            return sumOf(std::ranges::min(scores, {}, sumOf));
        };
        Score corner{};
        for (const Score& point : points) {
            std::ranges::transform(corner, point, corner.begin(),
                                   [](double far, double value) { return std::max(far, value + 1); });
        }
        if (!m_mark.empty() && least(points) >= least(m_mark) - 1e-4 &&
            hypervolume(points, corner) <= 1.005 * hypervolume(m_mark, corner)) {
            return false;
        }
        m_mark = points;
        return true;
    }

    const Mine& m_mine;
    Random m_random;
    SearchClock m_clock;
    Listener m_listener;
    Front m_front; ///< By penalised scores.
    std::vector<Score> m_mark;
    int m_calls = 0;
    int m_looks = 0;
    int m_lastGain = 0;
};

} // namespace

Outcome search(const Mine& mine, Algorithm algorithm, std::uint64_t seed, std::optional<double> seconds,
               const Job& job, const Listener& listener)
{
    Searcher searcher(mine, seed, SearchClock({seconds}, job), listener);
    algorithm == Algorithm::Auto ? searcher.anneal(job.quiet()) : searcher.runPublished(algorithm);
    return searcher.outcome();
}

} // namespace rigroute::haulage
