#include "planners/tour/search/TourSearch.h"

#include "planners/tour/search/Constructions.h"
#include "planners/tour/search/ExactTour.h"
#include "planners/tour/search/LinKernighan.h"
#include "planners/tour/search/Tabu.h"

#include <algorithm>
#include <numeric>

namespace rigroute::tour {
namespace {

constexpr int fewestPointsToKick = 8;     // A double bridge cuts four separate legs.
constexpr int firstCandidates = 8;        // Nearest points, for the descent that comes before the bound.
constexpr int graspCandidates = 20;       // More, since 2-opt alone has fewer ways to gain.
constexpr int alphaCandidates = 6;        // Fewer, since alpha-nearness picks better than length.
constexpr int asymmetricCandidates = 9;   // More, since only moves without reversal are allowed.
constexpr double boundTimeShare = 0.3;    // Most of a time limit is left for improving the tour.
constexpr double startTemperature = 0.25; // In mean legs, so that it suits any size of map.
constexpr double shortestLap = 500;       // Kicks, so that a small tour also cools gradually.

/// The largest unit in which every length is whole. A bound can be rounded up to it.
Length unitOf(const DistanceMatrix& distances)
{
    Length unit = 0;
    for (int from = 0; from < distances.size() && unit != 1; ++from) {
        for (int to = 0; to < distances.size(); ++to) {
            if (from != to && (unit == 0 || distances(from, to) % unit != 0)) {
                unit = std::gcd(unit, distances(from, to));
            }
        }
    }
    return std::max<Length>(unit, 1);
}

class Searcher {
public:
    Searcher(const DistanceMatrix& distances, const Settings& settings, std::uint64_t seed, SearchClock clock,
             const Job& job, Listener listener)
        : m_distances(distances),
          m_count(distances.size()),
          m_settings(settings),
          m_random(seed),
          m_clock(std::move(clock)),
          m_job(job.quiet()),
          m_listener(std::move(listener)),
          m_symmetric(distances)
    {
    }

    Outcome run()
    {
        if (m_count < 4) {
            return enumerated();
        }
        const Method method = m_settings.method;
        if (method != Method::Auto && method < Method::Exact) {
            runPublishedMethod();
            findBound(
                descended(m_best.order, LinKernighan::Moves::Chains, nearestOf(m_distances, firstCandidates)),
                1);
            return m_best;
        }

        offer(descended(nearestNeighbour(m_distances, {0}, 1, m_random), LinKernighan::Moves::Chains,
                        nearestOf(m_distances, firstCandidates)));
        findBound(m_best.order, boundTimeShare);
        if (m_count < fewestPointsToKick && method == Method::Auto) {
            return enumerated();
        }
        chain();
        if (method == Method::ExactFlow) {
            return solveFlowModel(m_distances, m_best, m_clock);
        }
        return method == Method::Exact && !m_best.isProven()
                   ? branchAndCut(m_symmetric, *m_bound, m_best, m_clock)
                   : m_best;
    }

private:
    void offer(Order order)
    {
        if (const Length length = lengthOf(order, m_distances);
            m_best.order.empty() || length < m_best.length) {
            std::ranges::rotate(order, std::ranges::find(order, 0));
            m_best.order = std::move(order);
            m_best.length = length;
        }
        if (m_clock.isTimeToShow() && m_listener) {
            m_listener(m_best);
        }
    }

    Outcome enumerated()
    {
        Order order = indexList(m_count);
        do {
            offer(order);
        } while (std::next_permutation(order.begin() + 1, order.end()));
        m_best.lowerBound = m_best.length;
        return m_best;
    }

    LinKernighan::Moves allowed(LinKernighan::Moves moves) const
    {
        return m_symmetric.isDoubled() ? LinKernighan::Moves::WithoutReversal : moves;
    }

    Order descended(const Order& start, LinKernighan::Moves moves, const Candidates& candidates) const
    {
        LinKernighan descent(m_distances, candidates, start, allowed(moves));
        descent.descend();
        return descent.order();
    }

    /// It may use up to `share` of a time limit.
    void findBound(const Order& known, double share)
    {
        const std::optional<double> limit = m_clock.limits().seconds;
        m_bound.emplace(m_symmetric.distances(), m_symmetric.fromOriginal(known),
                        [&] { return m_clock.isOver() || (limit && m_clock.elapsed() > share * *limit); });
        m_best.lowerBound = std::clamp<Length>(m_bound->bound() + m_symmetric.offset(), 0, m_best.length);
    }

    void runPublishedMethod()
    {
        switch (m_settings.method) {
        case Method::NearestNeighbour:
            offer(nearestNeighbour(m_distances, {0}, 1, m_random));
            break;
        case Method::Savings:
            offer(savings(m_distances));
            break;
        case Method::Tabu:
            offer(tabuSearch(m_distances, m_random, m_clock));
            break;
        default:
            repeatConstruction();
        }
    }

