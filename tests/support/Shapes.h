#pragma once

#include "base/Random.h"
#include "planners/drilling/model/Campaign.h"
#include "roads/RoadNetwork.h"

#include <functional>

// Ground and campaigns whose answers are known from geometry, or that are made from a seed.

namespace rigroute {

using HeightFunction = std::function<double(Point)>;

/// Cell centres lie on the multiples of `cellSize` within `area`.
Terrain terrainOf(const Box& area, double cellSize, const HeightFunction& surface);

double level(Point at);
/// Smooth hills, steep enough to need detours.
double hills(Point at);

Area rectangle(Point low, Point high);
Line randomPoints(int count, const Box& area, Random& random);

/// Null if a site is cut off.
std::shared_ptr<RoadNetwork> networkOf(const Terrain& terrain, const Line& sites, const RoadRules& rules = {},
                                       const Constraints& constraints = {}, int threads = 2);

/// The legs of routes from and to the depot.
std::vector<SitePair> pairsOf(const Routes& plan);

namespace drilling {

/// Holes of skewed depths. An asymmetric campaign has random extra lengths in each direction.
Campaign randomCampaign(int holes, int rigs, std::uint64_t seed, bool isAsymmetric = false);

/// Every order of the holes, cut into routes in every way. Routes may be empty.
void forEachPlan(const Campaign& campaign, const std::function<void(const Routes&)>& visit);

/// Whether every rig has a hole, and every hole is drilled once.
bool isWhole(const Routes& plan, const Campaign& campaign);

} // namespace drilling

} // namespace rigroute
