#include "support/Checks.h"
#include "support/Shapes.h"
#include "terrain/Grade.h"
#include "terrain/Voids.h"

using namespace rigroute;

namespace {

double plane(Point at)
{
    return 50 + 0.2 * at.x - 0.1 * at.y;
}

} // namespace

class TerrainTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void degreesAndPercentAgree()
    {
        VERIFY_NEAR(Grade::fromDegrees(45).percent(), 100, 1e-9);
        VERIFY_NEAR(Grade::fromPercent(17.6327).degrees(), 10, 1e-4);
    }

    void aPlaneIsInterpolatedExactly()
    {
        const Terrain terrain = terrainOf({{0, 0}, {100, 100}}, 10, plane);
        Random random(1);
        for (const Point at : randomPoints(50, {{0, 0}, {100, 100}}, random)) {
            VERIFY_NEAR(terrain.heightAt(at), plane(at), 1e-4);
        }
        VERIFY_NEAR(terrain.gradient(0, 4).x, 0.2, 1e-5);
        VERIFY_NEAR(terrain.gradient(5, 5).y, -0.1, 1e-5);
        QVERIFY(std::isnan(terrain.heightAt({-11, 50})));
    }

    void smallVoidsAreFilledAndLargeOnesStay()
    {
        Terrain terrain = terrainOf({{0, 0}, {300, 300}}, 10, [](Point at) {
            return distance(at, {60, 60}) < 15 || distance(at, {200, 200}) < 45 ? std::nan("") : plane(at);
        });
        QCOMPARE(fillSmallVoids(terrain, 1000), 1);
        VERIFY_NEAR(terrain.heightAt({60, 70}), plane({60, 70}), 1e-3);
        QVERIFY(std::isnan(terrain.heightAt({200, 200})));
    }

    void theGapInAnAreaIsOutsideIt()
    {
        const Area ring{{rectangle({0, 0}, {100, 100}).rings[0], rectangle({40, 40}, {60, 60}).rings[0]}};
        QVERIFY(ring.contains({20, 50}));
        QVERIFY(!ring.contains({50, 50}));
        QVERIFY(!ring.contains({120, 50}));
    }
};

QTEST_GUILESS_MAIN(TerrainTest)
#include "TerrainTest.moc"
