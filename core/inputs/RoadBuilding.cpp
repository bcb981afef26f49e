#include "inputs/RoadBuilding.h"

#include "base/Collect.h"
#include "base/Limits.h"
#include "earthworks/DesignedNetwork.h"
#include "earthworks/designer/Designer.h"
#include "earthworks/designer/steering/Steered.h"
#include "files/Fingerprint.h"
#include "inputs/MatrixTable.h"
#include "inputs/RoadReuse.h"
#include "inputs/SteeringOnMap.h"
#include "roads/DirectRoads.h"
#include "roads/RoadUpdate.h"
#include "roads/SharedRoads.h"

#include <set>

namespace rigroute {
namespace {

/// How often the margin of the working grid may double.
constexpr int mostGrowth = 3;

/// Each search has a label for every cell, so a large grid takes fewer threads.
Job withinMemory(Job job, const Lattice& lattice, RoadLayout layout)
{
    const std::int64_t labelBudget = layout == RoadLayout::Direct ? 100'000'000 : 25'000'000;
    job.threads =
        static_cast<int>(std::clamp<std::int64_t>(labelBudget / lattice.cellCount(), 1, job.threadCount()));
    return job;
}

std::vector<SitePair> pairsToSearch(const Lattice& lattice, Pairs pairs, const Job& job)
{
    // A search from every site costs the sites times the cells, so these limits keep it to a few seconds.
    const int sites = lattice.siteCount();
    const bool isCheap =
        sites <= 64 || (sites <= 250 && std::int64_t{sites} * lattice.cellCount() <= 120'000'000);
    return pairs == Pairs::All || isCheap ? allPairs(sites) : nearPairs(lattice, job);
}

std::optional<std::vector<Link>> findLinks(const Lattice& lattice, const Constraints& constraints,
                                           const RoadRules& rules, Pairs pairs,
                                           const std::optional<EarlierRoads>& earlier, const Job& job)
{
    if (!lattice.hasAllGates()) {
        return std::nullopt;
    }
    const MoveCosts costs(lattice, constraints, rules);
    const bool isShared = rules.layout == RoadLayout::Shared;
    const Job searching = withinMemory(job.part(0.1, 1), lattice, rules.layout);
    if (earlier) {
        return isShared ? updateSharedLinks(costs, *earlier, searching)
                        : updateDirectLinks(costs, pairsToSearch(lattice, pairs, job), *earlier, searching);
    }
    costs.priceAll(job.part(0, 0.1));
    return isShared ? findSharedLinks(costs, searching)
                    : findDirectLinks(costs, pairsToSearch(lattice, pairs, job), searching);
}

/// Where a road may run without pressing on an edge of the grid beyond which `wider` has more ground.
Box freeArea(const Grid& grid, const Grid& wider)
{
    const double slack = grid.cellSize / 2;
    const Box inner = grid.bounds().grown(-2 * grid.cellSize);
    const Box now = grid.bounds().grown(slack);
    const Box then = wider.bounds();
    return {
        {then.low.x < now.low.x ? inner.low.x : -infinity, then.low.y < now.low.y ? inner.low.y : -infinity},
        {then.high.x > now.high.x ? inner.high.x : infinity,
         then.high.y > now.high.y ? inner.high.y : infinity}};
}

bool leaves(const std::vector<Link>& links, const Lattice& lattice, const Box& free)
{
    return std::ranges::any_of(links, [&](const Link& link) {
        Cell cell = link.track.from;
        return std::ranges::any_of(link.track.moves, [&](Move move) {
            const bool isBuilt = !lattice.isExisting(cell, move);
            cell = lattice.neighbour(cell, move);
            return isBuilt && !free.contains(lattice.terrain().grid().toMap(lattice.centre(cell)));
        });
    });
}

/// Lifts one kind of obstacle after another, to see which cuts each site off.
InputError explainCutOff(const Ground& ground, const Sites& sites, RoadRules rules, const Job& job)
{
    Constraints constraints = ground.constraints;
    const auto cutOff = [&] {
        const Lattice lattice(ground.terrain, constraints, sites.places());
        return findCutOffSites(MoveCosts(lattice, constraints, rules, job), job);
    };
    QStringList lines;
    std::vector<int> left = cutOff();
    const auto blame = [&](const std::vector<int>& still, const QString& reason) {
        QStringList ids;
        for (const int site : left) {
            if (!std::ranges::binary_search(still, site)) {
                ids.append(sites.all[site].id);
            }
        }
        if (!ids.isEmpty()) {
            lines.append(
                fill(tr("No road can reach %1 from %2: %3"), listOf(ids, 25), sites.all.front().id, reason));
        }
        left = still;
    };
    if (std::exchange(rules.gradeCap, std::nullopt)) {
        blame(cutOff(), tr("every way is steeper than the grade cap. Raise the cap (--grade-cap)."));
    }
    if (std::exchange(rules.maxSideSlope, std::nullopt)) {
        blame(
            cutOff(),
            tr("every way crosses too steep a side slope. Raise the largest side slope (--max-side-slope)."));
    }
    if (!std::exchange(constraints.lease, {}).empty()) {
        blame(cutOff(), tr("every way leaves the lease. Add the roads that lead into it (--existing-roads), "
                           "or move the depot inside."));
    }
    if (!std::exchange(constraints.noGo, {}).empty()) {
        blame(cutOff(), tr("no-go areas close every way. Open a gap in them, or narrow their buffer."));
    }
    blame({}, tr("gaps in the DEM (nodata) or its edge close every way. Use a DEM that covers the ground "
                 "between."));
    return InputError(lines.isEmpty()
                          ? tr("Some points are too far apart for this cell size. Use larger cells (--cell).")
                          : lines.join('\n'));
}

void adopt(Roads& roads, std::shared_ptr<const Lattice> lattice, std::vector<Link> links, RoadLayout layout)
{
    roads.network = std::make_shared<RoadNetwork>(std::move(lattice), std::move(links), layout);
    roads.lookup = roads.network;
}

/// The growth at which the working grid is this one.
std::optional<int> growthOf(const Grid& grid, const Inputs& inputs)
{
    for (int growth = 0; growth <= mostGrowth; ++growth) {
        if (inputs.groundSource->grid(growth) == grid) {
            return growth;
        }
    }
    return std::nullopt;
}

void search(Roads& roads, const MapProject& project, const Inputs& inputs, const Sites& sites, Pairs pairs,
            const RoadCache* cache, const Job& job)
{
    const RoadRules& rules = project.roads;
    const std::shared_ptr<const Ground> earlierGround =
        cache ? groundToUpdate(*cache, project, inputs, sites, job) : nullptr;
    std::optional<Lattice> earlierLattice;
    std::optional<EarlierRoads> earlier;
    std::optional<int> earlierGrowth;
    if (earlierGround) {
        earlierLattice.emplace(earlierGround->terrain, earlierGround->constraints, cache->sites);
        earlier.emplace(EarlierRoads{*earlierLattice, cache->tracks, cache->lengths});
        earlierGrowth = growthOf(cache->grid, inputs);
    }
    roads.ground =
        earlierGrowth ? earlierGround : groundOn(inputs.ground->terrain.grid(), inputs, sites, job);
    for (int growth = earlierGrowth.value_or(0);; ++growth) {
        const Ground& ground = *roads.ground;
        const auto lattice = std::make_shared<Lattice>(ground.terrain, ground.constraints, sites.places());
        auto links = findLinks(*lattice, ground.constraints, rules, pairs, earlier, job);
        const Grid& grid = ground.terrain.grid();
        const Grid wider = growth < mostGrowth ? inputs.groundSource->grid(growth + 1) : grid;
        if (links && !leaves(*links, *lattice, freeArea(grid, wider))) {
            adopt(roads, lattice, std::move(*links), rules.layout);
            if (roads.network->joinsAllSites()) {
                return;
            }
        }
        if (wider == grid) {
            throw explainCutOff(ground, sites, rules, job.quiet());
        }
        roads.ground = groundOn(wider, inputs, sites, job);
    }
}

QByteArray designKey(const Inputs& inputs, const DesignRules& rules, const RoadRules& roads)
{
    const Formation& formation = rules.formation;
    return Fingerprint()
        .add(inputs.groundKey)
        .add({formation.roadWidth, formation.padSize, formation.cutBatter, formation.fillBatter,
              rules.maxGrade.ratio(), rules.minRadius, rules.collarTolerance, rules.streamHectares,
              rules.clearingPrice, rules.earthPrice, rules.crossingPrice,
              roads.maxSideSlope.value_or(Grade()).ratio()})
        .bytes();
}

bool leaves(const Design& design, const Box& free)
{
    return std::ranges::any_of(design.roads, [&](const DesignedRoad& road) {
        return !std::ranges::all_of(road.alignment.corners, [&](const Alignment::Corner& corner) {
            return free.contains(corner.at);
        });
    });
}

/// The end of the key of steered roads. Their key starts with that of the same roads without steering.
QByteArray steeringKey(const Steering& steering)
{
    if (steering.isEmpty()) {
        return {};
    }
    return Fingerprint()
        .add(std::span(steering.waypoints))
        .add(std::span(steering.turns))
        .add(steering.crs.toUtf8())
        .bytes();
}

/// Once work has begun, or where only the steering has changed, the design in the cache is kept for as long
/// as it serves every site.
RoadCache designed(Roads& roads, const MapProject& project, const Inputs& inputs, const Sites& sites,
                   const RoadCache* cache, const Job& job)
{
    const DesignRules rules = project.designRules().value();
    const QByteArray key = designKey(inputs, rules, project.roads);
    const auto briefOn = [&](const Grid& grid) {
        roads.ground = groundOn(grid, inputs, sites, job);
        return designer::Brief{roads.ground->terrain,
                               roads.ground->constraints,
                               collect(sites.all,
                                       [](const Site& site) {
                                           return designer::SiteToServe{site.at, site.depth > 0,
                                                                        site.isSetUp};
                                       }),
                               rules,
                               project.roads.maxSideSlope,
                               sites.builtRoads};
    };
    const Steering steering = steeringOnMap(project.steering, inputs.georeference());
    const double share = steering.isEmpty() ? 1 : 0.8;
    const auto steered = [&](const Design& design, const designer::Brief& brief, const Job& own) {
        return RoadCache{roads.key,
                         brief.terrain.grid(),
                         {},
                         std::make_shared<Design>(designer::steered(design, steering, brief, own)),
                         key};
    };
    if (cache && cache->design && cache->designKey == key) {
        const bool hasSameSites = cache->design->sites.size() == sites.all.size();
        if (hasSameSites && cache->key == roads.key) {
            roads.ground = inputs.ground;
            return *cache;
        }
        if (hasSameSites && cache->key.startsWith(roads.key.chopped(steeringKey(project.steering).size()))) {
            return steered(*cache->design, briefOn(cache->grid), job);
        }
        if (!sites.builtRoads.empty()) {
            const designer::Brief brief = briefOn(cache->grid);
            if (const auto left = designer::remainderOf(*cache->design, brief, job.part(0, share))) {
                return steered(*left, brief, job.part(share, 1));
            }
        }
    }
    for (int growth = 0;; ++growth) {
        const Grid grid = inputs.groundSource->grid(growth);
        const Grid wider = growth < mostGrowth ? inputs.groundSource->grid(growth + 1) : grid;
        const designer::Brief brief = briefOn(grid);
        if (const auto made = designer::design(brief, job.part(0, share));
            made && !leaves(*made, freeArea(grid, wider))) {
            return steered(*made, brief, job.part(share, 1));
        }
        if (wider == grid) {
            RoadRules searched = project.roads;
            searched.gradeCap.reset();
            throw explainCutOff(*roads.ground, sites, searched, job.quiet());
        }
    }
}

/// A cache comes from a file, so nothing in it is trusted. False if it does not fit the ground.
bool restore(Roads& roads, const Inputs& inputs, const Sites& sites, RoadLayout layout,
             const RoadCache& cache, const Job& job)
{
    if (cache.key != roads.key || !growthOf(cache.grid, inputs)) {
        return false;
    }
    roads.ground = groundOn(cache.grid, inputs, sites, job);
    // The key covers only the first grid, and the roads may be on a wider one.
    if (isOtherGround(cache, *roads.ground, inputs)) {
        return false;
    }
    const auto lattice =
        std::make_shared<Lattice>(roads.ground->terrain, roads.ground->constraints, sites.places());
    if (!lattice->hasAllGates() ||
        !std::ranges::all_of(cache.tracks, [&](const Track& track) { return lattice->holds(track); })) {
        return false;
    }
    std::vector<Link> links(cache.tracks.size());
    job.forEach(static_cast<int>(links.size()),
                [&](int index, int) { links[index] = Link::along(cache.tracks[index], *lattice); });
    adopt(roads, lattice, std::move(links), layout);
    return roads.network->joinsAllSites();
}

bool isEveryPairDirect(const RoadNetwork& network)
{
    for (int high = 1; high < network.lattice()->siteCount(); ++high) {
        for (int low = 0; low < high; ++low) {
            if (!network.isDirect({low, high})) {
                return false;
            }
        }
    }
    return true;
}

/// A matrix knows only rows, so a depot that is a point must be at one.
QStringList matrixIds(const Inputs& inputs, const Sites& sites)
{
    QStringList ids = sites.ids();
    if (inputs.depotPlace) {
        const auto isThere = [&](const Site& site) { return distance(site.at, *inputs.depotPlace) < 1; };
        const auto row = std::find_if(sites.all.begin() + 1, sites.all.end(), isThere);
        if (row == sites.all.end()) {
            throw InputError(fill(tr("%1 has no lengths to a depot given as x,y. Name one of its rows as the "
                                     "depot (--depot ID)."),
                                  inputs.matrix->name()));
        }
        ids.front() = row->id;
    }
    return ids;
}

} // namespace

QByteArray roadsKey(const MapProject& project, const Inputs& inputs, const Sites& sites)
{
    Fingerprint key;
    const Line places = sites.places();
    key.add(inputs.groundKey).add(std::span(places));
    if (inputs.matrix) {
        key.add(sites.ids().join('\n').toUtf8());
    } else if (inputs.ground) {
        addRoadRules(key, project);
        for (const Road& built : sites.builtRoads) {
            const Line line = built.line();
            key.add(std::span(line));
        }
        if (const std::optional<DesignRules> design = project.designRules()) {
            const std::vector<char> isDrilled =
                collect(sites.all, [](const Site& site) { return static_cast<char>(site.depth > 0); });
            key.add(designKey(inputs, *design, project.roads)).add(std::span(isDrilled));
            return key.bytes() + steeringKey(project.steering);
        }
    }
    return key.bytes();
}

Roads buildRoads(const MapProject& project, const Inputs& inputs, const Sites& sites, Pairs pairs,
                 const RoadCache* cache, const Job& job)
{
    const RoadRules& rules = project.roads;
    Roads roads{.key = roadsKey(project, inputs, sites),
                .lookup = std::make_shared<StraightRoads>(sites.places())};
    if (inputs.matrix) {
        roads.kind = inputs.collars->hasPositions() ? GroundKind::Matrix : GroundKind::MatrixWithoutPlaces;
        roads.distances =
            std::make_shared<DistanceMatrix>(readMatrix(*inputs.matrix, matrixIds(inputs, sites)));
    } else if (inputs.ground && rules.layout == RoadLayout::Designed) {
        roads.kind = GroundKind::Terrain;
        roads.cache =
            std::make_shared<RoadCache>(designed(roads, project, inputs, sites, cache, job.part(0, 0.98)));
        const auto network = std::make_shared<DesignedNetwork>(*roads.cache->design);
        roads.distances = std::make_shared<DistanceMatrix>(network->distances(job.part(0.98, 1)));
        roads.lookup = network;
    } else if (inputs.ground) {
        roads.kind = GroundKind::Terrain;
        if (!cache || !restore(roads, inputs, sites, rules.layout, *cache, job.part(0, 0.9))) {
            search(roads, project, inputs, sites, pairs, cache, job.part(0, 0.9));
        }
        roads.cache = std::make_shared<RoadCache>(cacheOf(roads, project, inputs, sites));
        roads.distances = std::make_shared<DistanceMatrix>(roads.network->distances(job.part(0.9, 1)));
        roads.hasJoinedPairs = rules.layout == RoadLayout::Direct && !isEveryPairDirect(*roads.network);
    } else {
        roads.distances = std::make_shared<DistanceMatrix>(DistanceMatrix::straightLines(sites.places()));
    }
    return roads;
}

Roads withOwnRoads(const Roads& roads, std::span<const std::pair<int, int>> legs, const RoadRules& rules,
                   const Job& job)
{
    std::set<SitePair> joined;
    for (const auto& [from, to] : legs) {
        if (roads.network && rules.layout == RoadLayout::Direct &&
            !roads.network->isDirect(sitePair(from, to))) {
            joined.insert(sitePair(from, to));
        }
    }
    if (joined.empty()) {
        return roads;
    }
    Roads refined = roads;
    try {
        job.throwIfStopped();
        const std::shared_ptr<const Lattice>& lattice = roads.network->lattice();
        const MoveCosts costs(*lattice, roads.ground->constraints, rules);
        const std::vector<SitePair> pairs(joined.begin(), joined.end());
        std::vector<Link> links = findDirectLinks(costs, pairs, withinMemory(job, *lattice, rules.layout))
                                      .value_or(std::vector<Link>());
        links.insert(links.begin(), roads.network->links().begin(), roads.network->links().end());
        adopt(refined, lattice, std::move(links), rules.layout);
    } catch (const Cancelled&) {
        // The joined roads are sound, only a little longer. Their distances hold unless roads were added
        // earlier.
        if (!roads.isRefined) {
            return roads;
        }
    }
    auto distances = std::make_shared<DistanceMatrix>(*roads.distances);
    for (const auto& [from, to] : legs) {
        distances->setBothWays(from, to, refined.network->length(sitePair(from, to)));
    }
    refined.distances = std::move(distances);
    refined.isRefined = true;
    return refined;
}

} // namespace rigroute
