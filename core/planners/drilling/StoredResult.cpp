#include "planners/drilling/StoredResult.h"

#include "base/Collect.h"
#include "base/Limits.h"
#include "earthworks/DesignedNetwork.h"
#include "files/JsonFields.h"
#include "files/StoredDesign.h"
#include "planners/drilling/CampaignDates.h"
#include "planners/drilling/DateRules.h"
#include "roads/RoadWorks.h"

#include <set>

namespace rigroute {
inline namespace {

void describe(auto& fields, Ends& ends)
{
    fields("start", ends.start);
    fields("end", ends.end);
}

} // namespace
} // namespace rigroute

namespace rigroute::drilling {

// Inline, so that the reader and the writer find each describe() by its argument.
inline namespace {

void require(bool holds, const char* key, const QString& expected)
{
    JsonReader::require(holds, QString("result.") + key, expected);
}

struct StoredRoad {
    int from = 0;
    int to = 0;
    Road line;
};

struct StoredCache {
    QByteArray key;
    Grid grid;
    QByteArray tracks;
    QByteArray designKey;
    QByteArray groundKey;
    QByteArray rulesKey;
};

struct StoredResult {
    Result result;
    std::vector<QByteArray> plans;
    QByteArray legs;
    std::vector<StoredRoad> roads;
    std::optional<StoredCache> cache;
    std::vector<double> finishes; ///< Of each plan, where that is an objective.
    std::vector<double> costs;    ///< Likewise.
    std::optional<double> lowerBound;
    std::optional<QByteArray> edited;
    std::optional<Terrain> terrain;
    std::vector<QByteArray> dozerOrders; ///< Of each plan of the front. One may be empty.
};

void describe(auto& fields, StoredRoad& road)
{
    fields("from", road.from);
    fields("to", road.to);
    fields("line", road.line);
}

void describe(auto& fields, StoredCache& cache)
{
    fields("key", cache.key);
    describe(fields, cache.grid);
    fields("tracks", cache.tracks);
    fields("design_key", cache.designKey);
    fields("ground_key", cache.groundKey);
    fields("rules_key", cache.rulesKey);
}

void describe(auto& fields, StoredResult& stored)
{
    Result& result = stored.result;
    fields("key", result.key);
    describe(fields, result.georeference);
    fields("ground", result.ground);
    fields("layout", result.layout);
    fields("max_grade_ratio", result.maxGrade);
    fields("proven", result.isProven);
    fields("warnings", result.warnings);
    fields("sites", result.sites);
    fields("plans", stored.plans);
    fields("legs", stored.legs);
    fields("roads", stored.roads);
    fields("road_cache", stored.cache);
    fields("balance", result.balance);
    fields("finish_h", stored.finishes);
    fields("cost", stored.costs);
    fields("lower_bound_m", stored.lowerBound);
    fields("rigs", result.deployment.rigs);
    fields("ends", result.deployment.ends.listed);
    fields("yards", result.deployment.yards);
    fields("first_day", result.deployment.firstDay);
    fields("done", result.deployment.done);
    fields("edited", stored.edited);
    fields("broken_rules", result.brokenRules);
    fields("terrain", stored.terrain);
    fields("remarks", result.remarks);
    fields("built", result.deployment.built);
    fields("dozers", result.deployment.dozers);
    fields("dozer_orders", stored.dozerOrders);
    fields("dates", result.deployment.dates);
    fields("closures", result.deployment.closures);
    fields("selection", result.selection);
}

QByteArray packedPlan(const Routes& plan)
{
    Packer packer;
    for (const Route& route : plan) {
        std::ranges::for_each(route, [&](int hole) { packer.add(hole); });
        packer.add(depot);
    }
    return packer.bytes;
}

Routes unpackedPlan(const QByteArray& bytes, int siteCount)
{
    Routes plan(1);
    std::vector<int> visits(siteCount);
    for (Unpacker unpacker(bytes, "result.plans"); !unpacker.atEnd();) {
        const int site = unpacker.nextIndex(siteCount);
        require(site == depot ? std::ssize(plan) <= limits::rigs : visits[site] == 0, "plans",
                tr("a route for each rig, which share no hole"));
        ++visits[site];
        if (site == depot) {
            plan.emplace_back();
        } else {
            plan.back().push_back(site);
        }
    }
    require(plan.back().empty() && std::ranges::count(visits, 0) == 0, "plans",
            tr("routes that drill every hole"));
    plan.pop_back();
    return plan;
}

QByteArray packedOrder(const DozerOrder* order)
{
    Packer packer;
    for (const int leg : order ? std::span(*order) : std::span<const int>()) {
        packer.add(leg);
    }
    return packer.bytes;
}

DozerOrder unpackedOrder(const QByteArray& bytes, int legs)
{
    DozerOrder order;
    for (Unpacker unpacker(bytes, "result.dozer_orders"); !unpacker.atEnd();) {
        order.push_back(unpacker.nextIndex(legs + 1));
    }
    DozerOrder sorted = order;
    std::ranges::sort(sorted);
    require(sorted == indexList(legs, 1), "dozer_orders", tr("each leg once"));
    return order;
}

StoredCache packedCache(const RoadCache& cache)
{
    Packer packer;
    for (const Track& track : cache.tracks) {
        packer.add(track.from);
        packer.add(track.to);
        packer.add(std::ssize(track.moves));
        std::ranges::for_each(track.moves, [&](Move move) { packer.add(move); });
    }
    return {cache.key, cache.grid, packer.bytes, cache.designKey, cache.groundKey, cache.rulesKey};
}

RoadCache unpackedCache(const StoredCache& stored)
{
    RoadCache cache{.key = stored.key,
                    .grid = stored.grid,
                    .designKey = stored.designKey,
                    .groundKey = stored.groundKey,
                    .rulesKey = stored.rulesKey};
    for (Unpacker unpacker(stored.tracks, "result.road_cache"); !unpacker.atEnd();) {
        Track& track = cache.tracks.emplace_back();
        track.from = unpacker.nextIndex(std::numeric_limits<Cell>::max());
        track.to = unpacker.nextIndex(std::numeric_limits<Cell>::max());
        for (auto moves = unpacker.next(1, largestPacked); moves > 0; --moves) {
            track.moves.push_back(static_cast<Move>(unpacker.nextIndex(moveCount)));
        }
    }
    return cache;
}

/// The cells that the estimates of the roads' and the pads' earthworks read.
Terrain terrainNear(const Result& result, const std::vector<StoredRoad>& roads)
{
    const Terrain& all = *result.terrain;
    const Grid& grid = all.grid();
    Terrain kept(grid);
    const auto keep = [&](Point place, double span) {
        const Box box = Box{grid.toGrid(place), grid.toGrid(place)}
                            .grown(span / 2 / grid.cellSize + 1)
                            .clippedTo({{0, 0}, {grid.columns - 1.0, grid.rows - 1.0}});
        if (box.isEmpty()) {
            return;
        }
        for (int row = static_cast<int>(std::ceil(box.low.y)); row <= box.high.y; ++row) {
            for (int column = static_cast<int>(std::ceil(box.low.x)); column <= box.high.x; ++column) {
                kept.at(column, row) = all.height(column, row);
            }
        }
    };
    for (const StoredRoad& road : roads) {
        for (std::size_t i = 1; i < road.line.points.size(); ++i) {
            keep(between(road.line.points[i - 1].at, road.line.points[i].at, 0.5), sideSlopeSpan);
        }
    }
    std::ranges::for_each(result.sites, [&](const Site& site) { keep(site.at, padSlopeSpan); });
    return kept;
}

/// A design gives the roads between its sites by itself.
void readDesign(const QJsonValue& json, RoadCache& cache, Result& result)
{
    const Grid& grid = cache.grid;
    require(grid.columns > 0 && grid.rows > 0 && grid.cellCount() <= limits::gridCells &&
                grid.cellSize >= 0.1,
            "road_cache", tr("on a grid within the limits"));
    cache.design = std::make_shared<Design>(designFromJson(json, "result.design"));
    const auto isPadded = [](const Site& site, const DesignedSite& designed) {
        return (site.depth > 0) == designed.isCollar;
    };
    require(std::ranges::equal(result.sites, cache.design->sites, isPadded), "design",
            tr("for the same sites"));
    result.roads = std::make_shared<DesignedNetwork>(*cache.design);
}

void requireSites(const Result& result)
{
    const Deployment& deployment = result.deployment;
    const int siteCount = static_cast<int>(result.sites.size());
    require(deployment.yards >= 0 && deployment.yards <= 2 * limits::rigs, "yards", tr("a number of sites"));
    const int holeCount = siteCount - 1 - deployment.yards;
    require(holeCount >= 1 && holeCount <= limits::holes, "sites",
            fill(tr("a depot and up to %1 holes"), limits::holes));
    require(result.georeference.metresPerUnit > 1e-4 && result.georeference.metresPerUnit < 1e4,
            "metres_per_unit", tr("a unit of length"));
    const auto isSound = [](const Site& site) {
        return site.depth >= 0 && toMetres(site.depth) <= limits::depthMetres &&
               site.at.length() < toMetres(largestPacked);
    };
    require(std::ranges::all_of(result.sites, isSound), "sites", tr("places with depths in range"));
    require(std::ranges::all_of(deployment.done, isSound, &ScheduledHole::site), "done",
            tr("places with depths in range"));
    const auto isYard = [&](int site) { return site == depot || (site > holeCount && site < siteCount); };
    for (const auto& [start, end] : deployment.ends.listed) {
        require(isYard(start) && (end == anywhere || isYard(end)), "ends", tr("the depot or yards"));
    }
}

void requireDates(const Result& result)
{
    const Deployment& deployment = result.deployment;
    const auto holes = static_cast<int>(result.holes().size());
    require(deployment.dozers >= 0 && deployment.dozers <= mostDozers, "dozers", tr("a number of dozers"));
    const auto followsHoles = [holes](const HoleDates& dates) {
        return std::ranges::all_of(dates.after, [holes](int hole) { return hole >= 1 && hole <= holes; });
    };
    require(deployment.dates.empty() || (deployment.dates.size() == result.sites.size() &&
                                         std::ranges::all_of(deployment.dates, followsHoles) &&
                                         std::ssize(inOrderOfWork(deployment.dates, holes)) == holes),
            "dates", tr("those of each site, with no hole that follows itself"));
    const auto hasDays = [](const Closure& closure) {
        return closure.first.isValid() && closure.last.isValid();
    };
    require(std::ranges::all_of(deployment.closures, hasDays) &&
                mergedByDates(deployment.closures).size() <= Seasons::most,
            "closures", fill(tr("on at most %1 pairs of days of the year"), Seasons::most));
}

/// The rigs of format version 1 are alike, and its plans have no dates.
void completeDeployment(Deployment& deployment, int rigs)
{
    for (int rig = 0, missing = deployment.rigs.empty() ? rigs : 0; rig < missing; ++rig) {
        deployment.rigs.push_back({defaultRigName(rig)});
    }
    if (!deployment.firstDay.isValid()) {
        deployment.firstDay = QDate::currentDate();
    }
    std::ranges::for_each(deployment.rigs, &Rig::validate);
}

void readPlans(StoredResult& stored, const Campaign& campaign)
{
    Result& result = stored.result;
    std::vector<QByteArray> all = stored.plans;
    if (stored.edited) {
        all.push_back(*stored.edited);
    }
    const bool isTimed = result.balance != Balance::Metres;
    require(!stored.plans.empty(), "plans", tr("at least one plan"));
    require(!isTimed || stored.finishes.size() == all.size(), "finish_h", tr("a time for each plan"));
    const auto isPrice = [](double cost) { return cost >= 0 && cost < 1e30; };
    require(result.balance != Balance::Cost ||
                (stored.costs.size() == all.size() && std::ranges::all_of(stored.costs, isPrice)),
            "cost", tr("a cost for each plan"));
    for (std::size_t index = 0; index < all.size(); ++index) {
        Routes plan = unpackedPlan(all[index], campaign.holeCount() + 1);
        if (index == 0) {
            completeDeployment(result.deployment, static_cast<int>(plan.size()));
        }
        require(plan.size() == result.deployment.rigs.size(), "plans", tr("plans for the same rigs"));
        Score score = campaign.score(plan);
        if (isTimed) {
            score[byImbalance] = stored.finishes[index];
        }
        if (result.balance == Balance::Cost) {
            score[byCost] = stored.costs[index];
        }
        require(score[byImbalance] >= 0 && score[byImbalance] < 1e15, "finish_h", tr("a time for each plan"));
        if (index < stored.dozerOrders.size() && !stored.dozerOrders[index].isEmpty()) {
            result.dozerOrders[plan] = unpackedOrder(stored.dozerOrders[index],
                                                     campaign.holeCount() + static_cast<int>(plan.size()));
        }
        if (index < stored.plans.size()) {
            result.front.offer(score, std::move(plan));
        } else {
            result.edited = {score, std::move(plan)};
        }
    }
}

} // namespace

QJsonValue resultToJson(const Result& result)
{
    StoredResult stored{result};
    for (const Plan& plan : result.front.entries()) {
        stored.plans.push_back(packedPlan(plan.solution));
        if (result.deployment.dozers > 0) {
            stored.dozerOrders.push_back(packedOrder(result.dozerOrderOf(plan.solution)));
        }
    }
    if (result.edited) {
        stored.edited = packedPlan(result.edited->solution);
    }
    for (int index = 0; result.balance != Balance::Metres && index < result.planCount(); ++index) {
        stored.finishes.push_back(result.plan(index).objectives[byImbalance]);
        if (result.balance == Balance::Cost) {
            stored.costs.push_back(result.plan(index).objectives[byCost]);
        }
    }
    if (result.lowerBound) {
        stored.lowerBound = toMetres(*result.lowerBound);
    }
    Packer legs;
    const auto addLeg = [&](int from, int to) {
        legs.add(from);
        legs.add(to);
        legs.add((*result.distances)(from, to));
    };
    std::set<SitePair> pairs;
    for (const auto& [from, to] : result.legs()) {
        addLeg(from, to);
        // A dozer builds the longer of the two ways that a matrix gives.
        if (result.deployment.dozers > 0 && result.ground >= GroundKind::Matrix) {
            addLeg(to, from);
        }
        if (result.ground == GroundKind::Terrain && !result.design() &&
            pairs.insert(sitePair(from, to)).second) {
            const auto [low, high] = sitePair(from, to);
            stored.roads.push_back({low, high, result.roads->road(low, high)});
        }
    }
    stored.legs = legs.bytes;
    if (result.cache) {
        stored.cache = packedCache(*result.cache);
    }
    if (result.terrain) {
        stored.terrain = terrainNear(result, stored.roads);
    }
    QJsonObject json = JsonWriter::toJson(stored).toObject();
    json.insert("design", result.design() ? designToJson(*result.design()) : QJsonValue());
    return json;
}

Result resultFromJson(const QJsonValue& json)
{
    StoredResult stored;
    JsonReader::fromJson(json, stored, "result");
    Result& result = stored.result;
    requireSites(result);
    requireDates(result);
    const int siteCount = static_cast<int>(result.sites.size());
    Campaign campaign{.distances = DistanceMatrix(siteCount),
                      .yards = result.deployment.yards,
                      .ends = result.deployment.ends};
    Line places;
    for (const Site& site : result.sites) {
        campaign.depths.push_back(site.depth);
        places.push_back(site.at);
    }
    std::set<std::pair<int, int>> legs;
    for (Unpacker unpacker(stored.legs, "result.legs"); !unpacker.atEnd();) {
        const int from = unpacker.nextIndex(siteCount);
        const int to = unpacker.nextIndex(siteCount);
        campaign.distances.set(from, to, unpacker.next(0, largestPacked));
        legs.emplace(from, to);
    }
    readPlans(stored, campaign);
    if (stored.lowerBound) {
        require(*stored.lowerBound >= 0 && *stored.lowerBound < 1e15, "lower_bound_m", tr("a length"));
        result.lowerBound = toMillimetres(*stored.lowerBound);
    }

    std::map<SitePair, Road> roads;
    for (const StoredRoad& road : stored.roads) {
        require(!road.line.points.empty(), "roads", tr("lines"));
        roads[{road.from, road.to}] = road.line;
    }
    const bool isDesigned = stored.cache && json["design"].isObject();
    const bool hasRoads = result.ground == GroundKind::Terrain && !isDesigned;
    for (const auto& [from, to] : result.legs()) {
        require(legs.contains({from, to}) && (!hasRoads || roads.contains(sitePair(from, to))), "legs",
                tr("every leg of every plan"));
    }
    if (hasRoads) {
        result.roads = std::make_shared<StoredRoads>(std::move(roads));
    } else {
        result.roads = std::make_shared<StraightRoads>(std::move(places));
    }
    result.distances = std::make_shared<DistanceMatrix>(std::move(campaign.distances));
    if (stored.cache) {
        RoadCache cache = unpackedCache(*stored.cache);
        cache.sites = collect(result.sites, &Site::at);
        if (isDesigned) {
            readDesign(json["design"], cache, result);
        }
        result.cache = std::make_shared<RoadCache>(std::move(cache));
    }
    if (stored.terrain) {
        result.terrain = std::make_shared<Terrain>(std::move(*stored.terrain));
    }
    return std::move(result);
}

} // namespace rigroute::drilling
