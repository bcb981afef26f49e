#include "planners/rounds/search/RoundsSearch.h"

#include "planners/rounds/search/Evolution.h"
#include "planners/rounds/search/RuinAndRecreate.h"

#include <algorithm>

namespace rigroute::rounds {
namespace {

constexpr double startTemperature = 0.25; // In reaches, so that it suits any size of map.
constexpr double cooling = 0.004;         // Over a lap: at its end almost no worsening is accepted.
constexpr double weightStep = 1.2;        // Small, so that the weight settles near the edge of feasibility.
constexpr int largeRoster = 500;          // Visits from which copying the roster, or another lap, takes long.
constexpr int stepsPerClockCheck = 16;    // Reading the clock at every step would slow the search.
constexpr int negligibleShare = 200;      // A lap that gains under one part in this many counts as no gain.

/// One of the annealing runs that go on side by side.
class Annealing {
public:
    Annealing(const SearchContext& context, Random random, const SearchClock& clock)
        : m_context(context), m_random(random), m_ruinRecreate(context, m_random.split()), m_clock(clock)
    {
    }

    /// The infeasibility of its best roster, and then its cost.
    std::pair<double, Millimetres> bestScore() const { return m_bestScore; }
    const DayTours& best() const { return m_best; }

    /// Lays off one crew after another, for as long as a new roster without it is better.
    void start()
    {
        const std::vector<Crew>& crews = m_context.problem.crews;
        m_ruinRecreate.setPenaltyWeight(highestWeight());
        std::vector hired(crews.size(), true);
        const auto costWith = [this](const std::vector<bool>& some) {
            m_ruinRecreate.construct(some);
            recordIfBest();
            return m_ruinRecreate.penalised();
        };
        double least = costWith(hired);
        for (bool hasDropped = true; hasDropped;) {
            hasDropped = false;
            const std::vector<bool> before = hired;
            for (std::size_t crew = 0;
                 crew < crews.size() && std::ranges::count(before, true) > 1 && !m_clock.isOver(); ++crew) {
                std::vector<bool> fewer = before;
                fewer[crew] = false;
                if (const double cost = before[crew] && crews[crew].fixedCost + crews[crew].leastVisits > 0
                                            ? costWith(fewer)
                                            : infinity;
                    cost < least) {
                    least = cost;
                    hired = fewer;
                    hasDropped = true;
                }
            }
        }
        costWith(hired);
    }

    /// `progress` runs from 0 to 1 over a lap. The penalty weight rises while a rule is broken, else falls.
    void anneal(int steps, double progress)
    {
        constexpr int stepsPerWeight = 100; // Lets the roster respond before the weight changes again.
        const double temperature = startTemperature * m_context.reach * std::pow(cooling, progress);
        // A high weight at a high temperature would hold the roster in its first, infeasible shape.
        const double lowestWeight = 2 * m_context.reach;
        const double ceiling =
            lowestWeight * std::pow(highestWeight() / lowestWeight, std::min(1.0, progress));
        for (int step = 1; step <= steps && (step % stepsPerClockCheck != 0 || !m_clock.isOver()); ++step) {
            m_ruinRecreate.step(m_random.exponential(temperature));
            // A large roster takes longer to copy than to change, and gains at nearly every step.
            if (m_context.visitCount < largeRoster || step % stepsPerWeight == 0) {
                recordIfBest();
            }
            if (step % stepsPerWeight == 0) {
                m_ruinRecreate.setPenaltyWeight(
                    std::clamp(m_ruinRecreate.penaltyWeight() *
                                   (m_ruinRecreate.infeasibility() > 0 ? weightStep : 1 / weightStep),
                               lowestWeight, ceiling));
            }
        }
    }

private:
    double highestWeight() const
    {
        return 1e5 * (m_context.reach +
                      static_cast<double>(
                          std::ranges::max(m_context.problem.crews, {}, &Crew::fixedCost).fixedCost));
    }

    void recordIfBest()
    {
        if (const std::pair now(m_ruinRecreate.infeasibility(), m_ruinRecreate.roster().cost());
            now < m_bestScore) {
            m_bestScore = now;
            m_best = m_ruinRecreate.roster().dayTours();
        }
    }

    const SearchContext& m_context;
    Random m_random;
    RuinAndRecreate m_ruinRecreate;
    const SearchClock& m_clock;
    std::pair<double, Millimetres> m_bestScore{infinity, 0};
    DayTours m_best;
};

/// Two runs, whatever the number of threads, cool lap after lap. A lap is cut short to end with a time limit.
DayTours annealed(const Problem& problem, Random& random, SearchClock& clock, const Job& job,
                  const Listener& listener)
{
    constexpr int stepsPerTurn = 1000; // Between two meetings of the threads to report progress.
    const SearchContext context(problem);
    std::array runs{Annealing(context, random.split(), clock), Annealing(context, random.split(), clock)};
    const auto leader = [&]() -> const Annealing& {
        return runs[1].bestScore() < runs[0].bestScore() ? runs[1] : runs[0];
    };
    job.forEach(2, [&](int run, int) { runs[run].start(); });

    const std::optional<double> limit = clock.limits().seconds;
    const int usualTurns = std::clamp(context.visitCount / 5, 5, 1000); // More visits need a longer lap.
    // More laps are allowed while the best plan breaks a rule.
    const auto patience = [&] {
        return (context.visitCount < largeRoster ? 2 : 0) * (leader().bestScore().first > 0 ? 4 : 1);
    };
    for (int lap = 0, idle = 0; !clock.isOver() && (limit || lap == 0 || idle < patience()); ++lap) {
        const auto before = leader().bestScore();
        const double lapStart = clock.elapsed();
        const double turns = usualTurns * (limit ? std::pow(2, lap / 2.0) : 1);
        double progress = 0;
        for (int turn = 0; progress < 1 && clock.goesOn(0, (idle + progress) / (patience() + 1.001));
             ++turn) {
            progress = std::max(turn / turns,
                                limit ? (clock.elapsed() - lapStart) / (0.98 * (*limit - lapStart)) : 0);
            job.forEach(2, [&](int run, int) { runs[run].anneal(stepsPerTurn, progress); });
            if (clock.isTimeToShow() && listener) {
                listener(leader().best());
            }
        }
        const auto [infeasibility, cost] = leader().bestScore();
        idle = std::pair(infeasibility, cost + cost / negligibleShare) < before ? 0 : idle + 1;
    }
    return leader().best();
}

DayTours evolved(const Problem& problem, Random& random, SearchClock& clock, const Listener& listener)
{
    // The longer of Kota and Jármai's two runs.
    constexpr double mostGenerations = 50'000;
    constexpr double patience = 5000; // Generations without a gain, which end a run sooner.
    Evolution evolution(problem, random.split());
    for (int generation = 0, idle = 0;
         clock.goesOn(generation, std::max(generation / mostGenerations, idle / patience)); ++generation) {
        const double before = evolution.fitness();
        evolution.nextGeneration();
        idle = evolution.fitness() < before ? 0 : idle + 1;
        if (clock.isTimeToShow() && listener) {
            listener(evolution.dayTours());
        }
    }
    return evolution.dayTours();
}

} // namespace

DayTours search(const Problem& problem, Method method, std::uint64_t seed, std::optional<double> seconds,
                const Job& job, const Listener& listener)
{
    SearchClock clock({seconds}, job);
    Random random(seed);
    return method == Method::Auto ? annealed(problem, random, clock, job.quiet(), listener)
                                  : evolved(problem, random, clock, listener);
}

} // namespace rigroute::rounds
