#include "planners/drilling/search/GeneticOperators.h"

#include "planners/drilling/model/RigMatching.h"

namespace rigroute::drilling {

GeneticOperators::GeneticOperators(const Campaign& campaign, const GeneticSettings& settings,
                                   const PlanFront& start, Random random)
    : m_campaign(campaign),
      m_settings(settings),
      m_start(start),
      m_ownHoles(oneHoleEach(campaign)),
      m_random(random)
{
}

void GeneticOperators::add(Population& population, Chromosome chromosome) const
{
    if (m_campaign.rules.constrainRoutes()) {
        Routes plan = chromosome.plan();
        repair(plan, m_campaign, m_ownHoles);
        chromosome = Chromosome(plan);
    }
    const Score score = chromosome.score(m_campaign);
    population.push_back({score, std::move(chromosome)});
}

GeneticOperators::Population GeneticOperators::initialPopulation()
{
    Population population;
    for (const Plan& plan : m_start.entries()) {
        add(population, Chromosome(plan.solution));
    }
    while (std::ssize(population) < m_settings.population) {
        add(population, Chromosome::random(m_campaign.holeCount(), m_campaign.rigs, m_random));
    }
    return population;
}

GeneticOperators::Population GeneticOperators::offspring(const Population& parents)
{
    const auto pairs = std::lround(m_settings.population * m_settings.crossoverRate / 2);
    const auto mutants = std::lround(m_settings.population * m_settings.mutationRate);
    Population children;
    children.reserve(2 * pairs + mutants);
    for (int pair = 0; pair < pairs; ++pair) {
        const Chromosome& mother = tournament(parents, m_random).genome;
        const Chromosome& father = tournament(parents, m_random).genome;
        const int a = m_random.inRange(0, m_campaign.holeCount());
        const int b = m_random.inRange(0, m_campaign.holeCount());
        const int begin = m_settings.crossover == Crossover::SinglePoint ? a : std::min(a, b);
        add(children, mother.crossed(father, m_settings.crossover, begin, std::max(a, b)));
        add(children, father.crossed(mother, m_settings.crossover, begin, std::max(a, b)));
    }
    for (int mutant = 0; mutant < mutants; ++mutant) {
        Chromosome child = tournament(parents, m_random).genome;
        child.mutate(m_settings.mutation, m_random);
        add(children, std::move(child));
    }
    return children;
}

PlanFront GeneticOperators::frontOf(const Population& population)
{
    PlanFront front;
    for (const auto& individual : population) {
        if (individual.rank == 0) {
            front.offer(individual.objectives, individual.genome.plan());
        }
    }
    return front;
}

} // namespace rigroute::drilling
