#pragma once

#include "Rounds.h"
#include "SearchClock.h"

namespace rigroute::rounds {

enum class Method { Auto, Evolutionary };

/// Hears of the best plan so far, about ten times a second, on the thread that started the search.
using Listener = std::function<void(const Outings&)>;

/// The best plan found, or where none meets all the rules, the least bad. A stopped search returns what it
/// has. Without a limit in seconds, the result depends on the method and the seed alone.
Outings search(const Problem& problem, Method method, std::uint64_t seed, std::optional<double> seconds,
               const Job& job, const Listener& listener = {});

} // namespace rigroute::rounds
