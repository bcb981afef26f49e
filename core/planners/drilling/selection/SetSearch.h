#pragma once

#include "base/Job.h"
#include "planners/drilling/selection/GrowingSet.h"

namespace rigroute::drilling {

/// Up to here, every set of holes is estimated.
constexpr int mostHolesEnumerated = 10;

Estimate estimateOf(const SelectionProblem& problem, HoleSet holes, Usage limit);

/// Sets of much value that the model puts near a limit, on either side of it. None is empty. The same seed
/// gives the same sets on any number of threads. Throws Cancelled.
std::vector<Estimate> promisingSets(const SelectionProblem& problem, Usage limit, std::uint64_t seed,
                                    const Job& job);

} // namespace rigroute::drilling
