#include "support/Shapes.h"

#include "roads/DirectRoads.h"
#include "roads/SharedRoads.h"

namespace rigroute {

Terrain terrainOf(const Box& area, double cellSize, const HeightFunction& surface)
{
    const Grid grid = Grid::covering(area, cellSize, {});
    Terrain terrain(grid);
    for (int row = 0; row < grid.rows; ++row) {
        for (int column = 0; column < grid.columns; ++column) {
            terrain.at(column, row) = static_cast<float>(surface(grid.centre(column, row)));
        }
    }
    return terrain;
}

double level(Point /*at*/)
{
    return 100;
}

double hills(Point at)
{
    return 500 + 45 * std::sin(at.x / 170) * std::cos(at.y / 130) + 12 * std::sin((at.x + 2 * at.y) / 90);
}

Area rectangle(Point low, Point high)
{
    return {{{low, {high.x, low.y}, high, {low.x, high.y}, low}}};
}

Line randomPoints(int count, const Box& area, Random& random)
{
    Line points(count);
    for (Point& point : points) {
        point.x = roundToMillimetre(area.low.x + area.width() * random.unit());
        point.y = roundToMillimetre(area.low.y + area.height() * random.unit());
    }
    return points;
}

std::shared_ptr<RoadNetwork> networkOf(const Terrain& terrain, const Line& sites, const RoadRules& rules,
                                       const Constraints& constraints, int threads)
{
    const Job job{.threads = threads};
    const auto lattice = std::make_shared<Lattice>(terrain, constraints, sites);
    const MoveCosts costs(*lattice, constraints, rules, job);
    const auto links = rules.layout == RoadLayout::Shared
                           ? findSharedLinks(costs, job)
                           : findDirectLinks(costs, allPairs(lattice->siteCount()), job);
    return links ? std::make_shared<RoadNetwork>(lattice, *links, rules.layout) : nullptr;
}

std::vector<SitePair> pairsOf(const Routes& plan)
{
    std::vector<SitePair> legs;
    forEachLeg(plan, {}, [&](int from, int to) { legs.push_back(sitePair(from, to)); });
    return legs;
}

namespace drilling {

Campaign randomCampaign(int holes, int rigs, std::uint64_t seed, bool isAsymmetric)
{
    Random random(seed);
    Campaign campaign{
        DistanceMatrix::straightLines(randomPoints(holes + 1, {{0, 0}, {3000, 2000}}, random)), {0}, rigs};
    for (int hole = 1; hole <= holes; ++hole) {
        campaign.depths.push_back(Millimetres{100} * (500 + random.below(1 + random.below(9000))));
    }
    for (int from = 0; from <= holes && isAsymmetric; ++from) {
        for (int to = 0; to <= holes; ++to) {
            campaign.distances.set(from, to,
                                   from == to ? 0 : campaign.distances(from, to) + random.below(600'000));
        }
    }
    return campaign;
}

void forEachPlan(const Campaign& campaign, const std::function<void(const Routes&)>& visit)
{
    // The depot stands between the routes.
    std::vector<int> stops(campaign.holeCount() + campaign.rigs - 1, depot);
    std::iota(stops.begin() + campaign.rigs - 1, stops.end(), 1);
    do {
        Routes plan(1);
        for (const int stop : stops) {
            if (stop == depot) {
                plan.emplace_back();
            } else {
                plan.back().push_back(stop);
            }
        }
        visit(plan);
    } while (std::ranges::next_permutation(stops).found);
}

bool isWhole(const Routes& plan, const Campaign& campaign)
{
    std::vector<int> drilled;
    for (const Route& route : plan) {
        drilled.insert(drilled.end(), route.begin(), route.end());
    }
    std::ranges::sort(drilled);
    std::vector<int> all(campaign.holeCount());
    std::iota(all.begin(), all.end(), 1);
    return drilled == all && std::ssize(plan) == campaign.rigs && std::ranges::none_of(plan, &Route::empty);
}

} // namespace drilling

} // namespace rigroute
