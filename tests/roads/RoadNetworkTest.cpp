#include "roads/DirectRoads.h"
#include "roads/RoadSearch.h"
#include "roads/RoadWorks.h"
#include "roads/SearchPlan.h"
#include "roads/ShortestLengths.h"
#include "support/Checks.h"
#include "support/Shapes.h"

using namespace rigroute;

namespace {

const Box square{{0, 0}, {1000, 1000}};

double totalLength(const RoadNetwork& network)
{
    Millimetres sum = 0;
    for (const Link& link : network.links()) {
        sum += link.length;
    }
    return toMetres(sum);
}

} // namespace

class RoadNetworkTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyDistanceIsTheLengthOfItsLineOnAnyNumberOfThreads()
    {
        Random random(2);
        Line sites = randomPoints(10, square, random);
        // One pad, and holes that crowd into one cell.
        for (const Point offset :
             {Point{0, 0}, Point{0.5, 0}, Point{1, 2}, Point{-2, 1}, Point{2, -1}, Point{3, 3}}) {
            sites.push_back(sites[1] + offset);
        }
        const Terrain terrain = terrainOf(square, 10, hills);
        for (const RoadLayout layout : {RoadLayout::Direct, RoadLayout::Shared}) {
            const auto network = networkOf(terrain, sites, {.layout = layout});
            const DistanceMatrix distances = network->distances({.threads = 2});
            QVERIFY(distances.isSymmetric());
            QVERIFY(distances ==
                    networkOf(terrain, sites, {.layout = layout}, {}, 1)->distances({.threads = 1}));
            QCOMPARE(distances(1, 10), 0);
            for (const auto& [a, b] : allPairs(distances.size())) {
                const Road road = network->road(b, a);
                VERIFY_NEAR(road.length(), toMetres(distances(a, b)), 0.01);
                QVERIFY(distance(road.points.front().at, sites[b]) < 1e-3 &&
                        distance(road.points.back().at, sites[a]) < 1e-3);
            }
        }
    }

    /// Steiner's tree for a square is 1 + sqrt(3) sides long, where the best tree without junctions has 3.
    void theCornersOfASquareAreJoinedThroughTwoJunctions()
    {
        const auto network =
            networkOf(terrainOf(square, 10, level), {{100, 100}, {900, 100}, {900, 900}, {100, 900}},
                      {.layout = RoadLayout::Shared});
        VERIFY_NEAR(totalLength(*network) / (800 * (1 + std::numbers::sqrt3)), 1.005, 0.005);
    }

    void aSharedNetworkIsATreeThatEveryRouteStaysOn()
    {
        Random random(4);
        const auto network = networkOf(terrainOf(square, 10, hills), randomPoints(20, square, random),
                                       {.layout = RoadLayout::Shared});
        RoadTakeoff takeoff(*network, RoadRules().maxGrade);
        Route route(19);
        std::iota(route.begin(), route.end(), 1);
        for (int trial = 0; trial < 5; ++trial) {
            random.shuffle(route);
            VERIFY_NEAR(takeoff.works(pairsOf({route})).newLength, totalLength(*network), 0.5);
        }
    }

    void farPairsAreJoinedThroughNearOnesAtLittleCost()
    {
        Random random(5);
        const Terrain terrain = terrainOf(square, 10, level);
        const Line sites = randomPoints(70, square, random);
        const auto lattice = std::make_shared<Lattice>(terrain, Constraints(), sites);
        const std::vector<SitePair> pairs = nearPairs(*lattice);
        QVERIFY(pairs.size() < allPairs(70).size() / 3);
        const RoadNetwork network(lattice, *findDirectLinks(MoveCosts(*lattice, {}, {}, {}), pairs, {}),
                                  RoadLayout::Direct);
        for (const auto& [a, b] : allPairs(70)) {
            QVERIFY(toMetres(network.length({a, b})) < 1.35 * distance(sites[a], sites[b]) + 15);
        }
    }

    /// The exact costs are from a search of all the ground from each site.
    void roadsInCorridorsCostAlmostTheLeastPastWallsStreamsAndRoads()
    {
        const Box wide{{0, 0}, {7200, 7200}};
        const auto rough = [](Point at) { return hills(at) + 3 * hills({at.y / 4.3, at.x / 3.1}); };
        const Constraints constraints{
            .noGo = {rectangle({2801, -99}, {2803, 4000}), rectangle({2801, 4014}, {2803, 7300})},
            .existingRoads = {{{300, 400}, {1500, 2900}, {2500, 5000}}, {{3000, 900}, {5200, 4700}}},
            .watercourses = {{{0, 1000}, {7200, 2300}}, {{4100, 0}, {3700, 7200}}}};
        Random random(6);
        const Lattice lattice(terrainOf(wide, 10, rough), constraints, randomPoints(18, wide, random));
        QVERIFY(!planCorridors(lattice).empty());
        const MoveCosts costs(lattice, constraints, {}, {});
        const std::vector<Link> links = findDirectLinks(costs, allPairs(18), {.threads = 3}).value();
        QCOMPARE(links.size(), allPairs(18).size());
        QVERIFY(std::ranges::equal(links, findDirectLinks(costs, allPairs(18), {.threads = 1}).value(), {},
                                   &Link::track, &Link::track));
        RoadSearch search(costs);
        double found = 0;
        double least = 0;
        for (Cell source = 0; const Link& link : links) {
            if (std::exchange(source, link.track.from) != link.track.from) {
                search.start(source);
            }
            QVERIFY(lattice.holds(link.track) && search.reach(link.track.to));
            QVERIFY(costs.of(link.track) < 1.06 * search.cost(link.track.to));
            found += costs.of(link.track);
            least += search.cost(link.track.to);
        }
        VERIFY_NEAR(found / least, 1, 0.003);

        const Constraints closed{.noGo = {rectangle({2801, -99}, {2803, 7300})}};
        QVERIFY(!findDirectLinks(MoveCosts(lattice, closed, {}), allPairs(18), {}));
    }

    void aLargerSharedNetworkIsTheSameOnAnyNumberOfThreads()
    {
        const Box wide{{0, 0}, {2500, 1200}};
        Random random(7);
        const Terrain terrain = terrainOf(wide, 10, hills);
        const Line sites = randomPoints(150, wide, random);
        const auto on = [&](int threads) {
            return networkOf(terrain, sites, {.layout = RoadLayout::Shared}, {}, threads);
        };
        QVERIFY(std::ranges::equal(on(1)->links(), on(4)->links(), {}, &Link::track, &Link::track));
    }

    void eliminationGivesTheLengthsOfFloydAndWarshall()
    {
        constexpr int nodes = 40;
        Random random(8);
        for (const int edgeCount : {25, 60, 400}) {
            std::vector<std::vector<ShortestLengths::Edge>> edges(nodes);
            std::vector expected(nodes, std::vector(nodes, ShortestLengths::notReached));
            for (int edge = 0; edge < edgeCount; ++edge) {
                const int a = random.inRange(0, nodes - 1);
                const int b = random.inRange(0, nodes - 1);
                const Millimetres length = random.inRange(0, 1000);
                edges[a].push_back({b, length});
                edges[b].push_back({a, length});
                expected[a][b] = expected[b][a] = std::min(expected[a][b], length);
            }
            for (int via = 0; via < nodes; ++via) {
                expected[via][via] = 0;
                for (std::vector<Millimetres>& row : expected) {
                    for (int to = 0; to < nodes; ++to) {
                        row[to] = std::min(row[to], row[via] + expected[via][to]);
                    }
                }
            }
            const ShortestLengths shortest(edges, {});
            for (int node = 0; node < nodes; ++node) {
                QCOMPARE(shortest.from(node), expected[node]);
            }
        }
    }

    void worksCountEachPieceAndEachPadOnce()
    {
        const Line sites{{0, 0}, {300, 400}, {300, 400}, {306, 408}};
        const StraightRoads roads(sites);
        RoadTakeoff takeoff(roads, Grade::fromDegrees(10));
        const RoadWorks works = takeoff.works(pairsOf({{1}, {2}}));
        QCOMPARE(works.newLength, 500);
        QCOMPARE(takeoff.newRoads(pairsOf({{1}, {2}})).size(), 1);
        QCOMPARE(assignPads(sites, 20), (std::vector{0, 1, 1, 1}));
        QCOMPARE(assignPads(sites, 10), (std::vector{0, 1, 1, 2}));
    }

    void aCollarJoinsTheEarliestPadThatReachesIt()
    {
        // The third is exactly on the rim of both pads. The fourth is in a corner of the first one's square.
        const Line collars{{20, 0}, {0, 0}, {10, 0}, {29, 9}, noPlace, noPlace, {0, 0}};
        QCOMPARE(assignPads(collars, 20), (std::vector{0, 1, 0, 2, 3, 4, 1}));
        QCOMPARE(assignPads(collars, 0), (std::vector{0, 1, 2, 3, 4, 5, 1}));
        QCOMPARE(assignPads(collars, -1), indexList(7));
    }

    void aStoppedSearchIsCancelled()
    {
        const Lattice lattice(terrainOf(square, 10, level), {}, {{0, 0}, {900, 900}});
        const MoveCosts costs(lattice, {}, {}, {});
        const std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 findDirectLinks(costs, allPairs(2), {.stop = source.get_token()}));
    }
};

QTEST_GUILESS_MAIN(RoadNetworkTest)
#include "RoadNetworkTest.moc"
