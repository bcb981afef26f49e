#include "inputs/RoadReuse.h"

#include "base/Collect.h"
#include "base/Limits.h"
#include "roads/EarlierRoads.h"

namespace rigroute {
namespace {

QByteArray rulesKey(const MapProject& project)
{
    Fingerprint key;
    addRoadRules(key, project);
    return key.bytes();
}

QByteArray keyOf(const Ground& ground, const Inputs& inputs)
{
    // The inputs' key starts with the fingerprint of their ground.
    return &ground == inputs.ground.get() ? inputs.groundKey.left(Fingerprint().bytes().size())
                                          : ground.fingerprint();
}

/// Whether at most a tenth of the sites came, and at most a tenth went. With more, a first build takes little
/// longer, and its roads do not depend on earlier ones.
bool areNearlySame(const Line& before, const Line& now)
{
    const auto sorted = [](const Line& places) {
        auto pairs = collect(places, [](Point place) { return std::pair(place.x, place.y); });
        std::ranges::sort(pairs);
        return pairs;
    };
    std::vector<std::pair<double, double>> common;
    std::ranges::set_intersection(sorted(before), sorted(now), std::back_inserter(common));
    return 10 * (std::max(before.size(), now.size()) - common.size()) <= now.size();
}

/// A cache comes from a file, so its grid may be any.
bool canBeRead(const Grid& cached, const Grid& now)
{
    return cached.columns > 0 && cached.rows > 0 && cached.cellCount() <= limits::gridCells &&
           LatticeChange::isAligned(cached, now) && !cached.bounds().clippedTo(now.bounds()).isEmpty();
}

} // namespace

std::shared_ptr<const Ground> groundOn(const Grid& grid, const Inputs& inputs, const Sites& sites,
                                       const Job& job)
{
    const bool isRead = grid == inputs.ground->terrain.grid();
    if (isRead && sites.builtRoads.empty()) {
        return inputs.ground;
    }
    const auto ground =
        std::make_shared<Ground>(isRead ? *inputs.ground : inputs.groundSource->read(grid, job.quiet()));
    for (const Road& built : sites.builtRoads) {
        if (built.points.size() > 1) {
            ground->constraints.existingRoads.push_back(built.line());
        }
    }
    return ground;
}

void addRoadRules(Fingerprint& key, const MapProject& project)
{
    // These are the rules of format 2, in the order that stored keys have. Later ones add themselves.
    const RoadRules& rules = project.roads;
    const auto ratio = [](std::optional<Grade> grade) { return grade.value_or(Grade()).ratio(); };
    key.add({rules.layout == RoadLayout::Shared ? 1.0 : 0.0, rules.maxGrade.ratio(), rules.excessCost,
             rules.turnCost, ratio(rules.gradeCap), rules.sideSlopeCost, ratio(rules.maxSideSlope),
             rules.crossingCost});
    project.addLaterSettings(key, Stage::Roads);
}

RoadCache cacheOf(const Roads& roads, const MapProject& project, const Inputs& inputs, const Sites& sites)
{
    return {.key = roads.key,
            .grid = roads.ground->terrain.grid(),
            .tracks = collect(roads.network->links(), &Link::track),
            .groundKey = keyOf(*roads.ground, inputs),
            .rulesKey = rulesKey(project),
            .sites = sites.places(),
            .lengths = collect(roads.network->links(), &Link::length)};
}

bool isOtherGround(const RoadCache& cache, const Ground& ground, const Inputs& inputs)
{
    return !cache.groundKey.isEmpty() && cache.groundKey != keyOf(ground, inputs);
}

std::shared_ptr<const Ground> groundToUpdate(const RoadCache& cache, const MapProject& project,
                                             const Inputs& inputs, const Sites& sites, const Job& job)
{
    if (cache.rulesKey != rulesKey(project) || !areNearlySame(cache.sites, sites.places()) ||
        !canBeRead(cache.grid, inputs.ground->terrain.grid())) {
        return nullptr;
    }
    const std::shared_ptr<const Ground> ground = groundOn(cache.grid, inputs, sites, job);
    return keyOf(*ground, inputs) == cache.groundKey ? ground : nullptr;
}

} // namespace rigroute
