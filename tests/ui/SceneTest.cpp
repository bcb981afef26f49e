#include "base/Random.h"
#include "scene/Flight.h"
#include "scene/drawing/Sight.h"
#include "scene/drawing/Strokes.h"
#include "scene/drawing/Tile.h"

#include <QTest>

using namespace rigroute;

namespace {

/// Far from zero, where single precision cannot tell one metre from the next.
constexpr Point origin{500'000, 9'000'000};

/// 2 km square, with `origin` in the middle. `height` is given metres from there.
MapScene sceneOn(const std::function<double(Point)>& height)
{
    Terrain terrain(Grid{origin - Point{1000, 1000}, 10, 201, 201});
    for (int row = 0; row <= 200; ++row) {
        for (int column = 0; column <= 200; ++column) {
            terrain.at(column, row) = static_cast<float>(height(terrain.grid().centre(column, row) - origin));
        }
    }
    QImage image(201, 201, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::gray);
    return {.basemap = std::make_shared<Basemap>(Basemap{terrain, image}), .units = Units()};
}

double slope(Point at)
{
    return 1000 + 0.2 * at.x;
}

/// With a level pad of 20 m at `origin`, as high as the ground at its centre.
Relief slopeWithPad(std::set<int> unbuilt = {})
{
    MapScene scene = sceneOn(slope);
    scene.design = std::make_shared<Design>(
        Design{.pads = {{.square = {origin, {1, 0}, 10}, .level = 1000}}, .ground = scene.basemap->terrain});
    scene.unbuilt = std::move(unbuilt);
    return {scene, std::make_shared<CutAndFill>(scene.design, Job())};
}

double uniform(Random& random, double low, double high)
{
    return std::lerp(low, high, random.unit());
}

Camera randomCamera(Random& random)
{
    return {.target = {origin + Point{uniform(random, -500, 500), uniform(random, -500, 500)}, 1000},
            .bearing = uniform(random, -180, 180),
            .plunge = uniform(random, 25, 90),
            .range = uniform(random, 600, 3000),
            .exaggeration = uniform(random, 1, 2),
            .size = {800, 500}};
}

double gap(QPointF a, QPointF b)
{
    return QLineF(a, b).length();
}

} // namespace

class SceneTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aTraceRunsAlongItsAzimuthAndDownWhateverTheSignOfItsDip()
    {
        for (const double dip : {-60, 60}) {
            const auto trace = MapScene::Trace::of(origin, 200, dip, 90);
            QVERIFY(distance(trace.toe, origin + Point{100, 0}) < 1e-6);
            QCOMPARE(trace.drop, 100 * std::sqrt(3.0));
        }
        const auto withoutAzimuth = MapScene::Trace::of(origin, 200, -60, std::nullopt);
        QVERIFY(withoutAzimuth.toe == origin);
        QCOMPARE(withoutAzimuth.drop, 200);
    }

    void lookingDownHasNorthUpAndEastToTheRight()
    {
        const Camera camera{.target = {origin, 0}, .plunge = 90, .range = 1000, .size = {800, 500}};
        // The picture spans 35 degrees from top to bottom.
        const double reach = 1000 * std::tan(qDegreesToRadians(17.5));
        QVERIFY(gap(*camera.toScreen({origin + Point{0, reach}, 0}), {400, 0}) < 0.01);
        QVERIFY(gap(*camera.toScreen({origin + Point{reach, 0}, 0}), {650, 250}) < 0.01);
        QVERIFY(!camera.toScreen({origin, 1001}));
    }

    void theMatricesPutAPointWhereTheMouseFindsIt()
    {
        Random random(1);
        const Relief relief(sceneOn(slope), nullptr);
        for (int trial = 0; trial < 100; ++trial) {
            const Camera camera = randomCamera(random);
            const RoadPoint point = relief.onGround(camera.target.at + Point{30, -20});
            const QVector3D clip = (camera.projection(5000) * camera.view()).map(camera.toSpace(point));
            const QPointF pixel(400 * (1 + clip.x()), 250 * (1 - clip.y()));
            QVERIFY(gap(*camera.toScreen(point), pixel) < 0.05);
            QVERIFY(distance(Sight(relief, camera).groundAt(pixel)->at, point.at) < 0.5);
        }
    }

