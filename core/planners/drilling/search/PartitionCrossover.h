#pragma once

#include "planners/drilling/search/EpsilonConstraint.h"
#include "planners/drilling/search/LocalArchive.h"

namespace rigroute::drilling {

/// The crossover of the memetic search. The legs in which two plans differ form connected components.
/// Returns `parent` with those of the donor's components that lower its penalised cost, so that a gain on one
/// part of the front reaches the others. Every plan tried is offered to the local archive.
Routes partitionCrossover(const Campaign& campaign, Routes parent, const Routes& donor,
                          const EpsilonConstraint& constraint, LocalArchive& archive);

} // namespace rigroute::drilling
