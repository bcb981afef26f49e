#pragma once

#include "inputs/Inputs.h"
#include "planners/drilling/DrillProject.h"

namespace rigroute::drilling {

/// A rig's rate as its finished holes show it.
struct ObservedRate {
    QString rig;
    int holes = 0;
    double metresPerShift = 0;
    double planned = 0; ///< The rate that it has now.
};

/// From the days on which the table says that holes were started and finished; else from the holes that
/// were done by the day on which the user says that work resumes. `project` has its earlier plan, if any.
std::vector<ObservedRate> observedRates(const DrillProject& project, const Inputs& inputs);

/// Gives each of those rigs its observed rate.
void adoptRates(DrillProject& project, std::span<const ObservedRate> rates);

} // namespace rigroute::drilling
