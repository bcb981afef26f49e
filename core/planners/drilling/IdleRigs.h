#pragma once

#include "planners/drilling/Result.h"

namespace rigroute::drilling {

/// What is said of a rig that a plan gives no hole: "Stays home", unless it has drilled here already.
QString idleText(const Result& result, int rig);

} // namespace rigroute::drilling
