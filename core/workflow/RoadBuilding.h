#pragma once

#include "Sites.h"

namespace rigroute {

/// The ways between all sites: roads on the ground, straight lines, or a matrix that was given.
struct Roads {
    QByteArray key;
    Result::Ground kind = Result::Ground::StraightLines;
    std::shared_ptr<const DistanceMatrix> distances;
    std::shared_ptr<const RoadAtlas> atlas;
    /// On a DEM only.
    std::shared_ptr<const Ground> ground;
    std::shared_ptr<const RoadNetwork> network;
    std::shared_ptr<const RoadCache> cache;
    bool isRefined = false; ///< Roads were added after the distances were measured.
};

/// Of all that the roads depend on. Rigs, depths and weights are no part of it.
QByteArray roadsKey(const Survey& survey, const Sites& sites, const RoadRules& rules);

enum class Pairs {
    Likely, ///< With many holes, far pairs are joined through the roads of near ones.
    All,
};

/// Searches the roads, unless `cache` has them. Throws InputError, which names each site that is cut off.
Roads buildRoads(const Survey& survey, const Sites& sites, const RoadRules& rules, Pairs pairs,
                 const RoadCache* cache, const Job& job);

/// The same roads, with one of its own for each of `legs` that was joined through others. If the job is
/// stopped, they stay joined. Either way the distances of those legs are the lengths of their lines.
Roads withOwnRoads(const Roads& roads, std::span<const std::pair<int, int>> legs, const RoadRules& rules,
                   const Job& job);

} // namespace rigroute
