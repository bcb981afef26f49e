#pragma once

#include "pareto/Nsga2.h"
#include "planners/drilling/search/Chromosome.h"

namespace rigroute::drilling {

/// The defaults are those of Ghadiri Sufi et al. (2022), with the operators that they found best.
struct GeneticSettings {
    static constexpr int generations = 2000;
    int population = 100;
    double crossoverRate = 0.75;
    double mutationRate = 0.6;
    Crossover crossover = Crossover::PartiallyMapped;
    Mutation mutation = Mutation::SimpleInversion;

    bool operator==(const GeneticSettings&) const = default;
};

/// NSGA-II's operators as Ghadiri Sufi, Soltani-Mohammadi and Mokhtari (2022) give them. Each rate is the
/// number of children that the operator makes, as a share of the population. Infeasible children are
/// repaired.
class GeneticOperators {
public:
    using Population = std::vector<Individual<Chromosome, 2>>;

    /// The plans of `start` join the random initial population.
    GeneticOperators(const Campaign& campaign, const GeneticSettings& settings, const PlanFront& start,
                     Random random);

    Population initialPopulation();
    Population offspring(const Population& parents);

    static PlanFront frontOf(const Population& population);

private:
    void add(Population& population, Chromosome chromosome) const;

    const Campaign& m_campaign;
    GeneticSettings m_settings;
    const PlanFront& m_start;
    std::vector<int> m_ownHoles;
    Random m_random;
};

} // namespace rigroute::drilling
