#include "roads/DirectRoads.h"
#include "roads/RoadWorks.h"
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
