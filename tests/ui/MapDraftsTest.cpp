#include "map/MapDrafts.h"

#include "base/Random.h"
#include "earthworks/SteeredPieces.h"
#include "map/Hairlines.h"
#include "map/MapPainter.h"

#include <QPainter>
#include <QTest>

using namespace rigroute;

namespace {

constexpr Point origin{500'000, 9'000'000};

Viewport draftView()
{
    return {.centre = origin, .metresPerPixel = 10, .size = {160, 120}, .isDraft = true};
}

QImage blank(double ratio = 1)
{
    QImage picture(draftView().size.toSize() * ratio, QImage::Format_RGB32);
    picture.setDevicePixelRatio(ratio);
    picture.fill(Qt::white);
    return picture;
}

/// The centres of the pixels that are not white.
Line inked(const QImage& picture)
{
    Line pixels;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            if (picture.pixelColor(x, y) != Qt::white) {
                pixels.push_back({x + 0.5, y + 0.5});
            }
        }
    }
    return pixels;
}

MapScene sceneWith(Qt::GlobalColor ground, Point hole)
{
    QImage image(21, 21, QImage::Format_ARGB32_Premultiplied);
    image.fill(ground);
    const Terrain terrain(Grid{origin - Point{500, 500}, 50, 21, 21});
    MapScene scene{.basemap = std::make_shared<Basemap>(Basemap{terrain, image}), .units = Units()};
    scene.legs.emplace_back().emplace_back(Road{{{origin}, {hole}}}, Grade::fromDegrees(10));
    return scene;
}

} // namespace

class MapDraftsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aHairlineCoversThePartOfItsSegmentThatIsInView()
    {
        Random random(1);
        const Viewport view = draftView();
        for (int trial = 0; trial < 100; ++trial) {
            const double ratio = 1 + trial % 2;
            const auto anywhere = [&] {
                return origin + Point{random.unit() - 0.5, random.unit() - 0.5} * 4000;
            };
            const Line segment{anywhere(), anywhere()};
            QImage picture = blank(ratio);
            Hairlines(picture, view, Qt::black, 1).draw(segment);

            const auto pixelOf = [&](Point at) {
                return Point{view.toScreen(at).x(), view.toScreen(at).y()} * ratio;
            };
            const Line wanted{pixelOf(segment[0]), pixelOf(segment[1])};
            const Line pixels = inked(picture);
            QVERIFY(
                std::ranges::all_of(pixels, [&](Point at) { return Passing::of(wanted, at).gap < 0.71; }));
            const Box inside{{2, 2}, {picture.width() - 2.0, picture.height() - 2.0}};
            for (int step = 0; step <= 100; ++step) {
                const Point at = between(wanted[0], wanted[1], step / 100.0);
                QVERIFY(!inside.contains(at) ||
                        std::ranges::any_of(pixels, [&](Point pixel) { return distance(pixel, at) < 2.2; }));
            }
        }
    }

    void aFaintHairlineLetsTheGroundThrough()
    {
        QImage picture = blank();
        Hairlines(picture, draftView(), Qt::red, 0.25)
            .draw(Line{origin - Point{1e9, 5}, origin + Point{1e9, -5}});
        QCOMPARE(picture.pixelColor(80, 60), QColor(255, 191, 191));
    }

    void aKeptGroundGivesTheSamePictureAsAFreshOne()
    {
        Random random(2);
        MapDrafts drafts;
        MapScene scene = sceneWith(Qt::gray, origin);
        Viewport view = draftView();
        for (int step = 1; step <= 20; ++step) {
            const Point hole = origin + Point{random.unit(), random.unit()} * 300;
            scene.legs = sceneWith(Qt::gray, hole).legs;
            if (step == 4) {
                scene = sceneWith(Qt::green, hole);
            }
            view.centre.x += step == 8 ? 200 : 0;
            view.metresPerPixel *= step == 12 ? 2 : 1;
            scene.layers.set(MapLayer::Hillshade, step < 16);

            QImage kept = blank();
            drafts.start(kept, scene, view, {});
            drafts.finish();
            QImage fresh = blank();
            QPainter painter(&fresh);
            paintMap(painter, scene, view);
            paintMapFurniture(painter, scene, view);
            painter.end();
            QCOMPARE(kept, fresh);
        }
    }
};

QTEST_MAIN(MapDraftsTest)
#include "MapDraftsTest.moc"
