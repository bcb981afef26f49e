#pragma once

#include "inputs/Inputs.h"

namespace rigroute {

/// The places that roads must join. The first is the depot.
struct Sites {
    std::vector<Site> all;
    QStringList warnings; ///< Those of the inputs too.
    std::vector<Road>
        builtRoads; ///< Since the ground was surveyed. A pad is one point, and a line may be empty.

    Line places() const;
    QStringList ids() const;
};

/// Throws InputError, which names what stands in the way of a plan, other than the problems of single rows.
const CollarTable& requireCollars(const Inputs& inputs);

/// Every usable row, with no need of depths. `rows` gets each site's. Throws InputError.
Sites rowSites(const MapProject& project, const Inputs& inputs, std::vector<const Collar*>* rows = nullptr);

} // namespace rigroute
