#include "RoundsSearch.h"

#include "Evolution.h"
#include "RosterRebuilder.h"

#include <algorithm>

namespace rigroute::rounds {
namespace {

/// One of the annealing runs that go on side by side.
class Annealing {
public:
    Annealing(const Briefing& briefing, Random random, const SearchClock& clock)
        : m_briefing(briefing), m_random(random), m_rebuilder(briefing, m_random.split()), m_clock(clock)
    {
    }

    /// Its harm, and then its cost.
    std::pair<double, Millimetres> merit() const { return m_merit; }
    const Outings& best() const { return m_best; }

    /// Lays off one crew after another, for as long as a new roster without it is better.
    void start()
    {
        const std::vector<Crew>& crews = m_briefing.problem.crews;
        m_rebuilder.setPrice(dearest());
        std::vector hired(crews.size(), true);
        const auto costWith = [this](const std::vector<bool>& some) {
            m_rebuilder.construct(some);
            note();
            return m_rebuilder.penalised();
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
                                            : Box::far;
                    cost < least) {
                    least = cost;
                    hired = fewer;
                    hasDropped = true;
                }
            }
        }
        costWith(hired);
    }

    /// `coolness` runs from 0 to 1 over a lap. The price of harm rises while there is some, and falls while
    /// not.
    void anneal(int steps, double coolness)
    {
        constexpr int stepsPerPrice = 100;
        const double heat = 0.25 * m_briefing.reach * std::pow(0.004, coolness);
        // A price that is high while the roster is hot would freeze it in its first shape.
        const double cheapest = 2 * m_briefing.reach;
        const double ceiling = cheapest * std::pow(dearest() / cheapest, std::min(1.0, coolness));
        for (int step = 1; step <= steps && (step % 16 != 0 || !m_clock.isOver()); ++step) {
            m_rebuilder.step(-heat * std::log(1 - m_random.unit()));
            // A large roster takes longer to copy than to change, and gains at nearly every step.
            if (m_briefing.visitCount < 500 || step % stepsPerPrice == 0) {
                note();
            }
            if (step % stepsPerPrice == 0) {
                m_rebuilder.setPrice(std::clamp(
                    m_rebuilder.price() * (m_rebuilder.harm() > 0 ? 1.2 : 1 / 1.2), cheapest, ceiling));
            }
        }
    }

private:
    double dearest() const
    {
        return 1e5 * (m_briefing.reach +
                      static_cast<double>(
                          std::ranges::max(m_briefing.problem.crews, {}, &Crew::fixedCost).fixedCost));
    }

    void note()
    {
        if (const std::pair now(m_rebuilder.harm(), m_rebuilder.roster().cost()); now < m_merit) {
            m_merit = now;
            m_best = m_rebuilder.roster().outings();
        }
    }

    const Briefing& m_briefing;
    Random m_random;
    RosterRebuilder m_rebuilder;
    const SearchClock& m_clock;
    std::pair<double, Millimetres> m_merit{Box::far, 0};
    Outings m_best;
};

/// Two runs, whatever the number of threads, cool lap after lap. A lap is cut short to end with a time limit.
Outings annealed(const Problem& problem, Random& random, SearchClock& clock, const Job& job,
                 const Listener& listener)
{
    constexpr int stepsPerTurn = 1000;
    const Briefing briefing(problem);
    std::array runs{Annealing(briefing, random.split(), clock), Annealing(briefing, random.split(), clock)};
    const auto leader = [&]() -> const Annealing& {
        return runs[1].merit() < runs[0].merit() ? runs[1] : runs[0];
    };
    job.forEach(2, [&](int run, int) { runs[run].start(); });

    const std::optional<double> limit = clock.limits().seconds;
    const int usualTurns = std::clamp(briefing.visitCount / 5, 5, 1000);
    // It is slower to give up on a plan that breaks a rule.
    const auto fruitlessLaps = [&] {
        return (briefing.visitCount < 500 ? 2 : 0) * (leader().merit().first > 0 ? 4 : 1);
    };
    for (int lap = 0, idle = 0; !clock.isOver() && (limit || lap == 0 || idle < fruitlessLaps()); ++lap) {
        const auto before = leader().merit();
        const double lapStart = clock.elapsed();
        const double turns = usualTurns * (limit ? std::pow(2, lap / 2.0) : 1);
        double coolness = 0;
        for (int turn = 0; coolness < 1 && clock.goesOn(0, (idle + coolness) / (fruitlessLaps() + 1.001));
             ++turn) {
            coolness = std::max(turn / turns,
                                limit ? (clock.elapsed() - lapStart) / (0.98 * (*limit - lapStart)) : 0);
            job.forEach(2, [&](int run, int) { runs[run].anneal(stepsPerTurn, coolness); });
            if (clock.isTimeToShow() && listener) {
                listener(leader().best());
            }
        }
        const auto [harm, cost] = leader().merit();
        idle = std::pair(harm, cost + cost / 200) < before ? 0 : idle + 1;
    }
    return leader().best();
}

Outings evolved(const Problem& problem, Random& random, SearchClock& clock, const Listener& listener)
{
    // The longer of the paper's two runs.
    constexpr double mostGenerations = 50'000;
    constexpr double patience = 5000;
    Evolution evolution(problem, random.split());
    for (int generation = 0, idle = 0;
         clock.goesOn(generation, std::max(generation / mostGenerations, idle / patience)); ++generation) {
        const double before = evolution.fitness();
        evolution.breed();
        idle = evolution.fitness() < before ? 0 : idle + 1;
        if (clock.isTimeToShow() && listener) {
            listener(evolution.outings());
        }
    }
    return evolution.outings();
}

} // namespace

Outings search(const Problem& problem, Method method, std::uint64_t seed, std::optional<double> seconds,
               const Job& job, const Listener& listener)
{
    SearchClock clock({seconds}, job);
    Random random(seed);
    return method == Method::Auto ? annealed(problem, random, clock, job.quiet(), listener)
                                  : evolved(problem, random, clock, listener);
}

} // namespace rigroute::rounds
