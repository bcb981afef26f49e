#pragma once

#include "planners/drilling/Result.h"

namespace rigroute::drilling {

/// The holes that do not fit the allowance. Empty without one.
inline std::span<const LeftOutHole> leftOutOf(const Result& result)
{
    return result.selection ? std::span(result.selection->leftOut) : std::span<const LeftOutHole>();
}

} // namespace rigroute::drilling
