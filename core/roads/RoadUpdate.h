#pragma once

#include "roads/EarlierRoads.h"

namespace rigroute {

/// What findDirectLinks() gives, but only the pairs that have no earlier road are searched.
std::optional<std::vector<Link>> updateDirectLinks(const MoveCosts& costs, std::span<const SitePair> pairs,
                                                   const EarlierRoads& earlier, const Job& job);

/// What findSharedLinks() gives, but the earlier tree is laid again only near the sites that came or went.
std::optional<std::vector<Link>> updateSharedLinks(const MoveCosts& costs, const EarlierRoads& earlier,
                                                   const Job& job);

} // namespace rigroute
