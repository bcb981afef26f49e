#pragma once

#include "base/Random.h"
#include "planners/rounds/search/Rounds.h"

namespace rigroute::rounds {

/// Kota and Jármai's evolutionary programming. An individual has a chromosome for each crew: its visits in
/// order, which are cut into days as each fills. There is no crossover, and each survivor wins a tournament
/// between an individual and a mutant.
///
/// Their three local penalties are for too many days, too few visits and too many. The three global ones are
/// for visits too close together, for a site that crews share, and for each crew that is employed.
class Evolution {
public:
    Evolution(const Problem& problem, Random random);

    void nextGeneration();
    /// Of the fittest individual so far.
    double fitness() const { return m_fittest.fitness; }
    DayTours dayTours() const;

private:
    using Chromosome = std::vector<int>;
    struct Individual {
        std::vector<Chromosome> chromosomes;
        double fitness = 0;
    };

    /// The decoder: returns the length, and sets where each day's visits end.
    Millimetres decode(const Chromosome& visits, int crew, std::vector<int>& ends) const;
    int dayOf(int cycle, int cycles) const;
    void evaluate(Individual& individual);
    void mutate(Individual& individual);

    const Problem& m_problem;
    Random m_random;
    double m_penalty;
    std::vector<Individual> m_population;
    Individual m_fittest;
    std::vector<std::vector<std::pair<int, int>>> m_visitsAt; ///< Scratch: by site, days and crews.
};

} // namespace rigroute::rounds
