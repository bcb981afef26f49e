#pragma once

#include "Random.h"
#include "Rounds.h"

namespace rigroute::rounds {

/// Kota and Jármai's evolutionary programming. An individual has a chromosome for each crew: its visits in
/// order, which are cut into days as each fills. There is no crossover, and each survivor wins a duel between
/// an individual and a mutant.
///
/// Their three local penalties are for too many days, too few visits and too many. The three global ones are
/// for visits too close together, for a site that crews share, and for each crew that is employed.
class Evolution {
public:
    Evolution(const Problem& problem, Random random);

    void breed();
    /// Of the fittest individual so far.
    double fitness() const { return m_fittest.fitness; }
    Outings outings() const;

private:
    using Chromosome = std::vector<int>;
    struct Individual {
        std::vector<Chromosome> chromosomes;
        double fitness = 0;
    };

    /// Returns the length, and sets where each day's visits end.
    Millimetres cut(const Chromosome& visits, int crew, std::vector<int>& ends) const;
    int dayOf(int cycle, int cycles) const;
    void rate(Individual& individual);
    void mutate(Individual& individual);

    const Problem& m_problem;
    Random m_random;
    double m_penalty;
    std::vector<Individual> m_population;
    Individual m_fittest;
    std::vector<std::vector<std::pair<int, int>>> m_visitsAt; ///< Scratch: by site, days and crews.
};

} // namespace rigroute::rounds
