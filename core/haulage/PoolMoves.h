#pragma once

#include "Pool.h"
#include "Random.h"

namespace rigroute::haulage {

/// Changes a pool a little, at random. Most moves keep the tonnes of ore and of waste as they are, since a
/// load more or less costs far more than any blend gains. Returns false if it came to nothing; the pool may
/// then be spoilt.
bool moveAtRandom(Pool& pool, const Mine& mine, Random& random);

} // namespace rigroute::haulage
