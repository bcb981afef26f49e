#pragma once

#include "pareto/SearchClock.h"
#include "planners/tour/search/HeldKarp.h"
#include "planners/tour/search/SymmetricProblem.h"

namespace rigroute::tour {

// Both start from a known tour with its bound, and return them improved as far as the clock allows.

/// Branch and cut with subtour cuts, over the legs that the bound cannot rule out.
Outcome branchAndCut(const SymmetricProblem& problem, const HeldKarp& bound, const Outcome& known,
                     const SearchClock& clock);

/// Misseri's (2019) model: the first point sends one unit of flow to each other, along the chosen legs.
Outcome solveFlowModel(const DistanceMatrix& distances, const Outcome& known, const SearchClock& clock);

} // namespace rigroute::tour
