#pragma once

#include "planners/drilling/checker/Output.h"
#include "planners/drilling/checker/Trial.h"

namespace rigroute::checker {

/// What was done before a campaign was planned again.
struct Progress {
    QStringList done;
    Output plan; ///< The one that was followed.
};

/// A line for each rule that a plan breaks, which starts with the rule's name and a colon.
QStringList brokenRules(const Trial& trial, const Output& output, const Progress& progress = {});

} // namespace rigroute::checker
