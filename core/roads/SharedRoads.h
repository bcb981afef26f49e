#pragma once

#include "roads/MoveCosts.h"
#include "roads/RoadNetwork.h"
#include "roads/RoadTree.h"

namespace rigroute {

/// A cheap tree that joins every site to the depot, branching anywhere, together with the existing roads.
/// None if some site cannot be reached. Every site must have a gate.
///
/// The tree is grown one site at a time. Then each branch, and each fork, is taken out and laid again in
/// the cheapest way, until that saves nothing more. Turns at junctions are not costed, so the passes
/// might never end without a limit.
std::optional<std::vector<Link>> findSharedLinks(const MoveCosts& costs, const Job& job, int mostPasses = 8);

/// The same, from the `pieces` of an earlier tree, which must hold no loop. They are joined to each other and
/// to the gates, and laid again only near those joins and near the cells that have `changed`.
std::optional<std::vector<Link>> completeSharedLinks(const MoveCosts& costs, RoadTree pieces,
                                                     std::vector<Cell> changed, const Job& job);

} // namespace rigroute
