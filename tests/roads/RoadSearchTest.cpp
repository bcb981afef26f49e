#include "roads/RoadSearch.h"

#include "roads/PartGaps.h"
#include "support/Checks.h"
#include "support/Shapes.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

using namespace rigroute;

namespace {

const Box square{{0, 0}, {1000, 1000}};
const Grade limit = RoadRules().maxGrade;

/// No road within the limit gains a height in less than this.
double climbingLength(double height)
{
    return height / std::sin(std::atan(limit.ratio()));
}

double hillsWithALake(Point at)
{
    return distance(at, {400, 300}) < 90 ? std::nan("") : hills(at);
}

} // namespace

class RoadSearchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The widest gap between two of the 32 directions is 18.4 degrees, which costs 1 / cos(9.2) = 1.3%.
    void onLevelGroundARoadIsAllButStraight()
    {
        Random random(1);
        const Line sites = randomPoints(12, square, random);
        const auto network = networkOf(terrainOf(square, 10, level), sites);
        for (int site = 1; site < std::ssize(sites); ++site) {
            const Road road = network->road(0, site);
            QVERIFY(road.points.front().at == sites[0] && road.points.back().at == sites[site]);
            QVERIFY(road.length() >= distance(sites[0], sites[site]) - 0.01);
            QVERIFY(road.length() <= 1.0131 * distance(sites[0], sites[site]) + 1);
        }
    }

    void aGentlePlaneIsClimbedStraight()
    {
        const auto network =
            networkOf(terrainOf(square, 10, [](Point at) { return 0.1 * at.y; }), {{500, 100}, {500, 900}});
        VERIFY_NEAR(network->road(0, 1).length(), std::hypot(800, 80), 0.01);
        VERIFY_NEAR(network->road(0, 1).maxGrade().percent(), 10, 0.05);
    }

    /// On this plane the knight's move, two cells along the contour and one up, is just at the limit.
    void aSteepPlaneIsClimbedAtTheLimit()
    {
        const double slope = limit.ratio() * std::sqrt(5);
        const auto network = networkOf(terrainOf(square, 10, [=](Point at) { return slope * at.y; }),
                                       {{500, 300}, {500, 700}});
        const Road road = network->road(0, 1);
        VERIFY_NEAR(road.length(), climbingLength(400 * slope), 0.1);
        QCOMPARE(road.steepLength(limit), 0);
        QCOMPARE(road.switchbacks().size(), 1);
    }

    /// The limit allows a heading of 36 degrees to the contour. The next gentler of the 32 directions falls
    /// short of that by half their spacing, on average.
    void aSteepConeIsClimbedInASpiralAndAGentleOneStraight()
    {
        const auto roadUp = [](double slope) {
            const auto cone = [slope](Point at) { return 300 - slope * distance(at, {500, 500}); };
            return networkOf(terrainOf(square, 5, cone), {{950, 500}, {600, 500}})->road(0, 1);
        };
        VERIFY_NEAR(roadUp(0.15).length(), std::hypot(350, 0.15 * 350), 0.01);
        const Road road = roadUp(0.3);
        const double heading = std::asin(limit.ratio() / 0.3) - std::numbers::pi / moveCount;
        QVERIFY(road.length() > climbingLength(0.3 * 350));
        VERIFY_NEAR(road.length() / std::hypot(350 / std::sin(heading), 0.3 * 350), 1, 0.03);
        QVERIFY(road.steepLength(Grade::fromDegrees(11)) < 0.01 * road.length());
    }

    void aWallIsPassedAtItsEnd()
    {
        for (const double top : {400.0, std::nan("")}) {
            const auto wall = [top](Point at) { return at.x == 500 && at.y < 700 ? top : 100; };
            const Road road = networkOf(terrainOf(square, 10, wall), {{200, 100}, {800, 100}})->road(0, 1);
            VERIFY_NEAR(road.length() / (2 * std::hypot(300, 600)), 1.01, 0.01);
            QCOMPARE(road.maxGrade().ratio(), 0);
        }
    }

    void noMoveJumpsADiagonalLineOfVoids()
    {
        const auto cut = [](Point at) { return at.x == at.y ? std::nan("") : 100; };
        QVERIFY(!networkOf(terrainOf(square, 10, cut), {{200, 700}, {700, 200}}));
    }

    void withoutTurnCostsItEqualsBoostsDijkstra()
    {
        const Lattice lattice(terrainOf({{0, 0}, {700, 600}}, 10, hillsWithALake), {}, {{123.4, 234.5}});
        const MoveCosts costs(lattice, {}, {.turnCost = 0}, {});
        using Weight = boost::property<boost::edge_weight_t, Cost>;
        boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Weight> graph(
            lattice.cellCount());
        for (Cell cell = 0; cell < lattice.cellCount(); ++cell) {
            for (int move = 0; move < moveCount; ++move) {
                if (const Cost cost = costs.from(cell).of[move]; cost != CostRow::blocked) {
                    boost::add_edge(cell, lattice.neighbour(cell, move), cost, graph);
                }
            }
        }
        std::vector<Cost> expected(lattice.cellCount());
        boost::dijkstra_shortest_paths_no_color_map(graph, *lattice.gate(0),
                                                    boost::distance_map(expected.data()));

        RoadSearch search(costs);
        search.start(*lattice.gate(0));
        for (Cell cell = 0; cell < lattice.cellCount(); ++cell) {
            QCOMPARE(search.reach(cell), expected[cell] != std::numeric_limits<Cost>::max());
            if (search.isSettled(cell)) {
                QCOMPARE(search.cost(cell), expected[cell]);
                QCOMPARE(costs.of(search.trackTo(cell)), expected[cell]);
            }
        }
    }

    void aMoveCostsItsLengthAndAHundredTimesItsExcessHeight()
    {
        const Lattice lattice(terrainOf(square, 10, [](Point at) { return 0.5 * at.x; }), {}, {{500, 500}});
        const MoveCosts costs(lattice, {}, {.turnCost = 50}, {});
        const auto metres = [&](Step step) {
            return costs.from(*lattice.gate(0)).of[moveFor(step)] * 10.0 / costPerCell;
        };
        VERIFY_NEAR(metres({0, 1}), 10, 0.1);
        VERIFY_NEAR(metres({-1, 0}), std::hypot(10, 5) + 100 * (5 - 10 * limit.ratio()), 0.1);
        VERIFY_NEAR(costs.turns(0, moveFor({1, 0})).of[moveFor({0, 1})] * 10.0 / costPerCell, 50, 0.1);
        QCOMPARE(costs.turns(0, moveFor({1, 0})).of[moveFor({3, 1})], 0);
    }

    /// The grid spans several tiles, and the lines cross their edges.
    void aMoveCostsTheSameBothWaysWheneverItsTileIsPriced()
    {
        const Constraints constraints{.noGo = {rectangle({1105, 205}, {1215, 345})},
                                      .existingRoads = {{{20, 30}, {2400, 880}}},
                                      .watercourses = {{{10, 890}, {2500, 40}}}};
        const Lattice lattice(terrainOf({{0, 0}, {2600, 900}}, 10, hillsWithALake), constraints,
                              {{1163, 574}});
        const MoveCosts atOnce(lattice, constraints, {}, {});
        const MoveCosts whenAsked(lattice, constraints, {});
        for (Cell cell = lattice.cellCount() - 1; cell >= 0; --cell) {
            QVERIFY(whenAsked.from(cell).of == atOnce.from(cell).of);
            for (int move = 0; move < moveCount && lattice.isGround(cell); ++move) {
                QVERIFY(atOnce.from(cell).of[move] ==
                        atOnce.from(lattice.neighbour(cell, move)).of[opposite(move)]);
            }
        }
    }

    /// Level ground is the cheapest, and an existing road costs a shared network almost nothing.
    void noRoadCostsLessThanTheGapToItsPart()
    {
        Random random(9);
        for (const Constraints& constraints :
             {Constraints(), Constraints{.existingRoads = {{{90, 80}, {930, 610}}}}}) {
            const Lattice lattice(terrainOf(square, 10, level), constraints,
                                  randomPoints(30, square, random));
            const MoveCosts costs(lattice, constraints, {.layout = RoadLayout::Shared, .turnCost = 0});
            const std::vector<Cell> part{*lattice.gate(0), *lattice.gate(1)};
            PartGaps gaps(lattice);
            gaps.setParts(std::array{part});
            RoadSearch search(costs);
            search.start(part);
            double ofGaps = 0;
            double ofRoads = 0;
            for (Cell cell = 0; cell < lattice.cellCount(); ++cell) {
                if (search.reach(cell)) {
                    QVERIFY(gaps.from(cell)[0] <= search.cost(cell));
                    ofGaps += gaps.from(cell)[0];
                    ofRoads += search.cost(cell);
                }
            }
            QVERIFY(ofGaps > 0.4 * ofRoads);
        }
    }

    void vectorInstructionsFindTheSameRoads()
    {
        const Constraints track{.existingRoads = {{{50, 700}, {950, 420}}}};
        const Lattice lattice(terrainOf(square, 10, hillsWithALake), track, {{120, 880}, {900, 100}});
        const MoveCosts costs(lattice, track, {}, {});
        RoadSearch portable(costs, {}, Instructions::Portable);
        RoadSearch fastest(costs);
        for (const int site : {0, 1}) {
            portable.start(*lattice.gate(site));
            fastest.start(*lattice.gate(site));
            for (Cell cell = 0; cell < lattice.cellCount(); cell += 7) {
                QCOMPARE(fastest.reach(cell), portable.reach(cell));
                QVERIFY(!fastest.isSettled(cell) || fastest.trackTo(cell) == portable.trackTo(cell));
            }
        }
    }
};

QTEST_GUILESS_MAIN(RoadSearchTest)
#include "RoadSearchTest.moc"
