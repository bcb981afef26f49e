#include "planners/rounds/search/Evolution.h"

#include <algorithm>

namespace rigroute::rounds {

constexpr int populationSize = 30;      // Small, since every individual is decoded in each generation.
constexpr double penaltyInReaches = 20; // A violation costs more than the driving that it could save.
constexpr double ownCrewChance = 0.6;   // Mutations within one crew disturb less.
constexpr int longestMovedString = 8;   // So that a moved string stays a small change.
// A draw from 0 to 1 picks the first mutation whose bound is above it, and past the last a whole chromosome
// moves. The larger a mutation, the rarer it is.
constexpr double swapBound = 0.35;
constexpr double reversalBound = 0.55;
constexpr double geneMoveBound = 0.9;
constexpr double stringMoveBound = 0.99;

Evolution::Evolution(const Problem& problem, Random random)
    : m_problem(problem),
      m_random(random),
      m_penalty(penaltyInReaches * static_cast<double>(problem.meanDistanceToBase())),
      m_population(populationSize),
      m_visitsAt(problem.siteCount())
{
    for (const Crew& crew : problem.crews) {
        m_penalty = std::max(m_penalty, 2.0 * static_cast<double>(crew.fixedCost));
    }
    for (Individual& individual : m_population) {
        individual.chromosomes.resize(problem.crewCount());
        for (int site = 0; site < problem.siteCount(); ++site) {
            for (int visit = 0; visit < std::min(problem.needs[site].visits, problem.days); ++visit) {
                individual.chromosomes[m_random.below(problem.crewCount())].push_back(site);
            }
        }
        std::ranges::for_each(individual.chromosomes,
                              [this](Chromosome& visits) { m_random.shuffle(visits); });
        evaluate(individual);
    }
    m_fittest = std::ranges::min(m_population, {}, &Individual::fitness);
}

/// A day also ends before a site would come twice in it.
Millimetres Evolution::decode(const Chromosome& visits, int crew, std::vector<int>& ends) const
{
    const int base = m_problem.endsOf(crew).start;
    Millimetres whole = 0;
    ends.clear();
    for (auto first = visits.begin(); first != visits.end();) {
        Millimetres out = m_problem.distances(base, *first);
        Milliseconds service = m_problem.needs[*first].service;
        auto next = first + 1;
        for (; next != visits.end() && std::find(first, next, *next) == next; ++next) {
            const Millimetres further = out + m_problem.distances(next[-1], *next);
            service += m_problem.needs[*next].service;
            if (m_problem.driving(further + m_problem.distances(*next, base)) + service >
                m_problem.dayLength) {
                break;
            }
            out = further;
        }
        whole += out + m_problem.distances(next[-1], base);
        ends.push_back(static_cast<int>(next - visits.begin()));
        first = next;
    }
    return whole;
}

/// Spreads a crew's days over the period, so that long gaps can be kept. Kota and Jármai have no idle days.
int Evolution::dayOf(int cycle, int cycles) const
{
    return cycles == 1 ? 0 : static_cast<int>(std::int64_t{cycle} * (m_problem.days - 1) / (cycles - 1));
}

void Evolution::evaluate(Individual& individual)
{
    std::ranges::for_each(m_visitsAt, [](auto& visits) { visits.clear(); });
    Millimetres cost = 0;
    double violations = 0;
    std::vector<int> ends;
    for (int crew = 0; const Chromosome& visits : individual.chromosomes) {
        cost += decode(visits, crew, ends) + (visits.empty() ? 0 : m_problem.crews[crew].fixedCost);
        const int cycles = static_cast<int>(ends.size());
        violations += std::max(0, cycles - m_problem.days) +
                      m_problem.visitsOutsideLimits(crew, static_cast<int>(visits.size()));
        for (int cycle = 0, visit = 0; cycle < cycles; ++cycle) {
            for (const int day = dayOf(cycle, cycles); visit < ends[cycle]; ++visit) {
                m_visitsAt[visits[visit]].emplace_back(day, crew);
            }
        }
        ++crew;
    }
    for (int site = 0; auto& visits : m_visitsAt) {
        const int gap = m_problem.needs[site++].gap;
        // They are still in order of crew.
        for (std::size_t i = 1; i < visits.size(); ++i) {
            if (visits[i].second != visits[i - 1].second) {
                cost += m_problem.splitCost;
            }
        }
        std::ranges::sort(visits);
        for (std::size_t i = 1; i < visits.size(); ++i) {
            if (const int lacking = gap - (visits[i].first - visits[i - 1].first); lacking > 0) {
                violations += 0.5 + 0.5 * lacking / gap;
            }
        }
    }
    individual.fitness = static_cast<double>(cost) + m_penalty * violations;
}

void Evolution::mutate(Individual& individual)
{
    Chromosome& own = individual.chromosomes[m_random.below(m_problem.crewCount())];
    Chromosome& other =
        m_random.chance(ownCrewChance) ? own : individual.chromosomes[m_random.below(m_problem.crewCount())];
    if (own.empty()) {
        return;
    }
    const auto anyIn = [this](Chromosome& visits, int extra = 0) {
        return visits.begin() + m_random.below(std::ssize(visits) + extra);
    };
    const double draw = m_random.unit();
    if (draw < swapBound && !other.empty()) {
        const auto gene = anyIn(own);
        std::iter_swap(gene, anyIn(other));
    } else if (draw < reversalBound && &own == &other) {
        const auto [first, last] = std::minmax({anyIn(own), anyIn(own)});
        std::reverse(first, last + 1);
    } else {
        const auto first = draw > stringMoveBound ? own.begin() : anyIn(own);
        const auto last =
            draw > stringMoveBound
                ? own.end()
                : first + (draw < geneMoveBound
                               ? 1
                               : m_random.inRange(1, static_cast<int>(std::min<std::ptrdiff_t>(
                                                         longestMovedString, own.end() - first))));
        const Chromosome moved(first, last);
        own.erase(first, last);
        other.insert(anyIn(other, 1), moved.begin(), moved.end());
    }
}

void Evolution::nextGeneration()
{
    std::vector<Individual> mutants = m_population;
    for (Individual& mutant : mutants) {
        mutate(mutant);
        evaluate(mutant);
        if (mutant.fitness < m_fittest.fitness) {
            m_fittest = mutant;
        }
    }
    std::vector<Individual> survivors{m_fittest};
    while (survivors.size() < m_population.size()) {
        const Individual& parent = m_random.pick(m_population);
        const Individual& mutant = m_random.pick(mutants);
        survivors.push_back(mutant.fitness <= parent.fitness ? mutant : parent);
    }
    m_population = std::move(survivors);
}

/// A crew with more days' work than there are days gets long days. A visit is dropped if its site has one
/// that day.
DayTours Evolution::dayTours() const
{
    DayTours all;
    std::vector<int> ends;
    for (int crew = 0; const Chromosome& visits : m_fittest.chromosomes) {
        decode(visits, crew, ends);
        for (int cycle = 0, visit = 0; cycle < std::ssize(ends); ++cycle) {
            if (const int day = dayOf(cycle, static_cast<int>(ends.size()));
                all.empty() || all.back().crew != crew || all.back().day != day) {
                all.push_back({crew, day, {}});
            }
            for (Route& sites = all.back().sites; visit < ends[cycle]; ++visit) {
                if (std::ranges::count(sites, visits[visit]) == 0) {
                    sites.push_back(visits[visit]);
                }
            }
        }
        ++crew;
    }
    return all;
}

} // namespace rigroute::rounds