    void theGroundStaysUnderTheMouseInAZoomAndFollowsItInAPan()
    {
        Random random(2);
        for (int trial = 0; trial < 100; ++trial) {
            Camera camera = randomCamera(random);
            const RoadPoint anchor = camera.alongRay({100, 400}, 700);
            camera.zoom(1.7, anchor);
            QVERIFY(gap(*camera.toScreen(anchor), {100, 400}) < 0.05);
            const RoadPoint held = camera.target;
            camera.pan({35, -20});
            QVERIFY(gap(*camera.toScreen(held), {435, 230}) < 0.05);
        }
    }

    void aFitHasEveryPointInThePictureAndFillsIt()
    {
        Random random(3);
        for (int trial = 0; trial < 100; ++trial) {
            std::vector<RoadPoint> points(12);
            for (RoadPoint& point : points) {
                point = {randomCamera(random).target.at, uniform(random, 800, 1200)};
            }
            Camera camera = randomCamera(random);
            camera.fit(points);
            Box pixels;
            for (const RoadPoint& point : points) {
                const QPointF pixel = camera.toScreen(point).value();
                QVERIFY(QRectF(30, 30, 740, 440).contains(pixel));
                pixels.add({pixel.x(), pixel.y()});
            }
            QVERIFY(pixels.width() > 640 || pixels.height() > 390);
        }
    }

    void aPadIsLevelOnceItIsBuiltAndItsBattersKeepTheirSlopes()
    {
        const Relief built = slopeWithPad();
        const auto isNear = [](double a, double b) { return std::abs(a - b) < 0.01; };
        QVERIFY(isNear(built.heightAt(origin + Point{8.2, 3}), 1000));
        QVERIFY(isNear(built.heightAt(origin + Point{11.5, 0}), 1001.5));
        QVERIFY(isNear(built.heightAt(origin + Point{-11.5, 0}), 999));
        QVERIFY(isNear(built.heightAt(origin + Point{30, 0}), 1006));

        const Relief before = slopeWithPad({0});
        QVERIFY(isNear(before.heightAt(origin + Point{8.2, 3}), slope({8.2, 3})));
    }

    void aTilesPictureHasCutUphillAndFillDownhill()
    {
        const Relief relief = slopeWithPad();
        const auto colourAt = [&](Point offset) {
            const Point place = origin + offset;
            const Tile tile{0, static_cast<int>((place.x - 0.5) / 32),
                            static_cast<int>((place.y - 0.5) / 32)};
            const Point texel = (place - tile.box().low) * 8;
            return pictureOf(tile, relief).pixelColor(qRound(texel.x), 255 - qRound(texel.y));
        };
        QVERIFY(colourAt({11, 3}).red() > colourAt({11, 3}).blue() + 60);
        QVERIFY(colourAt({-11, 3}).blue() > colourAt({-11, 3}).red() + 60);
        QVERIFY(colourAt({3, 3}).lightness() > 230);
        QCOMPARE(colourAt({20, 3}), QColor(Qt::gray));
    }

    void anotherDayOutdatesOnlyTheGroundOfItsPieces()
    {
        const Relief built = slopeWithPad();
        MapScene earlier = built.scene();
        QVERIFY(changedAreas(built, {earlier, built.works()}).empty());
        earlier.unbuilt = {0};
        const std::vector<Box> areas = changedAreas(built, {earlier, built.works()});
        QCOMPARE(areas.size(), 1);
        QVERIFY(areas[0].contains(origin + Point{-13, 0}) && !areas[0].contains(origin + Point{30, 0}));
    }

    void exactlyOneTileCoversAllTheGroundInView()
    {
        Random random(4);
        const Relief relief(
            sceneOn([](Point at) { return 1000 + 80 * std::sin(at.x / 150) * std::cos(at.y / 200); }),
            nullptr);
        int seen = 0;
        for (int trial = 0; trial < 30; ++trial) {
            const Camera camera = randomCamera(random);
            const std::vector<Tile> tiles = tilesInView(relief, camera, 320);
            QVERIFY(tiles.size() < 150);
            for (int look = 0; look < 40; ++look) {
                const QPointF pixel(uniform(random, 0, 800), uniform(random, 0, 500));
                if (const std::optional<RoadPoint> ground = Sight(relief, camera).groundAt(pixel)) {
                    const auto covers = [&](const Tile& tile) { return tile.box().contains(ground->at); };
                    QCOMPARE(std::ranges::count_if(tiles, covers), 1);
                    ++seen;
                }
            }
        }
        QVERIFY(seen > 600);
    }

