#pragma once

#include "PlanFigures.h"
#include "Planning.h"

namespace rigroute {

/// The campaign as it would be with one number of rigs.
struct FleetSize {
    int rigs = 0;
    Project project;
    std::shared_ptr<const Result> result; ///< Null if that many rigs cannot do the work.
    QString refusal;                      ///< Why not.
    PlanFigures figures;                  ///< Of the plan that the weights choose.
};

/// The project with the first `rigs` rigs that are in use, and then copies of the last.
Project withFleetOf(int rigs, Project project);

/// Plans for an early finish with each number of rigs from `least` to `most`. A limit in seconds is shared
/// among them. Throws Cancelled if stopped, and InputError if no size can be planned.
std::vector<FleetSize> compareFleetSizes(const Project& project, const Survey& survey, int least, int most,
                                         const Job& job, const Result* earlier = nullptr);

} // namespace rigroute
