#pragma once

#include "inputs/Sites.h"
#include "planners/drilling/DrillProject.h"

#include <QSet>

namespace rigroute::drilling {

/// The depot, the holes to drill and the rigs' yards, with the rules that bind the rigs.
struct CampaignSites : Sites {
    Deployment deployment;
    DrillRules rules;
    Pads pads;                  ///< Empty unless the search goes by them.
    std::vector<double> values; ///< By site, if the project has an allowance.
    ValueSource valueSource = ValueSource::Count;

    Campaign campaign(DistanceMatrix distances, const DrillProject& project) const;
};

/// Throws InputError, which names everything that stands in the way. `leftOut` has the ids of holes that
/// do not fit the allowance.
CampaignSites planSites(const DrillProject& project, const Inputs& inputs, const QSet<QString>& leftOut = {});

} // namespace rigroute::drilling
