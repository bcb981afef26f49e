#pragma once

#include "inputs/Sites.h"
#include "planners/drilling/DrillProject.h"

namespace rigroute::drilling {

/// The depot, the holes to drill and the rigs' yards, with the rules that bind the rigs.
struct CampaignSites : Sites {
    Deployment deployment;
    DrillRules rules;
    Pads pads; ///< Empty unless the search goes by them.

    Campaign campaign(DistanceMatrix distances, const DrillProject& project) const;
};

/// Throws InputError, which names everything that stands in the way.
CampaignSites planSites(const DrillProject& project, const Inputs& inputs);

} // namespace rigroute::drilling
