#pragma once

#include "Pool.h"
#include "Random.h"

namespace rigroute::haulage {

/// One of the classes that take loads from a shovel, at random. Any class if none does.
int classAt(int shovel, const Pool& pool, Random& random);

/// Takes out a few loads, or a whole truck's, and makes their tonnes up with trucks that have time to spare,
/// and at most one more. The last load is chosen to land on the goal, which chance alone seldom does where
/// payloads differ. Returns false if it came to nothing.
bool refill(Pool& pool, const Mine& mine, Random& random);

} // namespace rigroute::haulage
