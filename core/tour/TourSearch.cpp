#include "TourSearch.h"

#include "Constructions.h"
#include "ExactTour.h"
#include "LinKernighan.h"
#include "Tabu.h"

#include <algorithm>
#include <numeric>

namespace rigroute::tour {
namespace {

constexpr int fewestPointsToKick = 8;

/// The largest unit in which every length is whole. A bound can be rounded up to it.
Length unitOf(const DistanceMatrix& distances)
{
    Length unit = 0;
    for (int from = 0; from < distances.size() && unit != 1; ++from) {
        for (int to = 0; to < distances.size(); ++to) {
            unit = from == to || (unit != 0 && distances(from, to) % unit == 0)
                       ? unit
                       : std::gcd(unit, distances(from, to));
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
          m_undirected(distances)
    {
    }

    Outcome run()
    {
        if (m_count < 4) {
            return enumerated();
        }
        const Method method = m_settings.method;
        if (method != Method::Auto && method < Method::Exact) {
            runPapersMethod();
            findBound(descended(m_best.order, LinKernighan::Moves::Chains, nearestOf(m_distances, 8)), 1);
            return m_best;
        }

        offer(descended(nearestNeighbour(m_distances, {0}, 1, m_random), LinKernighan::Moves::Chains,
                        nearestOf(m_distances, 8)));
        findBound(m_best.order, 0.3);
        if (m_count < fewestPointsToKick && method == Method::Auto) {
            return enumerated();
        }
        chain();
        if (method == Method::ExactFlow) {
            return solveFlowModel(m_distances, m_best, m_clock);
        }
        return method == Method::Exact && !m_best.isProven()
                   ? branchAndCut(m_undirected, *m_bound, m_best, m_clock)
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
        Order order(m_count);
        std::iota(order.begin(), order.end(), 0);
        do {
            offer(order);
        } while (std::next_permutation(order.begin() + 1, order.end()));
        m_best.lowerBound = m_best.length;
        return m_best;
    }

    LinKernighan::Moves allowed(LinKernighan::Moves moves) const
    {
        return m_undirected.isDoubled() ? LinKernighan::Moves::WithoutTurning : moves;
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
        m_bound.emplace(m_undirected.distances(), m_undirected.fromTrue(known),
                        [&] { return m_clock.isOver() || (limit && m_clock.elapsed() > share * *limit); });
        m_best.lowerBound = std::clamp<Length>(m_bound->bound() + m_undirected.offset(), 0, m_best.length);
    }

    void runPapersMethod()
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
        const Candidates near = isGrasp && m_settings.descends ? nearestOf(m_distances, 20) : Candidates();
        for (int run = 0; run == 0 || m_clock.goesOn(run, 0); ++run) {
            Order start = randomOrder(m_count, m_random);
            start.resize(isGrasp ? 1 : 2);
            const Order built = nearestNeighbour(m_distances, start, isGrasp ? greed : 1, m_random);
            offer(near.empty() ? built : descended(built, LinKernighan::Moves::TwoOpt, near));
        }
    }

    /// Two chains of kicks, whatever the number of threads. Each takes a slightly longer tour now and then,
    /// more readily at the start of a lap, and the laps double in length.
    void chain()
    {
        constexpr int chainCount = 2;
        constexpr int kicksPerTurn = 250;
        const Candidates candidates =
            m_undirected.toTrue(m_bound->candidates(m_undirected.isDoubled() ? 9 : 6));
        std::vector<LinKernighan> chains(chainCount, LinKernighan(m_distances, candidates, m_best.order,
                                                                  allowed(LinKernighan::Moves::Chains)));
        std::vector<Random> streams{m_random.split(), m_random.split()};
        std::vector<Outcome> bests(chainCount, m_best);
        // An exact method needs its time for the proof.
        const bool usesAllTime = m_settings.method == Method::Auto && m_clock.limits().seconds;
        const double patience = 4 + m_count / 40.0;
        int fruitful = 0;
        for (int turn = 0; m_count >= fewestPointsToKick && !m_best.isProven(); ++turn) {
            const double exhaustion = turn / (fruitful + std::max(patience, fruitful / 2.0));
            const bool isHalfSpent =
                m_clock.limits().seconds && m_clock.elapsed() > *m_clock.limits().seconds / 2;
            if (!m_clock.goesOn(turn, exhaustion) || (!usesAllTime && (exhaustion >= 1 || isHalfSpent))) {
                break;
            }
            const double heat = heatAt(turn * kicksPerTurn) * static_cast<double>(m_best.length) / m_count;
            m_job.forEach(chainCount, [&](int index, int) {
                LinKernighan& own = chains[index];
                Random random = streams[index].split();
                own.descend();
                for (int kick = 0; kick < kicksPerTurn && !m_clock.isOver(); ++kick) {
                    own.kick(random, static_cast<Length>(-heat * std::log(1 - random.unit())));
                    if (own.length() < bests[index].length) {
                        bests[index] = {own.order(), own.length()};
                    }
                }
            });
            const Length before = m_best.length;
            std::ranges::for_each(bests, [this](const Outcome& best) { offer(best.order); });
            fruitful = m_best.length < before ? turn + 1 : fruitful;
        }
    }

    /// In mean legs.
    double heatAt(int kicks) const
    {
        const double laps = std::log2(1 + kicks / std::max(500.0, 2.0 * m_count));
        return 0.25 * std::pow(1 - (laps - std::floor(laps)), 2);
    }

    const DistanceMatrix& m_distances;
    int m_count;
    Settings m_settings;
    Random m_random;
    SearchClock m_clock;
    Job m_job;
    Listener m_listener;
    Undirected m_undirected;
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
