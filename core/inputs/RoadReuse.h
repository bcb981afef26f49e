#pragma once

#include "files/Fingerprint.h"
#include "inputs/RoadBuilding.h"

// What a RoadCache holds for, and whether it can serve other sites.

namespace rigroute {

/// The inputs' own ground on its first grid, else read afresh; either way with the roads that are built.
std::shared_ptr<const Ground> groundOn(const Grid& grid, const Inputs& inputs, const Sites& sites,
                                       const Job& job);

/// Adds every setting that roads on a DEM depend on.
void addRoadRules(Fingerprint& key, const MapProject& project);

/// The cache of roads that have a network.
RoadCache cacheOf(const Roads& roads, const MapProject& project, const Inputs& inputs, const Sites& sites);

/// Whether the cache is known to be for other ground than this, which is on its grid.
bool isOtherGround(const RoadCache& cache, const Ground& ground, const Inputs& inputs);

/// The ground on the cache's grid, if it and the rules are still what the tracks were searched for, and few
/// of the sites differ. Otherwise null.
std::shared_ptr<const Ground> groundToUpdate(const RoadCache& cache, const MapProject& project,
                                             const Inputs& inputs, const Sites& sites, const Job& job);

} // namespace rigroute