    void aMeshEndsAtTheGroundsEdgeAndHasNoTriangleInAVoid()
    {
        const Relief relief(sceneOn([](Point at) { return at.length() < 300 ? Terrain::noHeight : 1000; }),
                            nullptr);
        double area = 0;
        for (const Tile& tile : tilesInView(
                 relief, {.target = {origin, 1000}, .plunge = 90, .range = 4000, .size = {800, 800}}, 200)) {
            const TileMesh mesh = meshOf(tile, relief);
            for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
                const auto at = [&](int corner) { return mesh.vertices[mesh.indices[first + corner]]; };
                area += QVector3D::crossProduct(at(1) - at(0), at(2) - at(0)).z() / 2;
            }
        }
        QVERIFY(std::abs(area / (2010 * 2010 - std::numbers::pi * 300 * 300) - 1) < 0.005);
    }

    void aRouteIsDrapedOverARidge()
    {
        MapScene scene = sceneOn([](Point at) { return 1200 - 0.5 * std::abs(at.x); });
        const Road level{{{origin - Point{400, 0}}, {origin + Point{400, 0}}}};
        scene.legs.emplace_back().emplace_back(level, Grade::fromDegrees(10));
        const Road route = strokesOf({scene, nullptr}).back().lines.at(0);
        QVERIFY(std::abs(route.length() - 2 * std::hypot(400, 200)) < 1);
        QVERIFY(route.points.size() < 6);
    }

    void aRidgeHidesACollarButNotItsTrace()
    {
        MapScene scene = sceneOn([](Point at) { return std::max(1000.0, 1200 - std::abs(at.y)); });
        const Point front = origin + Point{50, -300};
        const Point behind = origin + Point{-50, 300};
        scene.holes = {{.id = "front", .at = front},
                       {.id = "behind", .at = behind, .trace = MapScene::Trace::of(behind, 200, {}, {})}};
        const Relief relief(scene, nullptr);
        const Camera camera{.target = {origin, 1000}, .plunge = 15, .range = 2000, .size = {800, 500}};
        const Sight sight(relief, camera);
        QVERIFY(!sight.pixelOf(behind));
        QCOMPARE(sight.selectionAt(sight.pixelOf(front).value() + QPointF(4, -4)).holes, {"front"});
        QCOMPARE(sight.selectionAt(*camera.toScreen({behind, 850})).holes, {"behind"});
        QVERIFY(sight.selectionAt({20, 480}) == Selection());
    }

    void aClickOnAPadSelectsIt()
    {
        const Relief relief = slopeWithPad();
        const Camera camera = showing({.size = {800, 500}}, relief, Box{origin, origin}.grown(50));
        const Sight sight(relief, camera);
        QCOMPARE(sight.selectionAt(sight.pixelOf(origin + Point{7, 7}).value()).piece, 0);
        QCOMPARE(sight.selectionAt(sight.pixelOf(origin + Point{14, 7}).value()).piece, Selection::noPiece);
        QVERIFY(std::abs(facing(camera, relief, Box{origin, origin}.grown(50)).bearing - 90) < 0.01);
    }

    void aFlightFollowsItsRouteSmoothlyAndStaysAboveTheGround()
    {
        const Relief relief(sceneOn([](Point at) { return 1300 - 0.8 * std::abs(at.y); }), nullptr);
        const Point top = origin + Point{0, 700};
        Flight flight({{origin - Point{0, 700}, top}, {top, top}, {top, top + Point{800, 0}}});
        Camera camera{.size = {800, 500}};
        flight.begin(camera, relief);
        QCOMPARE(camera.bearing, 0);
        int steps = 0;
        for (; !flight.hasEnded() && steps < 10'000; ++steps) {
            const Camera before = camera;
            flight.advance(0.05, camera, relief);
            QVERIFY(std::abs(camera.bearing - before.bearing) < 2 &&
                    std::abs(camera.plunge - before.plunge) < 2);
            const RoadPoint eye = camera.fromSpace(camera.eye());
            QVERIFY(eye.z > relief.heightAt(eye.at));
            QVERIFY(distance(camera.target.at, flight.place()) < 30);
        }
        QVERIFY(flight.place() == top + Point(800, 0));
        QVERIFY(std::abs(camera.bearing - 90) < 1);
    }
};

QTEST_MAIN(SceneTest)
#include "SceneTest.moc"
