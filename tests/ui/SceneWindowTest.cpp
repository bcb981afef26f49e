#include "scene/ViewTabs.h"
#include "support/Checks.h"
#include "support/Driver.h"

#include <QTest>

using namespace rigroute;
using namespace rigroute::drilling;

/// It needs a display with OpenGL.
class SceneWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        DrillProject project = m_files.smallProject(5);
        project.roads.layout = RoadLayout::Designed;
        project.dozers.count = 1;
        project.calendar.start = {2027, 3, 1};
        m_ui.open(project, m_files);
        m_ui.run();
        m_ui.menu("Map or 3D");
    }

    void init()
    {
        focus().select({});
        focus().showDay({});
        QTest::keyClick(&view(), Qt::Key_Home);
        QVERIFY2(!picture().isNull(), qPrintable(view().frame().failure));
    }

    void cleanupTestCase() { m_ui.document().undoStack().setClean(); }

    void aClickSelectsAHoleOrALegForEveryPanel()
    {
        const MapScene::Hole hole = view().relief()->scene().holes.at(2);
        QTest::mouseClick(&view(), Qt::LeftButton, {}, pixelOf(hole.at));
        QCOMPARE(focus().selection().holes, {hole.id});

        QTest::keyClick(&view(), Qt::Key_D);
        const Line leg = m_ui.document().view()->legs.at(0).road.line();
        const Point place = leg[leg.size() / 2];
        view().zoomTo(Box{place, place}.grown(250));
        QTest::mouseClick(&view(), Qt::LeftButton, {}, pixelOf(place));
        const Selection& selection = focus().selection();
        QVERIFY(selection.leg > 0);
        const Line selected = m_ui.document().view()->legsOf(selection.route)[selection.leg - 1].road.line();
        QVERIFY(std::ranges::any_of(selected, [&](Point at) { return distance(at, place) < 1; }));
    }

    void aDragOrbitsOrPansAndSelectsNothing()
    {
        const Camera before = view().camera();
        m_ui.drag(view(), {300, 200}, {400, 230});
        QCOMPARE(view().camera().bearing, before.bearing + 30);
        QCOMPARE(view().camera().plunge, before.plunge + 9);

        const Camera turned = view().camera();
        QTest::mousePress(&view(), Qt::RightButton, {}, {300, 200});
        QTest::mouseMove(&view(), {350, 200});
        QTest::mouseRelease(&view(), Qt::RightButton, {}, {350, 200});
        QCOMPARE(view().camera().bearing, turned.bearing);
        QVERIFY(std::abs(view().camera().toScreen(turned.target)->x() - view().width() / 2.0 - 50) < 1);
        QVERIFY(focus().selection() == Selection());
    }

    void theDeepestCutIsRedOnceTheDozerHasBeenThere()
    {
        const Design& design = *m_ui.document().result()->design();
        const auto pad =
            std::ranges::min_element(design.pads, {}, [](const Pad& each) { return each.work.deepest; });
        focus().inspect(design.pieceOfPad(static_cast<int>(pad - design.pads.begin())), pad->work.deepestAt);
        focus().select({});
        const auto redPixels = [this] {
            return countPixels(
                [](const QColor& c) { return c.red() > c.green() + 60 && c.green() < c.blue() + 30; });
        };
        const int built = redPixels();
        QVERIFY(built > 100);
        QVERIFY(std::abs(view().relief()->heightAt(pad->square.centre) - pad->level) < 0.02);

        focus().showDay({2027, 2, 28});
        QCOMPARE(redPixels(), 0);
        QCOMPARE(view().relief()->changeAt(pad->work.deepestAt), 0);
        // Both rigs still wait at the depot.
        QCOMPARE(view().relief()->scene().vehicles.size(), 2);
        focus().showDay({});
        QCOMPARE(redPixels(), built);
    }

    void aTraceIsDrawnDownToItsToeAtAnyExaggeration()
    {
        const MapScene::Hole hole = view().relief()->scene().holes.at(1);
        focus().select({{hole.id}});
        for (const double factor : {2, 1}) {
            view().exaggerate(factor);
            QTest::keyClick(&view(), Qt::Key_N);
            const QImage image = picture();
            const RoadPoint toe = view().relief()->toeOf(hole.trace);
            const QPoint pixel = view().camera().toScreen(toe).value().toPoint();
            const auto isYellow = [&](QPoint at) {
                return image.pixelColor(at).green() > image.pixelColor(at).blue() + 70;
            };
            QVERIFY(isYellow(pixel - QPoint(0, 4)) && !isYellow(pixel + QPoint(0, 8)));
        }
    }

    void aFlightFollowsTheSelectedRigUntilEscape()
    {
        focus().select({.route = 1});
        picture();
        m_ui.find<QToolButton>("Fly along the selected rig's route").click();
        VERIFY_SAYS(m_ui.find<QLabel>("hint").text(), "Rig 2");
        const Point start = view().camera().target.at;
        QTRY_VERIFY_WITH_TIMEOUT(distance(view().camera().target.at, start) > 40, 60'000);
        m_ui.window().findChild<Workspace*>()->back();
        QVERIFY(!view().isFlying());
        QCOMPARE(focus().selection().route, 1);
    }

    void aSavedPictureIsTheViewAtTwiceTheSize()
    {
        m_ui.willChoose(m_files.path("view.png"));
        m_ui.menu("Of the 3D view");
        const QImage saved(m_files.path("view.png"));
        const QImage shown = picture();
        QCOMPARE(saved.size(), shown.size() * 2);
        const QImage a = saved.scaled(40, 30, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        const QImage b = shown.scaled(40, 30, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        int difference = 0;
        for (int pixel = 0; pixel < 1200; ++pixel) {
            difference +=
                std::abs(qGray(a.pixel(pixel % 40, pixel / 40)) - qGray(b.pixel(pixel % 40, pixel / 40)));
        }
        QVERIFY(difference < 3 * 1200);
    }

    void theReportHasTheView()
    {
        m_ui.willChoose(m_files.path("report.pdf"));
        m_ui.press("Report");
        QProcess reader;
        reader.start("pdftotext", {m_files.path("report.pdf"), "-"});
        QVERIFY(reader.waitForFinished());
        VERIFY_SAYS(QString::fromUtf8(reader.readAllStandardOutput()), "The plan in 3D");
    }

    void aMapToolBringsBackTheMap()
    {
        m_ui.menu("Add holes");
        VERIFY_SAYS(m_ui.find<QLabel>("hint").text(), "Click to add a hole");
        const auto& map = m_ui.find<MapView>("map");
        const auto& hint = m_ui.find<QLabel>("hint");
        QVERIFY(hint.mapToGlobal(hint.rect().bottomLeft()).y() < map.mapToGlobal(QPoint()).y());
    }

private:
    ScenePanel& view() { return m_ui.find<ScenePanel>("3D view"); }
    Focus& focus() { return m_ui.document().focus(); }

    QImage picture()
    {
        m_ui.settle();
        return QTest::qWaitFor([this] { return !view().isDrawing(); }, 120'000) ? view().frame().image
                                                                                : QImage();
    }

    QPoint pixelOf(Point place)
    {
        picture();
        return view().camera().toScreen(view().relief()->onGround(place)).value().toPoint();
    }

    /// Above the legend.
    int countPixels(const std::function<bool(const QColor&)>& isCounted)
    {
        const QImage image = picture();
        int count = 0;
        for (int y = 0; y < image.height() - 70; ++y) {
            for (int x = 0; x < image.width(); ++x) {
                count += isCounted(image.pixelColor(x, y)) ? 1 : 0;
            }
        }
        return count;
    }

    Sandbox m_files;
    Driver m_ui;
};

QTEST_MAIN(SceneWindowTest)
#include "SceneWindowTest.moc"
