#pragma once

#include "roads/Lattice.h"
#include "roads/RoadLookup.h"

namespace rigroute {

/// One search, and the gates that it finds the roads to.
struct SearchTask {
    Cell source;
    std::vector<Cell> targets;
};

/// Gives each pair to one of its ends, so that searches that spread all round cover little ground. The
/// longest searches come first.
std::vector<SearchTask> planSearches(const Lattice& lattice, std::span<const SitePair> pairs);

/// The same for every pair of sites, and for searches that keep to corridors. The depot comes first. Empty if
/// the searches are too few or too short to repay the making of a CoarseGraph.
std::vector<SearchTask> planCorridors(const Lattice& lattice);

} // namespace rigroute
