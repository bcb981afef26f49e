#include "Evolution.h"

#include <algorithm>

namespace rigroute::rounds {

Evolution::Evolution(const Problem& problem, Random random)
    : m_problem(problem),
      m_random(random),
      m_penalty(20.0 * static_cast<double>(problem.meanReach())),
      m_population(30),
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
        rate(individual);
    }
    m_fittest = std::ranges::min(m_population, {}, &Individual::fitness);
}

/// A day also ends before a site would come twice in it.
Millimetres Evolution::cut(const Chromosome& visits, int crew, std::vector<int>& ends) const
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

/// The paper has no idle days. Here a crew's days are spread over the period, or no long gap could be kept.
int Evolution::dayOf(int cycle, int cycles) const
{
    return cycles == 1 ? 0 : static_cast<int>(std::int64_t{cycle} * (m_problem.days - 1) / (cycles - 1));
}

void Evolution::rate(Individual& individual)
{
    std::ranges::for_each(m_visitsAt, [](auto& visits) { visits.clear(); });
    Millimetres cost = 0;
    double faults = 0;
    std::vector<int> ends;
    for (int crew = 0; const Chromosome& visits : individual.chromosomes) {
        cost += cut(visits, crew, ends) + (visits.empty() ? 0 : m_problem.crews[crew].fixedCost);
        const int cycles = static_cast<int>(ends.size());
        faults += std::max(0, cycles - m_problem.days) +
                  m_problem.visitsAmiss(crew, static_cast<int>(visits.size()));
        for (int cycle = 0, visit = 0; cycle < cycles; ++cycle) {
            for (const int day = dayOf(cycle, cycles); visit < ends[cycle]; ++visit) {
                m_visitsAt[visits[visit]].emplace_back(day, crew);
            }
        }
        ++crew;
    }
    for (int site = 0; auto& visits : m_visitsAt) {
        const int gap = m_problem.needs[site++].gap;
        // They came crew by crew.
        for (std::size_t i = 1; i < visits.size(); ++i) {
            cost += visits[i].second == visits[i - 1].second ? 0 : m_problem.splitCost;
        }
        std::ranges::sort(visits);
        for (std::size_t i = 1; i < visits.size(); ++i) {
            const int lacking = gap - (visits[i].first - visits[i - 1].first);
            faults += lacking > 0 ? 0.5 + 0.5 * lacking / gap : 0;
        }
    }
    individual.fitness = static_cast<double>(cost) + m_penalty * faults;
}

/// The greater a mutation, the rarer it is.
void Evolution::mutate(Individual& individual)
{
    Chromosome& own = individual.chromosomes[m_random.below(m_problem.crewCount())];
    Chromosome& other =
        m_random.chance(0.6) ? own : individual.chromosomes[m_random.below(m_problem.crewCount())];
    if (own.empty()) {
        return;
    }
    const auto anyIn = [this](Chromosome& visits, int extra = 0) {
        return visits.begin() + m_random.below(std::ssize(visits) + extra);
    };
    const double draw = m_random.unit();
    if (draw < 0.35 && !other.empty()) {
        const auto gene = anyIn(own);
        std::iter_swap(gene, anyIn(other));
    } else if (draw < 0.55 && &own == &other) {
        const auto [first, last] = std::minmax({anyIn(own), anyIn(own)});
        std::reverse(first, last + 1);
    } else {
        const auto first = draw > 0.99 ? own.begin() : anyIn(own);
        const auto last =
            draw > 0.99 ? own.end()
                        : first + (draw < 0.9 ? 1
                                              : m_random.inRange(1, static_cast<int>(std::min<std::ptrdiff_t>(
                                                                        8, own.end() - first))));
        const Chromosome moved(first, last);
        own.erase(first, last);
        other.insert(anyIn(other, 1), moved.begin(), moved.end());
    }
}

void Evolution::breed()
{
    std::vector<Individual> mutants = m_population;
    for (Individual& mutant : mutants) {
        mutate(mutant);
        rate(mutant);
        m_fittest = mutant.fitness < m_fittest.fitness ? mutant : m_fittest;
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
Outings Evolution::outings() const
{
    Outings all;
    std::vector<int> ends;
    for (int crew = 0; const Chromosome& visits : m_fittest.chromosomes) {
        cut(visits, crew, ends);
        for (int cycle = 0, visit = 0; cycle < std::ssize(ends); ++cycle) {
            if (const int day = dayOf(cycle, static_cast<int>(ends.size()));
                all.empty() || all.back().crew != crew || all.back().day != day) {
                all.push_back({crew, day, {}});
            }
            for (Route& sites = all.back().sites; visit < ends[cycle]; ++visit) {
                sites.insert(sites.end(), std::ranges::count(sites, visits[visit]) == 0 ? 1 : 0,
                             visits[visit]);
            }
        }
        ++crew;
    }
    return all;
}

} // namespace rigroute::rounds
