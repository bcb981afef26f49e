#pragma once

#include "planners/drilling/CampaignSites.h"
#include "planners/drilling/schedule/PlanEvaluator.h"
#include "planners/drilling/selection/SelectionProblem.h"

namespace rigroute::drilling {

/// The model of any set of a campaign's holes, from a plan of them all. `direct` has the lengths of direct
/// roads, which a smaller network may take in place of the whole one's.
SelectionProblem selectionModel(PlanEvaluator& evaluator, const CampaignSites& sites, DistanceMatrix direct);

} // namespace rigroute::drilling
