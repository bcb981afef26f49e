#pragma once

#include "earthworks/DesignRules.h"
#include "roads/Road.h"
#include "roads/RoadRules.h"
#include "terrain/Constraints.h"
#include "terrain/Terrain.h"

namespace rigroute::designer {

struct SiteToServe {
    Point at;
    bool isCollar = false; ///< Else it is the depot or a yard.
    bool isSetUp = false;  ///< A yard that is the pad of a hole that is done.
};

/// What is to be designed. The first site is the depot.
struct Brief {
    const Terrain& terrain;
    const Constraints& constraints;
    std::vector<SiteToServe> sites;
    DesignRules rules;
    std::optional<Grade> maxSideSlope;
    /// Those of the existing roads whose levels are known to differ from the terrain's.
    std::vector<Road> builtRoads;
};

} // namespace rigroute::designer
