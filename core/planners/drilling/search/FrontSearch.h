#pragma once

#include "pareto/SearchClock.h"
#include "planners/drilling/search/GeneticOperators.h"

namespace rigroute::drilling {

enum class Algorithm {
    Memetic, ///< NSGA-II with local search and an unbounded archive; exact where that takes no longer.
    Nsga2,   ///< NSGA-II as published.
    Movns,
    TwoPhasePls,
    Exact, ///< For at most mostExactHoles holes.
};

struct SearchSettings {
    Algorithm algorithm = Algorithm::Memetic;
    std::uint64_t seed = 1;
    SearchLimits limits;
    GeneticSettings genetic;

    bool operator==(const SearchSettings&) const = default;
};

struct SearchOutcome {
    PlanFront front;
    bool isProven = false; ///< It is the exact Pareto front.
};

/// Is given the front so far, about ten times a second, on the thread that started the search.
using FrontListener = std::function<void(const PlanFront&)>;

/// Searches on from the plans of `start`, if any. A stopped search returns what it has, which is at least
/// one plan. Without a limit in seconds, the result depends on the settings alone.
SearchOutcome searchFront(const Campaign& campaign, const SearchSettings& settings, const Job& job,
                          PlanFront start = {}, const FrontListener& listener = {});

} // namespace rigroute::drilling
