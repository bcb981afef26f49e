#pragma once

#include "roads/MoveCosts.h"
#include "roads/RoadNetwork.h"

namespace rigroute {

std::vector<SitePair> allPairs(int siteCount);
/// No pair may be listed twice.
bool isEveryPair(std::span<const SitePair> pairs, const Lattice& lattice);

/// The pairs that a good plan is likely to use: each site with the depot (site 0), with its nearest
/// neighbours, and with the nearest site in each direction, which bridges the gaps between clusters.
std::vector<SitePair> nearPairs(const Lattice& lattice, const Job& job = {});

/// The best road for each pair, of which none is listed twice. None if some pair has no road. Every site must
/// have a gate. For every pair of many sites on a large grid, the roads are the best within corridors.
std::optional<std::vector<Link>> findDirectLinks(const MoveCosts& costs, std::span<const SitePair> pairs,
                                                 const Job& job);

/// The sites that no road joins to the depot.
std::vector<int> findCutOffSites(const MoveCosts& costs, const Job& job);

} // namespace rigroute
