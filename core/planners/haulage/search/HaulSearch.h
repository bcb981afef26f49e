#pragma once

#include "pareto/SearchClock.h"
#include "planners/haulage/search/Mine.h"

namespace rigroute::haulage {

enum class Algorithm { Auto, Movns, TwoPhase, Nsga2 };

struct Outcome {
    Front front;              ///< Only plans that keep every limit, with their true scores.
    Dispatch leastInfeasible; ///< If there are none: the plan that came closest.
};

/// Is given the front so far, about ten times a second, on the thread that started the search.
using Listener = std::function<void(const Front&)>;

/// The mine needs a face, a shovel and a truck. A stopped search returns what it has. Without a limit in
/// seconds, the result depends on the algorithm and the seed alone.
Outcome search(const Mine& mine, Algorithm algorithm, std::uint64_t seed, std::optional<double> seconds,
               const Job& job, const Listener& listener = {});

} // namespace rigroute::haulage
