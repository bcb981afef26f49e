#pragma once

#include "planners/drilling/schedule/PlanEvaluator.h"

namespace rigroute::drilling {

/// "roads and pads" or "a closure to end", to follow "waits for". Nothing for no delay.
QString delayText(Delay delay);

/// A sentence or two on the machine or the rule that sets the finish. Nothing if no rig can ever wait.
QString holdUpText(const PlanEvaluator& evaluator, const Schedule& schedule);

/// A line for each hole that ends after its last day, with the best that can be done.
QStringList missedDates(const PlanEvaluator& evaluator, const Schedule& schedule);

} // namespace rigroute::drilling
