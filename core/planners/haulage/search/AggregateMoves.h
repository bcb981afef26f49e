#pragma once

#include "base/Random.h"
#include "planners/haulage/search/AggregatePlan.h"

namespace rigroute::haulage {

/// Changes a plan a little, at random. Most moves keep the tonnes of ore and of waste as they are, since a
/// load more or less costs far more than any blend gains. Returns false if the move failed; the plan must
/// then be discarded.
bool moveAtRandom(AggregatePlan& plan, const Mine& mine, Random& random);

} // namespace rigroute::haulage
