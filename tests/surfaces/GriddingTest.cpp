#include "surfaces/Gridding.h"

#include "gis/Contours.h"
#include "support/Checks.h"
#include "support/SurfaceFiles.h"
#include "surfaces/Triangulation.h"

using namespace rigroute;
using namespace rigroute::surfaces;

namespace {

const Grid square{{0.5, 0.5}, 1, 200, 200};

Terrain gridOf(const Shapes& shapes, const Grid& grid = square, int threads = 2)
{
    return gridded(shapes, grid, 30, "test", {.threads = threads});
}

std::vector<Vertex> scattered(int count, const Box& area, const HeightFunction& surface, std::uint64_t seed)
{
    Random random(seed);
    std::vector<Vertex> points;
    for (const Point at : randomPoints(count, area, random)) {
        points.push_back({at.x, at.y, surface(at)});
    }
    return points;
}

/// By one plain triangulation.
Shapes triangulated(const Shapes& shapes)
{
    const Tin tin = *triangulate(shapes.points, shapes.lines, {});
    return {.mesh = {tin.vertices, tin.faces}};
}

Polyline ring(double low, double high, double height)
{
    return {{low, low, height},
            {high, low, height},
            {high, high, height},
            {low, high, height},
            {low, low, height}};
}

} // namespace

class GriddingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theHighestFaceCountsAndThereIsNoGroundBeyondTheFaces()
    {
        Shapes shapes{.mesh = meshOf({{0, 0}, {100, 100}}, 20, [](Point at) { return at.x; })};
        shapes.add({.mesh = meshOf({{0, 0}, {100, 100}}, 50, [](Point) { return 30; })});
        shapes.add({.mesh = meshOf({{150, 0}, {200, 50}}, 50, level)});
        const Terrain terrain = gridOf(shapes);
        for (int column = 0; column < 100; ++column) {
            VERIFY_NEAR(terrain.height(column, column), std::max(30.0, column + 0.5), 1e-4);
        }
        QVERIFY(std::isnan(terrain.height(120, 20)));
        QCOMPARE(terrain.height(170, 20), 100);
    }

    /// The heights are those of a paraboloid, over which any other triangulation lies above Delaunay's.
    void stripsGiveTheTrianglesOfOneTriangulation()
    {
        const auto bowl = [](Point at) { return dot(at, at) / 100; };
        for (const std::uint64_t seed : {1, 2, 3}) {
            const std::vector<Vertex> points = scattered(30'000, {{0, 0}, {200, 200}}, bowl, seed);
            const Terrain whole = gridOf(triangulated({.points = points}));
            const Terrain strips = gridded({.points = points}, square, infinity, "test", {.threads = 3});
            for (int cell = 0; cell < square.cellCount(); ++cell) {
                VERIFY_NEAR(std::fmax(strips.heights()[cell], -1), std::fmax(whole.heights()[cell], -1),
                            2e-4);
            }
        }
    }

    void aWideGapAmongPointsStaysVoid()
    {
        std::vector<Vertex> points = scattered(20'000, {{0, 0}, {200, 200}}, level, 1);
        std::erase_if(points, [](const Vertex& each) {
            return distance(each.plan(), {60, 100}) < 40 || distance(each.plan(), {150, 100}) < 10;
        });
        const Terrain terrain = gridOf({.points = points});
        QVERIFY(std::isnan(terrain.height(60, 100)));
        QCOMPARE(terrain.height(150, 100), 100);
    }

    void aBreaklineIsAnEdge()
    {
        // By their vertices alone, the two low points would be joined under the ridge.
        const Terrain terrain = gridOf(
            {.lines = {{{0, 100.5, 50}, {200, 100.5, 50}}}, .points = {{100, 90.5, 10}, {100, 110.5, 10}}});
        VERIFY_NEAR(terrain.height(100, 100), 50, 1e-4);
        VERIFY_NEAR(terrain.height(100, 105), 30, 1e-4);
    }

    void contoursGiveTheGroundBackWithoutTerraces()
    {
        const Terrain truth = terrainOf({{0, 0}, {1200, 1200}}, 10, hills);
        Shapes contours;
        for (const auto& [height, line] : contoursOf(truth, 5, {})) {
            Polyline& vertices = contours.lines.emplace_back();
            for (const Point at : line) {
                vertices.push_back({at.x, at.y, height});
            }
        }
        const auto measure = [&](const Terrain& terrain) {
            double squares = 0;
            int levelCells = 0;
            for (int row = 10; row < 110; ++row) {
                for (int column = 10; column < 110; ++column) {
                    squares += std::pow(terrain.height(column, row) - truth.height(column, row), 2);
                    levelCells += terrain.height(column, row) == terrain.height(column + 1, row) ? 1 : 0;
                }
            }
            return std::pair(std::sqrt(squares / 1e4), levelCells);
        };
        const auto [error, levelCells] = measure(gridOf(contours, truth.grid()));
        const auto [plainError, plainLevelCells] = measure(gridOf(triangulated(contours), truth.grid()));
        QVERIFY2(error < 0.7 * plainError && error < 0.5,
                 qPrintable(fill("%1 against %2", error, plainError)));
        QVERIFY2(10 * levelCells < plainLevelCells,
                 qPrintable(fill("%1 against %2", levelCells, plainLevelCells)));
    }

    void aSummitRisesAboveItsLastContourButAPlateauDoesNot()
    {
        const auto summitOf = [](double topRadius) {
            const auto radiusAt = [=](double height) { return topRadius + (130 - height); };
            return gridOf({.lines = roundContours({100, 100}, 100, 130, 10, radiusAt)}).height(100, 100);
        };
        VERIFY_NEAR(summitOf(8), 135, 3);
        QCOMPARE(summitOf(60), 130);
    }

    void theBenchesAndTheFloorOfAPitStayLevel()
    {
        const Terrain pit = gridOf(
            {.lines = {ring(0, 200, 124), ring(20, 180, 112), ring(40, 160, 112), ring(60, 140, 100)}});
        QCOMPARE(pit.height(100, 100), 100);
        QCOMPARE(pit.height(30, 100), 112);
        VERIFY_NEAR(pit.height(49, 100), 106.3, 1e-4);
    }

    void linesThatCrossEverywhereAreRefused()
    {
        Shapes net;
        for (int i = 0; i < 150; ++i) {
            net.lines.push_back({{0, i + 0.5, 1}, {200, i + 0.7, 2}});
            net.lines.push_back({{i + 0.5, 0, 3}, {i + 0.7, 200, 4}});
        }
        VERIFY_SAYS(thrownBy<InputError>([&] { gridOf(net); }), "cross one another", "--layers");
    }
};

QTEST_GUILESS_MAIN(GriddingTest)
#include "GriddingTest.moc"
