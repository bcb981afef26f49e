#pragma once

#include "planners/drilling/selection/SelectionProblem.h"

#include <memory>

namespace rigroute::drilling {

/// The roads to a growing set of holes.
class Access {
public:
    /// `weights` turn a usage into one number, by which roads are chosen.
    static std::unique_ptr<Access> of(const SelectionProblem& problem, Usage weights);
    virtual ~Access() = default;

    /// The further road that a hole needs.
    virtual Usage toReach(int hole) const = 0;
    virtual void reach(int hole) = 0;
};

inline double weighed(Usage usage, Usage weights)
{
    return usage.cost * weights.cost + usage.hectares * weights.hectares;
}

} // namespace rigroute::drilling
