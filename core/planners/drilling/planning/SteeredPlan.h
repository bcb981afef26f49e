#pragma once

#include "planners/drilling/DrillProject.h"
#include "planners/drilling/PlanFigures.h"

namespace rigroute::drilling {

/// A campaign after a change of its steering, with the figures of its chosen plan before and after.
struct SteeredPlan {
    DrillProject project; ///< Its result is up to date, and its chosen plan has the same routes.
    PlanFigures before;
    PlanFigures after;
    QStringList problems; ///< The rules and limits that the change breaks.

    /// The project's result must be up to date and have a design. The steering is as a project keeps it.
    /// Throws InputError, with a remedy, if a new waypoint or turn cannot be obeyed. Throws Cancelled.
    static SteeredPlan of(const DrillProject& project, const Steering& steering, const Inputs& inputs,
                          const Job& job);
};

/// The same project, in which a run chooses the holes again if steering has taken those that were chosen over
/// the budget or the permit's area.
DrillProject withoutUnfitSelection(DrillProject project);

} // namespace rigroute::drilling
