#include "roads/RoadWorks.h"
#include "support/Checks.h"
#include "support/Shapes.h"

using namespace rigroute;

namespace {

const Box square{{0, 0}, {1000, 1000}};

int crossings(const Road& road, Point a, Point b)
{
    int count = 0;
    for (std::size_t i = 1; i < road.points.size(); ++i) {
        count += segmentsTouch(road.points[i - 1].at, road.points[i].at, a, b) ? 1 : 0;
    }
    return count;
}

double steepPlane(Point at)
{
    return 0.5 * at.y;
}

} // namespace

class RoadRulesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void noRoadEntersANoGoAreaHoweverThin()
    {
        Random random(3);
        for (int trial = 0; trial < 12; ++trial) {
            const Line ends = randomPoints(2, {{200, 200}, {800, 800}}, random);
            const Constraints sliver{.noGo = {{{{ends[0], ends[1], ends[1] + Point{0.05, 0.05}, ends[0]}}}}};
            const Line sites = randomPoints(8, square, random);
            const auto network = networkOf(terrainOf(square, 10, hills), sites,
                                           {.layout = static_cast<RoadLayout>(trial % 2)}, sliver);
            for (int site = 1; site < std::ssize(sites); ++site) {
                QCOMPARE(crossings(network->road(0, site), ends[0], ends[1]), 0);
            }
        }
    }

    void aNoGoAreaIsPassedAtItsCorners()
    {
        const Constraints block{.noGo = {rectangle({405, 95}, {595, 795})}};
        const Road road =
            networkOf(terrainOf(square, 10, level), {{100, 500}, {900, 500}}, {}, block)->road(0, 1);
        VERIFY_NEAR(road.length() / (2 * std::hypot(305, 295) + 190), 1.012, 0.012);
    }

    void anExistingRoadIsFollowedHoweverSteepAndIsNotBuilt()
    {
        const Constraints track{.existingRoads = {{{503, 0}, {503, 1000}}}};
        for (const RoadLayout layout : {RoadLayout::Direct, RoadLayout::Shared}) {
            const auto network = networkOf(terrainOf(square, 10, steepPlane), {{403, 100}, {603, 900}},
                                           {.layout = layout}, track);
            const RoadWorks works = RoadTakeoff(*network, RoadRules().maxGrade).works(pairsOf({{1}}));
            // Each spur is 100 m along the contour, or at most 107 m if it eases the turn by climbing a
            // little.
            VERIFY_NEAR(works.newLength, 207, 7);
            QCOMPARE(works.steepLength, 0);
            VERIFY_NEAR(network->road(0, 1).length() - works.newLength, std::hypot(1, 0.5) * (800 - 35),
                        std::hypot(1, 0.5) * 36);
            VERIFY_NEAR(network->road(0, 1).maxGrade().percent(), 50, 0.5);
        }
    }

    /// The way round the creek's end is 2 * hypot(200, 150) - 400 = 100 m longer.
    void aWatercourseIsCrossedOnlyWhereThatIsCheaper()
    {
        const Constraints creek{.watercourses = {{{505, 0}, {505, 650}}}};
        const auto crossingsAt = [&](double cost) {
            const auto network = networkOf(terrainOf(square, 10, level), {{300, 500}, {700, 500}},
                                           {.crossingCost = cost}, creek);
            return crossings(network->road(0, 1), {505, 0}, {505, 649});
        };
        QCOMPARE(crossingsAt(80), 1);
        QCOMPARE(crossingsAt(200), 0);
    }

    void theCapHoldsWhereTheLimitGivesWay()
    {
        const auto step = [](Point at) { return at.y > 500 ? 103 : 100; };
        const Terrain corridor = terrainOf({{0, 0}, {10, 1000}}, 10, step);
        const Line sites{{0, 100}, {0, 900}};
        QVERIFY(networkOf(corridor, sites)->road(0, 1).steepLength(RoadRules().maxGrade) > 0);
        QVERIFY(!networkOf(corridor, sites, {.gradeCap = Grade::fromPercent(15)}));
        const Road capped = networkOf(terrainOf(square, 10, hills), {{100, 100}, {900, 800}},
                                      {.excessCost = 0, .gradeCap = Grade::fromPercent(15)})
                                ->road(0, 1);
        QVERIFY(capped.maxGrade().percent() <= 15.01);
    }

    void aSteepSideSlopeIsAvoided()
    {
        // A bank of 80% runs between the two sites, with level ground on either side of it.
        const auto bank = [](Point at) {
            return 0.8 * std::clamp(at.y - 500, -20.0, 20.0) *
                   std::clamp(std::min(at.x - 100, 900 - at.x) / 250, 0.0, 1.0);
        };
        const Terrain terrain = terrainOf(square, 10, bank);
        const auto offsetHalfWay = [&](const RoadRules& rules) {
            const Road road = networkOf(terrain, {{50, 500}, {950, 500}}, rules)->road(0, 1);
            return std::abs(road.points[road.points.size() / 2].at.y - 500);
        };
        QCOMPARE(offsetHalfWay({}), 0);
        QVERIFY(offsetHalfWay({.sideSlopeCost = 2}) >= 20);
        QVERIFY(offsetHalfWay({.maxSideSlope = Grade::fromPercent(35)}) >= 20);
    }
};

QTEST_GUILESS_MAIN(RoadRulesTest)
#include "RoadRulesTest.moc"
