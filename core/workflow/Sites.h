#pragma once

#include "Survey.h"

namespace rigroute {

/// The places that roads must join. The first is the depot.
struct Sites {
    std::vector<Site> all;
    QStringList warnings; ///< Those of the survey too.

    Deployment deployment;
    DrillRules rules;
    Pads pads; ///< Empty unless the search goes by them.

    Campaign campaign(DistanceMatrix distances, const Project& project) const;
    Line places() const;
    QStringList ids() const;
};

/// The depot, the holes to drill, and the rigs' yards.
/// Throws InputError, which names everything that stands in the way.
Sites planSites(const Project& project, const Survey& survey);

/// Every row, for a matrix, which needs no depths. Throws InputError likewise. `rows` gets each site's.
Sites rowSites(const Project& project, const Survey& survey, std::vector<const Collar*>* rows = nullptr);

} // namespace rigroute
