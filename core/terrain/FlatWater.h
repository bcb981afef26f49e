#pragma once

#include "terrain/Terrain.h"

namespace rigroute {

/// Ground that is exactly level, with banks all round, as a DEM shows a lake or the sea.
struct FlatWater {
    enum class Use {
        Avoided,
        HoldsSite,  ///< So it may be a pit's floor, or a pan.
        PartsSites, ///< So it has to be crossed, as a river does.
    };

    std::vector<int> cells; ///< As indices of the terrain's heights.
    bool reachesEdge = false;
    Use use = Use::Avoided;
};

/// Those of at least `leastArea` square metres, largest first, each with what roads between the sites can do
/// about it.
std::vector<FlatWater> findFlatWater(const Terrain& terrain, double leastArea, std::span<const Point> sites);

} // namespace rigroute
