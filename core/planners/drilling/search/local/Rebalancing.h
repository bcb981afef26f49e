#pragma once

#include "planners/drilling/search/local/EpsilonConstraint.h"
#include "planners/drilling/search/local/LocalArchive.h"
#include "planners/drilling/search/local/SearchContext.h"

namespace rigroute::drilling {

/// Looks for sets of transfers between routes that together balance a plan at little cost, by a beam search
/// under the constraint. Each set that would reach the front is offered to the archive.
void rebalance(const SearchContext& context, const Routes& plan, const EpsilonConstraint& constraint,
               LocalArchive& archive);

} // namespace rigroute::drilling
