#pragma once

#include "planners/drilling/schedule/PlanEvaluator.h"

namespace rigroute::drilling {

/// A plan as features on the map.
struct PlanLayers {
    Layer routes; ///< A line for each leg.
    Layer roads;  ///< Each piece of new road once, in the order in which it is needed or built.
    Layer holes;
    Layer done;                  ///< The holes that are drilled already.
    std::vector<Layer> designed; ///< A design's pads, footprint and crossings.
    Layer leftOut;               ///< The holes that do not fit the allowance.

    static PlanLayers of(PlanEvaluator& evaluator, const Schedule& schedule);
    /// A line for each rig, from its start to its end.
    Layer wholeRoutes() const;
    /// Without `done` and `leftOut` if they are empty.
    std::vector<Layer> all() const;
};

} // namespace rigroute::drilling
