#pragma once

#include "HeldKarp.h"
#include "SearchClock.h"
#include "Undirected.h"

namespace rigroute::tour {

// Both start from a known tour with its bound, and return them bettered as far as the clock allows.

/// Branch and cut with subtour cuts, over the legs that the bound cannot rule out.
Outcome branchAndCut(const Undirected& problem, const HeldKarp& bound, const Outcome& known,
                     const SearchClock& clock);

/// Misseri's model: the first point sends one unit of flow to each other, along the legs that are chosen.
Outcome solveFlowModel(const DistanceMatrix& distances, const Outcome& known, const SearchClock& clock);

} // namespace rigroute::tour
