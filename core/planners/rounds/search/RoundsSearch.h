#pragma once

#include "pareto/SearchClock.h"
#include "planners/rounds/search/Rounds.h"

namespace rigroute::rounds {

enum class Method { Auto, Evolutionary };

/// Is given the best plan so far, about ten times a second, on the thread that started the search.
using Listener = std::function<void(const DayTours&)>;

/// The best plan found, or where none meets all the rules, the least bad. A stopped search returns what it
/// has. Without a limit in seconds, the result depends on the method and the seed alone.
DayTours search(const Problem& problem, Method method, std::uint64_t seed, std::optional<double> seconds,
                const Job& job, const Listener& listener = {});

} // namespace rigroute::rounds
