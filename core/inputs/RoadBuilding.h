#pragma once

#include "earthworks/Design.h"
#include "inputs/Sites.h"
#include "roads/RoadNetwork.h"

namespace rigroute {

/// The roads that were searched, in little space, so that a run with other work on the same sites need not
/// search them again, and a run with a few other sites need search only near those.
struct RoadCache {
    QByteArray key; ///< Of the ground, the sites and the rules.
    Grid grid;
    std::vector<Track> tracks;
    /// In place of the tracks, where the roads are designed.
    std::shared_ptr<const Design> design;
    QByteArray designKey; ///< Of the ground and the rules alone.

    // What the tracks were searched for. Without these, they serve only the same key.
    QByteArray groundKey; ///< Of the ground on `grid`.
    QByteArray rulesKey;  ///< Of the rules and of the roads that are built.
    Line sites;
    /// Of each track. They are not stored, so a cache from a file has none.
    std::vector<Millimetres> lengths;
};

/// The ways between all sites: roads on the ground, straight lines, or a matrix that was given.
struct Roads {
    QByteArray key;
    GroundKind kind = GroundKind::StraightLines;
    std::shared_ptr<const DistanceMatrix> distances;
    std::shared_ptr<const RoadLookup> lookup;
    /// On a DEM only.
    std::shared_ptr<const Ground> ground;
    std::shared_ptr<const RoadNetwork> network; ///< Null where the roads are designed.
    std::shared_ptr<const RoadCache> cache;
    bool isRefined = false;      ///< Roads were added after the distances were measured.
    bool hasJoinedPairs = false; ///< Some pairs have no road of their own, and their lengths may be too long.
};

/// Of all that the roads depend on. The work to be done at the sites is no part of it.
QByteArray roadsKey(const MapProject& project, const Inputs& inputs, const Sites& sites);

enum class Pairs {
    Likely, ///< With many holes, far pairs are joined through the roads of near ones.
    All,
};

/// Searches the roads, unless `cache` has them. If it has them for the same ground and rules and nearly the
/// same sites, only the roads near the change are searched. Throws InputError, which names each site that is
/// cut off.
Roads buildRoads(const MapProject& project, const Inputs& inputs, const Sites& sites, Pairs pairs,
                 const RoadCache* cache, const Job& job);

/// The same roads, with one of its own for each of `legs` that was joined through others. If the job is
/// stopped, they stay joined. Either way the distances of those legs are the lengths of their lines.
Roads withOwnRoads(const Roads& roads, std::span<const std::pair<int, int>> legs, const RoadRules& rules,
                   const Job& job);

} // namespace rigroute
