#pragma once

#include "planners/drilling/planning/DrillPlanner.h"
#include "planners/drilling/schedule/PlanEvaluator.h"

namespace rigroute::drilling {

/// The campaign as it would be with one number of rigs and one of dozers.
struct FleetSize {
    int rigs = 0;
    int dozers = 0;
    DrillProject project; ///< It has no result if that many rigs cannot do the work.
    QString refusal;      ///< Why not.
    PlanFigures figures;  ///< Of the plan that the weights choose.
};

/// The whole numbers from one to another.
struct CountRange {
    int least = 0;
    int most = 0;

    int size() const { return most - least + 1; }
};

/// The project with the first `rigs` rigs that are in use, and then copies of the last.
DrillProject withFleetOf(int rigs, DrillProject project);

/// Plans for an early finish, or for cost and finish if that is the project's balance, with each number of
/// dozers, and for that with each number of rigs. A limit in seconds is shared among them. Throws Cancelled
/// if stopped, and InputError if no size can be planned.
std::vector<FleetSize> compareFleetSizes(const DrillProject& project, const Inputs& inputs, CountRange rigs,
                                         CountRange dozers, const Job& job);

} // namespace rigroute::drilling
