#include "earthworks/Outlines.h"
#include "earthworks/PadPaths.h"
#include "support/Checks.h"
#include "support/Shapes.h"

using namespace rigroute;

namespace {

constexpr double pi = std::numbers::pi;

Design onPlane(double slope)
{
    return {.rules = {.formation = {.roadWidth = 4}},
            .ground = terrainOf({{-200, -200}, {200, 200}}, 10, [slope](Point at) { return slope * at.y; })};
}

Quantities builtIn(const Design& design, const Box& window = Box{{}, {}}.grown(200))
{
    Quantities sum;
    FinishedGround(design, {})
        .forEachDisturbed([&](FinishedGround::Corner corner, FinishedGround::Cell cell) {
            if (window.contains(FinishedGround::centreOf(corner))) {
                sum += {std::max(0.0F, -cell.change), std::max(0.0F, cell.change), 1};
            }
        });
    return sum;
}

} // namespace

/// The sections' values follow from plane geometry, for a bed of 4 m and batters of 1 and 1.5.
class EarthworksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRoadOnAPlaneHasItsSection_data()
    {
        for (const char* name : {"slope", "inCut", "cut", "fill", "width"}) {
            QTest::addColumn<double>(name);
        }
        QTest::newRow("30%, balanced") << 0.3 << 2.120 << 0.963 << 0.963 << 6.45;
        QTest::newRow("30%, centre on the ground") << 0.3 << 2.0 << 0.857 << 1.091 << 6.49;
        QTest::newRow("50%, balanced") << 0.5 << 2.343 << 2.745 << 2.745 << 11.31;
        QTest::newRow("50%, full bench") << 0.5 << 4.0 << 8.0 << 0.0 << 8.0;
    }

    void aRoadOnAPlaneHasItsSection()
    {
        const QFETCH(double, slope);
        const QFETCH(double, inCut);
        const QFETCH(double, cut);
        const QFETCH(double, fill);
        const QFETCH(double, width);
        Design design = onPlane(slope);
        const Quantities section = roadSection(design.rules.formation, slope, inCut);
        VERIFY_NEAR(section.cut, cut, 0.002);
        VERIFY_NEAR(section.fill, fill, 0.002);
        VERIFY_NEAR(section.area, width, 0.01);

        // A slight skew puts the road at every offset to the cells.
        const auto levelAt = [&](double y) { return slope * (y + 2 - inCut); };
        design.roads = {{{{{{-150, -1.5}}, {{150, 1.5}}}, {{0, levelAt(-1.5)}, {300.015, levelAt(1.5)}}}}};
        const Quantities built = builtIn(design, {{-100, -200}, {100, 200}}) * (1.0 / 200);
        VERIFY_NEAR(built.cut, cut, 0.02);
        VERIFY_NEAR(built.fill, fill, 0.02);
        VERIFY_NEAR(built.area, width, 0.45); // The last 5 cm of each batter are not counted.
    }

    void aPadOnAPlaneHasConicalCorners()
    {
        for (const auto& [slope, expected] :
             {std::pair{0.3, Quantities{481.0, 659.8, 816}}, {0.1, {115.0, 124.1, 489}}}) {
            Design design = onPlane(slope);
            const Quantities section = padSection(design.rules.formation, slope, 10);
            VERIFY_NEAR(section.cut, expected.cut, 0.5);
            VERIFY_NEAR(section.fill, expected.fill, 0.5);
            VERIFY_NEAR(section.area, expected.area, 2);

            design.pads = {{.square = {{0, 0}, {1, 0}, 10}}};
            const Quantities built = builtIn(design);
            VERIFY_NEAR(built.cut / expected.cut, 1, 0.03);
            VERIFY_NEAR(built.fill / expected.fill, 1, 0.03);
            VERIFY_NEAR(built.area / expected.area, 1, 0.04);
        }
    }

    void groundSteeperThanTheFillTakesAFullBench()
    {
        const Formation formation{.roadWidth = 4};
        VERIFY_NEAR(cheapestRoadSection(formation, 0.8).cut, 0.8 * 16 / (2 * 0.2), 0.01);
        QVERIFY(roadSection(formation, 1.5, 2).area <= 4 + 2 * batterReach);
    }

    void bedsTooNearForTheirHeightsNeedAWall()
    {
        Design design = onPlane(0);
        design.pads = {{.square = {{0, 0}, {1, 0}, 10}}, {.square = {{26, 0}, {1, 0}, 10}, .level = 7}};
        // The cell's centre is 6.5 m from the higher pad, over which the fill falls 4.33 m.
        VERIFY_NEAR(FinishedGround(design, {}).at({9, 0}).wall, 7 - 6.5 / 1.5, 1e-5);
    }

    void aCornerIsRoundedByATrueArc()
    {
        const double length = 60 + 10 * pi;
        const Alignment alignment{{{{0, 0}}, {{50, 0}, 20}, {{50, 50}}}, {{0, 100}, {length, 110}}};
        const std::vector<Alignment::Element> elements = alignment.elements();
        QCOMPARE(elements.size(), 3);
        VERIFY_NEAR(distance(elements[1].centre(), {30, 20}), 0, 1e-9);
        VERIFY_NEAR(alignment.planLength(), length, 1e-9);
        const Road line = alignment.centreLine();
        for (std::size_t i = 1; i < line.points.size(); ++i) {
            if (const Point at = line.points[i].at; at.x > 31 && at.y < 19) {
                VERIFY_NEAR(distance(at, {30, 20}), 20, 0.001);
                QVERIFY(distance(at, line.points[i - 1].at) <= 2);
            }
        }
        QVERIFY((line.points.back() == RoadPoint{{50, 50}, 110}));
    }

    void aRingOfRoadLeavesAHoleInItsOutline()
    {
        Design design = onPlane(0);
        const Alignment ring{
            {{{50, 0}}, {{50, 50}, 50}, {{-50, 50}, 50}, {{-50, -50}, 50}, {{50, -50}, 50}, {{50, 0}}},
            {{0, 0}, {100 * pi, 0}}};
        design.roads = {{ring}};
        const std::vector<Area> areas =
            outlinesOf(FinishedGround(design, {}), [](const FinishedGround::Cell&) { return true; });
        QCOMPARE(areas.size(), 1);
        QCOMPARE(areas[0].rings.size(), 2);
        VERIFY_NEAR(signedArea(areas[0].rings[0]) / (pi * 52 * 52), 1, 0.01);
        VERIFY_NEAR(signedArea(areas[0].rings[1]) / (pi * 48 * 48), -1, 0.01);
    }

    void aWayAcrossAPadGoesRoundItsCollars()
    {
        const Square pad{{0, 0}, {1, 0}, 10};
        const Line path = pathAcross(pad, {-10, 0}, {10, 0}, Line{{0, 0}}).value();
        const double tangentsAndArc = 2 * std::sqrt(100.0 - 16) + 4 * (pi - 2 * std::acos(0.4));
        QVERIFY(lengthOf(path) >= tangentsAndArc && lengthOf(path) < tangentsAndArc + 0.25);
        QVERIFY(!pathAcross(pad, {-10, 0}, {10, 0}, Line{{0, -7}, {0, 0}, {0, 7}}));
    }

    void aConeDrainsWholeThroughItsCentre()
    {
        // A bowl of 300 m radius inside a rim, with a slot that lets the water out.
        const Terrain bowl = terrainOf({{-400, -400}, {400, 400}}, 5, [](Point at) {
            return at.x >= 0 && at.y == 0 ? -at.x : 0.3 * std::min(at.length(), 600 - at.length());
        });
        const Drainage drainage(bowl);
        VERIFY_NEAR(drainage.around({300, 0}, 1).hectares / (pi * 9), 1, 0.03);
        QVERIFY(!drainage.around({250, 0}, 1).isPartial);
        const std::vector<Line> streams = drainage.streams(20);
        QCOMPARE(streams.size(), 1);
        QCOMPARE(streams[0].back(), (Point{400, 0}));
    }

    void aValleyDrainsAllThatLiesAboveEvenThroughAPit()
    {
        const Terrain valley = terrainOf({{-200, 0}, {200, 1000}}, 10, [](Point at) {
            return std::abs(at.x) + 0.05 * at.y - (at == Point{0, 600} ? 3 : 0);
        });
        const Catchment catchment = Drainage(valley).around({0, 300}, 1);
        VERIFY_NEAR(catchment.hectares, 41 * 71 / 100.0, 0.3);
        QVERIFY(catchment.isPartial);
    }
};

QTEST_APPLESS_MAIN(EarthworksTest)
#include "EarthworksTest.moc"
