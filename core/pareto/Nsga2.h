#pragma once

#include "base/Random.h"
#include "pareto/Archive.h"

#include <concepts>
#include <limits>

// NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002), for any kind of genome.

namespace rigroute {

template <class Genome, std::size_t N>
struct Individual {
    Objectives<N> objectives;
    Genome genome;
    int rank = 0;        ///< 0 if no other individual dominates it, 1 if only those of rank 0 do, and so on.
    double crowding = 0; ///< The crowding distance within its rank.
};

/// Sets every rank, and returns the indices that have each rank, sorted by objectives.
template <class Genome, std::size_t N>
std::vector<std::vector<int>> sortIntoRanks(std::vector<Individual<Genome, N>>& population)
{
    std::vector<std::pair<Objectives<N>, int>> order;
    order.reserve(population.size());
    for (const auto& individual : population) {
        order.emplace_back(individual.objectives, static_cast<int>(order.size()));
    }
    std::ranges::sort(order);

    // In this order no individual dominates an earlier one, so each can be placed at once.
    std::vector<std::vector<int>> ranks;
    for (const auto& entry : order) {
        const auto beats = [&](int other) { return dominates(population[other].objectives, entry.first); };
        const auto rank = std::ranges::partition_point(ranks, [&](const std::vector<int>& members) {
            return N == 2 ? beats(members.back()) : std::ranges::any_of(members, beats);
        });
        population[entry.second].rank = static_cast<int>(rank - ranks.begin());
        (rank == ranks.end() ? ranks.emplace_back() : *rank).push_back(entry.second);
    }
    return ranks;
}

template <class Genome, std::size_t N>
void measureCrowding(std::vector<Individual<Genome, N>>& population, std::vector<int> members)
{
    for (const int member : members) {
        population[member].crowding = 0;
    }
    for (std::size_t objective = 0; objective < N; ++objective) {
        const auto value = [&](int member) { return population[member].objectives[objective]; };
        if (N == 2 && objective == 1) {
            std::ranges::reverse(members);
        } else if (objective > 0) {
            std::ranges::stable_sort(members, {}, value);
        }
        const double range = value(members.back()) - value(members.front());
        for (std::size_t i = 1; i + 1 < members.size() && range > 0; ++i) {
            population[members[i]].crowding += (value(members[i + 1]) - value(members[i - 1])) / range;
        }
        population[members.front()].crowding = std::numeric_limits<double>::infinity();
        population[members.back()].crowding = std::numeric_limits<double>::infinity();
    }
}

/// The best `count` individuals: by rank, and within the last rank by crowding distance.
template <class Genome, std::size_t N>
std::vector<Individual<Genome, N>> survivors(std::vector<Individual<Genome, N>> population, std::size_t count)
{
    std::vector<Individual<Genome, N>> kept;
    kept.reserve(population.size());
    for (std::vector<int>& members : sortIntoRanks(population)) {
        if (kept.size() == count) {
            break;
        }
        measureCrowding(population, members);
        if (kept.size() + members.size() > count) {
            std::ranges::stable_sort(members, std::greater<>(),
                                     [&](int member) { return population[member].crowding; });
            members.resize(count - kept.size());
        }
        for (const int member : members) {
            kept.push_back(std::move(population[member]));
        }
    }
    return kept;
}

/// The fitter of two individuals drawn at random.
template <class Genome, std::size_t N>
const Individual<Genome, N>& tournament(const std::vector<Individual<Genome, N>>& population, Random& random)
{
    const auto& a = random.pick(population);
    const auto& b = random.pick(population);
    return a.rank < b.rank || (a.rank == b.rank && a.crowding >= b.crowding) ? a : b;
}

/// What a problem gives NSGA-II: the first individuals, and the offspring of a ranked population.
template <class V>
concept Variation = requires(V operators, const typename V::Population& parents) {
    { operators.initialPopulation() } -> std::same_as<typename V::Population>;
    { operators.offspring(parents) } -> std::same_as<typename V::Population>;
};

/// Runs generations for as long as `goesOn(population)` says so, and returns the last.
template <Variation V, std::predicate<const typename V::Population&> GoesOn>
typename V::Population nsga2(V& operators, std::size_t populationSize, GoesOn goesOn)
{
    typename V::Population population = survivors(operators.initialPopulation(), populationSize);
    while (goesOn(population)) {
        std::ranges::move(operators.offspring(population), std::back_inserter(population));
        population = survivors(std::move(population), populationSize);
    }
    return population;
}

} // namespace rigroute
