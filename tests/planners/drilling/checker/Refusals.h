#pragma once

#include "planners/drilling/checker/RuleChecker.h"

namespace rigroute::checker {

/// Whether the rules of some holes that a refusal names do contradict each other, by design or by chance.
bool isJustRefusal(const Trial& trial, const QString& message, const Progress& progress = {});

} // namespace rigroute::checker
