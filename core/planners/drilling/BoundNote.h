#pragma once

#include "planners/drilling/Result.h"

namespace rigroute::drilling {

/// How the front's shortest plan stands to the lower bound, as a sentence. Empty if the result has no bound.
/// `lengthText` is given metres.
QString boundNote(const Result& result, const std::function<QString(double)>& lengthText);

} // namespace rigroute::drilling
