#include "map/MapView.h"
#include "planners/drilling/StepBar.h"
#include "planners/drilling/charts/GanttChart.h"
#include "planners/drilling/charts/ProfileChart.h"
#include "support/Checks.h"
#include "support/Driver.h"
#include "support/Sandbox.h"
#include "widgets/Appearance.h"

#include <QtWidgets>

using namespace rigroute;
using namespace rigroute::drilling;

class EditingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_ui.emplace();
        m_project = m_files.smallProject();
        m_ui->open(m_project, m_files);
    }
    void cleanup() { m_ui.reset(); }

    void holesAreAddedMovedAndDeletedAndEachEditIsUndone()
    {
        const QByteArray file = contentsOf(m_project.collars.path);
        const Point first = testOrigin + Point{300, 950};
        const Point second = testOrigin + Point{420, 980};
        m_ui->menu("Add holes");
        m_ui->clickMap(first);
        VERIFY_NEAR(distance(hole("N001").at, first), 0, 2 * map().viewport().metresPerPixel);
        m_ui->menu("Move holes");
        m_ui->dragMap(first, second);
        VERIFY_NEAR(distance(hole("N001").at, second), 0, 2 * map().viewport().metresPerPixel);
        m_ui->menu("Select");
        m_ui->clickMap(hole("H3").at);
        m_ui->menu("Delete");
        m_ui->run();
        QVERIFY(document().view()->legTo("N001") && !document().view()->legTo("H3"));

        const DrillProject edited = document().project();
        for (int step = 0; step < 4; ++step) {
            m_ui->menu("Undo");
        }
        QVERIFY(document().project() == m_project && !document().result() && !document().isModified());
        for (int step = 0; step < 4; ++step) {
            m_ui->menu("Redo");
        }
        m_ui->settle();
        QVERIFY(document().project() == edited && document().result() && !document().isStale());
        QCOMPARE(contentsOf(m_project.collars.path), file);
    }

    /// The stored roads keep to no grade, so any that turn up after the run were not searched again.
    void aMovedHoleLeavesTheOtherRoadsAndTheRelief()
    {
        m_project = withResult(m_files.smallProject(30));
        DrillProject lax = m_project;
        lax.roads.maxGrade = Grade::fromDegrees(60);
        RoadCache cache = *m_project.result->cache;
        cache.tracks = planned(lax)->cache->tracks;
        Result stored = *m_project.result;
        stored.cache = std::make_shared<RoadCache>(cache);
        m_project.result = std::make_shared<Result>(stored);
        m_ui->open(m_project, m_files);
        const auto relief = document().basemap();
        m_ui->menu("Move holes");
        m_ui->dragMap(hole("H3").at, testOrigin + Point{320, 960});
        QVERIFY(document().isStale() && document().basemap() == relief);
        m_ui->run();
        const auto isStored = [&](const Track& track) { return std::ranges::count(cache.tracks, track) > 0; };
        const std::vector<Track>& tracks = document().result()->cache->tracks;
        QVERIFY(std::ranges::count_if(tracks, isStored) > std::ssize(tracks) * 4 / 5);
        QVERIFY(!std::ranges::all_of(tracks, isStored));

        m_files.writeRaster("dem.tif", level);
        QTRY_VERIFY(document().basemap() != relief);
    }

    void aCampaignIsLaidOutOnABareDem()
    {
        DrillProject bare;
        bare.terrain = m_project.terrain;
        bare.generations = m_project.generations;
        m_ui->open(bare, m_files);
        QCOMPARE(m_ui->find<StepBar>("steps").next(), StepBar::Step::Holes);
        m_ui->menu("Lay out a grid");
        m_ui->dragMap(testOrigin + Point{350, 450}, testOrigin + Point{850, 750});
        m_ui->type("Holes along a line, every", "200");
        m_ui->type("Lines, every", "120");
        m_ui->type("Depth of each hole", "75");
        m_ui->press("Add the holes");
        m_ui->settle();
        QCOMPARE(map().scene().holes.size(), 9);
        VERIFY_NEAR(distance(hole("G001").at, hole("G009").at), std::hypot(400, 240), 0.2);
        QCOMPARE(m_ui->find<StepBar>("steps").next(), StepBar::Step::Rigs);
        m_ui->clickMap(testOrigin + Point{300, 300});
        QCOMPARE(m_ui->find<StepBar>("steps").next(), StepBar::Step::Run);
        m_ui->run();
        QCOMPARE(document().view()->figures.rigs[0].drilled, 225);
        QCOMPARE(m_ui->find<StepBar>("steps").next(), StepBar::Step::Choose);
    }

    void aDrawnNoGoAreaTurnsTheRoadsAside()
    {
        m_project.collars.path = m_files.write("two.csv", collarCsv({"CAMP 200 600 0", "A 1000 600 100"}));
        m_project.terrain.paths = {m_files.writeRaster("level.tif", level)};
        m_project.rigs = 1;
        m_ui->open(m_project, m_files);
        m_ui->menu("Draw a no-go area");
        for (const Point corner : {Point{550, 450}, {650, 450}, {650, 750}, {550, 750}, {550, 450}}) {
            m_ui->clickMap(testOrigin + corner);
        }
        m_ui->run();
        VERIFY_NEAR(document().view()->figures.distance, 2 * (100 + 2 * std::hypot(350, 150)), 50);
        m_ui->menu("Undo");
        m_ui->menu("Undo");
        m_ui->run();
        VERIFY_NEAR(document().view()->figures.distance, 1600, 10);
    }

    void theMapTheTablesAndTheChartsShareOneSelection()
    {
        m_ui->run();
        const auto plan = document().view();
        m_ui->clickMap(hole("H5").at);
        QTRY_VERIFY(!map().scene().holeRoads.empty());
        for (const Site& site : plan->result->sites) {
            const auto reaches = [&](const Line& line) {
                return line.front() == site.at || line.back() == site.at;
            };
            QVERIFY2(std::ranges::any_of(map().scene().holeRoads, reaches), qPrintable(site.id));
        }

        auto& gantt = m_ui->find<GanttChart>("gantt");
        QTest::mouseClick(&gantt, Qt::LeftButton, {}, gantt.barOf("H2").center().toPoint());
        m_ui->showTab("Holes");
        QVERIFY(hole("H2").isSelected && !hole("H5").isSelected);
        auto& table = m_ui->find<QTableView>("Hole table");
        QCOMPARE(table.selectionModel()->selectedRows().first().data(), "H2");
        table.selectRow(7);
        m_ui->showTab("Profile");
        VERIFY_SAYS(m_ui->find<QLabel>("profileTitle").text(), "to H7",
                    document().units().length(plan->legTo("H7")->road.length()));

        const RoadPoint middle = plan->legTo("H7")->road.points[plan->legTo("H7")->road.points.size() / 2];
        Q_EMIT map().hovered(middle.at);
        VERIFY_SAYS(m_ui->find<ProfileChart>("profile").reading(), "height " + figure(middle.z) + " m");

        QTest::keyClicks(&m_ui->find<QLineEdit>("Find"), "h1\r");
        VERIFY_NEAR(distance(map().viewport().centre, hole("H1").at), 0, 20);
    }

    void aHoleIsDraggedToAnotherRigAndThePlanStandsAgainstTheFront()
    {
        m_ui->run();
        const auto before = document().view();
        const Result& result = *before->result;
        const Routes& routes = before->plan().solution;
        const int moved = routes[0][1];
        auto& gantt = m_ui->find<GanttChart>("gantt");
        m_ui->drag(gantt, gantt.barOf(result.sites[moved].id).center(),
                   gantt.barOf(result.sites[routes[1][0]].id).center() + QPointF(3, 0));
        Routes expected = routes;
        std::erase(expected[0], moved);
        expected[1].insert(expected[1].begin() + 1, moved);
        QCOMPARE(document().chosenPlan()->solution, expected);
        QCOMPARE(document().result()->front.points(), result.front.points());
        VERIFY_SAYS(m_ui->find<QLabel>("choiceNote").text(), "Your edited plan");

        // On the map, back to just after the hole that it followed.
        m_ui->dragMap(result.sites[moved].at, result.sites[routes[0][0]].at);
        QCOMPARE(document().chosenPlan()->objectives, before->plan().objectives);
        VERIFY_SAYS(m_ui->find<QLabel>("choiceNote").text(), "No plan of the front beats it");
        m_ui->menu("Undo");

        m_ui->menu("Save");
        m_ui->restart();
        m_ui->press("small");
        m_ui->settle();
        QCOMPARE(document().chosenPlan()->solution, expected);
        QDir().mkpath(m_files.path("edited"));
        m_ui->willChoose(m_files.path("edited"));
        m_ui->press("Export the plan");
        VERIFY_NEAR(ReadLayer::from(m_files.path("edited/routes.shp")).length(),
                    document().chosenPlan()->objectives[byDistance], 0.01);
    }

    void anEditThatBreaksARuleSaysSo()
    {
        m_project.collars.editOf("H1").values[Role::Rig] = "Rig 1";
        m_ui->open(m_project, m_files);
        m_ui->run();
        m_ui->clickMap(hole("H1").at);
        m_ui->menu("Move in the plan");
        m_ui->find<QComboBox>("Drilled by").setCurrentIndex(1);
        m_ui->press("Move");
        m_ui->settle();
        VERIFY_SAYS(m_ui->find<QLabel>("choiceNote").text(), "Rig 2 may not drill H1");
        m_ui->willAnswer(QMessageBox::Cancel);
        m_ui->press("Export the plan");
        VERIFY_SAYS(m_ui->messages().last(), "breaks rules");
    }

    void scenariosAreKeptOverlaidComparedAndReopened()
    {
        m_ui->showTab("Scenarios");
        for (const char* rigs : {"3", "4"}) {
            m_ui->type("Number of rigs", rigs);
            m_ui->run();
            m_ui->showTab("Scenarios");
            m_ui->press("Keep this plan");
            m_ui->press("Keep");
        }
        QCOMPARE(document().focus().overlaid(), (QStringList{"3 rigs", "4 rigs"}));
        const std::vector<Score> three = document().scenarios()[0].project->result->front.points();
        m_ui->menu("Save");
        m_ui->restart();
        m_ui->press("small");
        m_ui->showTab("Scenarios");

        m_ui->find<QTableWidget>("Scenarios").selectAll();
        m_ui->press("Compare");
        QCOMPARE(m_ui->find<QTableWidget>("Compared plans").item(1, 1)->text(),
                 m_ui->find<QLabel>("Distance").text());
        m_ui->press("Use 3 rigs");
        m_ui->settle();
        QVERIFY(document().project().rigs == 3 && !document().isStale());
        QCOMPARE(document().result()->front.points(), three);

        m_ui->find<QTableWidget>("Scenarios").selectRow(0);
        m_ui->press("Delete");
        QCOMPARE(document().scenarios().size(), 1);
        m_ui->menu("Undo");
        QCOMPARE(document().scenarios().size(), 2);
    }

    void aRunSurvivesASliderButNotAnEditOrClosing()
    {
        m_project = m_files.smallProject(60);
        m_project.seconds = 1000;
        m_project.generations.reset();
        m_ui->open(m_project, m_files);
        for (const bool closes : {false, true}) {
            m_ui->press("Run");
            QTRY_VERIFY_WITH_TIMEOUT(document().isLive(), 60'000);
            m_ui->find<QSlider>("Short distance").setValue(closes ? 100 : 99);
            QTRY_VERIFY_WITH_TIMEOUT(document().ranked().chosen < document().result()->front.size() / 2,
                                     60'000);
            QVERIFY(m_ui->window().runner().isRunning());
            if (closes) {
                m_ui->willAnswer(QMessageBox::Discard);
                QVERIFY(m_ui->window().close());
            } else {
                m_ui->clickMap(hole("H1").at, {}, false);
                m_ui->menu("Mark cancelled");
                QTRY_VERIFY(document().canRun());
            }
            QVERIFY(!m_ui->window().runner().isRunning() && !document().result());
        }
    }

    void imperialUnitsShowEverywhereAndChangeNoPlan()
    {
        m_ui->run();
        const double metres = document().view()->figures.distance;
        m_ui->menu("Imperial");
        QCOMPARE(m_ui->find<QLabel>("Distance").text(), figure(metres / 1609.344, 2) + " mi");
        VERIFY_SAYS(m_ui->find<QLabel>("Disturbed").text(), "acres");
        QVERIFY(!document().isStale());
        m_ui->press("Constraints");
        m_ui->type("Road width", "20");
        QCOMPARE(document().project().formation.roadWidth, 6.096);
    }

    void layersAreMadeWhenSwitchedOnAndRememberedWithTheLayout()
    {
        m_ui->willChoose(
            m_files.translateRaster(m_files.writeRaster("ramp.tif", [](Point at) { return at.x / 5; }),
                                    "photo.tif", {"-ot", "Byte", "-b", "1", "-b", "1", "-b", "1"}));
        m_ui->menu("Choose an orthophoto");
        QTRY_VERIFY(map().scene().overlays);
        const QPoint pixel = map().viewport().toScreen(testOrigin + Point{500, 600}).toPoint();
        VERIFY_NEAR(qGreen(map().grab().toImage().pixel(pixel)), 100, 2);

        m_ui->menu("Contours");
        QTRY_VERIFY(!map().scene().overlays->contours.empty());
        for (const auto& [height, line] : map().scene().overlays->contours) {
            const Point middle = line[line.size() / 2] - testOrigin;
            QVERIFY(!Box({{20, 20}, {1180, 1180}}).contains(middle) ||
                    std::abs(hills(middle) - height) < 0.2);
        }

        m_ui->menu("Show or hide the details");
        m_ui->menu("Dark");
        m_ui->willAnswer(QMessageBox::Discard);
        m_ui->window().close();
        m_ui->restart();
        m_ui->open(m_project, m_files);
        QVERIFY(map().scene().layers.has(MapLayer::Contours) && isDark(m_ui->window().palette()));
        QVERIFY(!m_ui->window().findChild<QTabWidget*>("Details")->isVisible());
    }

    void everyControlHasANameAndEveryShortcutOneMeaning()
    {
        for (const QWidget* widget : m_ui->window().centralWidget()->findChildren<QWidget*>()) {
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            const QWidget* parent = widget->parentWidget();
            const bool isPart = parent->inherits("QAbstractSpinBox") ||
                                parent->inherits("QAbstractScrollArea") || parent->inherits("QTabWidget") ||
                                widget->window() != &m_ui->window();
            const bool isControl = (widget->focusPolicy() & Qt::TabFocus) != 0 && !isPart &&
                                   !widget->inherits("QToolBarExtension");
            QVERIFY2(!isControl || !widget->accessibleName().isEmpty() ||
                         (button && !button->text().isEmpty()),
                     widget->metaObject()->className());
        }
        QSet<QKeySequence> taken;
        for (const QAction* action : m_ui->window().findChildren<QAction*>()) {
            QVERIFY2(action->shortcut().isEmpty() || !taken.contains(action->shortcut()),
                     qPrintable(action->text()));
            taken.insert(action->shortcut());
        }
    }

private:
    DrillDocument& document() { return m_ui->document(); }
    MapView& map() { return m_ui->find<MapView>("map"); }
    MapScene::Hole hole(const QString& id)
    {
        const auto found = std::ranges::find(map().scene().holes, id, &MapScene::Hole::id);
        return found == map().scene().holes.end() ? throw Failure("The map has no hole " + id) : *found;
    }

    Sandbox m_files;
    DrillProject m_project;
    std::optional<Driver> m_ui;
};

QTEST_MAIN(EditingTest)
#include "EditingTest.moc"