    void repeatConstruction()
    {
        const bool isGrasp = m_settings.method != Method::NearestNeighbourStar;
        const double greed = m_settings.method == Method::Grasp ? 0 : m_settings.greed;
        const Candidates nearby =
            isGrasp && m_settings.descends ? nearestOf(m_distances, graspCandidates) : Candidates();
        for (int run = 0; run == 0 || m_clock.goesOn(run, 0); ++run) {
            Order start = randomOrder(m_count, m_random);
            start.resize(isGrasp ? 1 : 2);
            const Order built = nearestNeighbour(m_distances, start, isGrasp ? greed : 1, m_random);
            offer(nearby.empty() ? built : descended(built, LinKernighan::Moves::TwoOpt, nearby));
        }
    }

    /// Two chains of kicks, whatever the number of threads. Each takes a slightly longer tour now and then,
    /// more readily at the start of a lap, and the laps double in length.
    void chain()
    {
        constexpr int chainCount = 2;
        constexpr int kicksPerTurn = 250; // Between two meetings of the threads to report progress.
        const Candidates candidates = m_symmetric.toOriginal(
            m_bound->candidates(m_symmetric.isDoubled() ? asymmetricCandidates : alphaCandidates));
        std::vector<LinKernighan> chains(chainCount, LinKernighan(m_distances, candidates, m_best.order,
                                                                  allowed(LinKernighan::Moves::Chains)));
        std::vector<Random> streams{m_random.split(), m_random.split()};
        std::vector<Outcome> bests(chainCount, m_best);
        // An exact method needs its time for the proof.
        const bool usesAllTime = m_settings.method == Method::Auto && m_clock.limits().seconds;
        const double patience = 4 + m_count / 40.0; // Turns: a larger tour has more places to kick.
        int lastGain = 0;
        for (int turn = 0; m_count >= fewestPointsToKick && !m_best.isProven(); ++turn) {
            const double stagnation = stagnationOf(turn, lastGain, patience);
            const bool isHalfSpent =
                m_clock.limits().seconds && m_clock.elapsed() > *m_clock.limits().seconds / 2;
            if (!m_clock.goesOn(turn, stagnation) || (!usesAllTime && (stagnation >= 1 || isHalfSpent))) {
                break;
            }
            const double temperature =
                temperatureAt(turn * kicksPerTurn) * static_cast<double>(m_best.length) / m_count;
            m_job.forEach(chainCount, [&](int index, int) {
                LinKernighan& own = chains[index];
                Random random = streams[index].split();
                own.descend();
                for (int kick = 0; kick < kicksPerTurn && !m_clock.isOver(); ++kick) {
                    own.kick(random, static_cast<Length>(random.exponential(temperature)));
                    if (own.length() < bests[index].length) {
                        bests[index] = {own.order(), own.length()};
                    }
                }
            });
            const Length before = m_best.length;
            std::ranges::for_each(bests, [this](const Outcome& best) { offer(best.order); });
            if (m_best.length < before) {
                lastGain = turn + 1;
            }
        }
    }

    /// In mean legs.
    double temperatureAt(int kicks) const
    {
        const double laps = std::log2(1 + kicks / std::max(shortestLap, 2.0 * m_count));
        return startTemperature * std::pow(1 - (laps - std::floor(laps)), 2);
    }

    const DistanceMatrix& m_distances;
    int m_count;
    Settings m_settings;
    Random m_random;
    SearchClock m_clock;
    Job m_job;
    Listener m_listener;
    SymmetricProblem m_symmetric;
    std::optional<HeldKarp> m_bound;
    Outcome m_best;
};

} // namespace

Outcome search(const DistanceMatrix& distances, const Settings& settings, std::uint64_t seed,
               std::optional<double> seconds, const Job& job, const Listener& listener)
{
    const bool isRepeated = settings.method == Method::NearestNeighbourStar ||
                            settings.method == Method::Grasp || settings.method == Method::GraspStar;
    const SearchClock clock({settings.method >= Method::Exact ? seconds.value_or(usualProofSeconds) : seconds,
                             isRepeated ? std::optional(settings.runs) : std::nullopt},
                            job);
    const Length unit = unitOf(distances);
    DistanceMatrix coarse(unit > 1 ? distances.size() : 0);
    for (int from = 0; from < coarse.size(); ++from) {
        for (int to = 0; to < coarse.size(); ++to) {
            coarse.set(from, to, distances(from, to) / unit);
        }
    }
    const auto restored = [unit](const Outcome& found) {
        return Outcome{found.order, found.length * unit, found.lowerBound * unit};
    };
    const Listener passing = [&](const Outcome& found) { listener(restored(found)); };
    return restored(
        Searcher(unit > 1 ? coarse : distances, settings, seed, clock, job, listener ? passing : listener)
            .run());
}

} // namespace rigroute::tour
