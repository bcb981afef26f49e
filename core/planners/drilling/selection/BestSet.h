#pragma once

#include "planners/drilling/selection/SetSearch.h"

#include <optional>

namespace rigroute::drilling {

struct SetSettings {
    Usage limit;
    std::uint64_t seed = 1;
    int measurements = 0; ///< How many sets may be measured, once one that fits is known.
    /// Orders of the holes. No first part of one of them that fits is worth more than the set that is chosen,
    /// if the part before it fits too.
    std::vector<std::vector<int>> baselines;
    HoleSet firstGuess; ///< It is measured whatever the model says, unless it is empty.
};

/// A set, with what it was found to take.
struct MeasuredSet {
    Estimate estimate;
    Usage usage;

    /// What turns the model's estimates near this set into measured figures.
    Usage correction() const;
};

/// Lays out the roads to some holes and plans them, which is slow. None if they cannot be planned.
using Measure = std::function<std::optional<Usage>(const HoleSet&, const Job&)>;

/// The set of most value that is measured to fit. The model says which sets are worth measuring, and each
/// measurement corrects it. `whole` is that of all holes. If none fits, it is the one that comes nearest.
/// Throws Cancelled.
MeasuredSet bestSet(const SelectionProblem& problem, const MeasuredSet& whole, const SetSettings& settings,
                    const Measure& measure, const Job& job);

} // namespace rigroute::drilling
