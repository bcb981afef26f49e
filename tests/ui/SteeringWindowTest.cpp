#include "earthworks/SteeredPieces.h"
#include "map/MapView.h"
#include "support/Checks.h"
#include "support/Driver.h"
#include "support/Sandbox.h"

using namespace rigroute;
using namespace rigroute::drilling;

class SteeringWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        m_project = m_files.smallProject(5);
        m_project.roads.layout = RoadLayout::Designed;
        m_project = withResult(m_project);
        const Line line = densified(m_project.result->design()->roads[0].alignment.centreLine().line(), 1);
        m_grip = line[line.size() / 2];
        const Point step = line[line.size() / 2 + 1] - m_grip;
        m_aside = leftOf(step) * (1 / step.length());
    }
    void init()
    {
        m_ui.emplace();
        m_ui->open(m_project, m_files);
        map().zoomTo(Box{m_grip, m_grip}.grown(100));
        m_ui->menu("Steer roads");
    }
    void cleanup() { m_ui.reset(); }

    void aDraggedRoadPassesThereSaysItsCostAndIsUndoneInOneStep()
    {
        const DrillProject before = document().project();
        const Routes plan = document().chosenPlan()->solution;
        const double cost = document().plans().figures(plan).costs.total();
        m_ui->dragMap(m_grip, m_grip + m_aside * 40);
        VERIFY_NEAR(gapToRoad(m_grip + m_aside * 40), 0, 0.5 + map().viewport().metresPerPixel);
        QVERIFY(!document().isStale() && document().chosenPlan()->solution == plan);
        VERIFY_SAYS(hint(), "Cost +$" + figure(document().plans().figures(plan).costs.total() - cost), "cut",
                    "m³", "ha");
        QCOMPARE(map().scene().steering.waypoints.size(), 1);

        const DrillProject after = document().project();
        m_ui->menu("Undo");
        QVERIFY(document().project() == before && !document().isStale() && !hint().contains("Cost"));
        m_ui->menu("Redo");
        m_ui->run();
        QVERIFY(document().result() != after.result &&
                document().result()->design() == after.result->design());
    }

    void aWaypointIsDraggedAgainAndReleased()
    {
        m_ui->dragMap(m_grip, m_grip + m_aside * 40);
        document().edit("Units", [](Project& project) { project.units = UnitSystem::Imperial; });
        m_ui->dragMap(m_grip + m_aside * 40, m_grip - m_aside * 25);
        QCOMPARE(document().project().steering.waypoints.size(), 1);
        QVERIFY(gapToRoad(m_grip - m_aside * 25) < 1.5 && gapToRoad(m_grip + m_aside * 40) > 10);
        VERIFY_SAYS(hint(), "yd³", "ft", "acres");

        pick(m_grip - m_aside * 25, "Release this waypoint");
        QVERIFY(document().project().steering == Steering() && !document().isStale());
        QCOMPARE(design().roads[0].alignment, m_project.result->design()->roads[0].alignment);
    }

    void aPadTurnsAsFarAsItsCornerIsDraggedRound()
    {
        const Square square = design().pads.back().square;
        map().zoomTo(Box{square.centre, square.centre}.grown(50));
        const double angle = qDegreesToRadians(45.0 + 30);
        m_ui->dragMap(square.toMap({8, 8}), square.toMap(directionOf(angle) * 60));
        VERIFY_NEAR(turnDegrees(square.axis, design().pads.back().square.axis), 30, 3);
        VERIFY_SAYS(hint(), "Cost");

        pick(square.toMap({60, 60}), "Release all steering");
        QCOMPARE(design().pads.back().square, square);
    }

    void aPlaceThatCannotBeServedChangesNothing()
    {
        map().zoomToAll();
        m_ui->dragMap(m_grip, design().pads.back().square.centre);
        VERIFY_SAYS(hint(), "cannot pass there", "on a pad", "Choose a place");
        QVERIFY(!document().isModified());
    }

    void aDragShowsItsPreviewAndEscapeDropsIt()
    {
        const QPoint to = map().viewport().toScreen(m_grip + m_aside * 40).toPoint();
        const QRect around = QRect(to, to).adjusted(-30, -30, 30, 30);
        QTest::qWait(300);
        const QImage before = map().grab(around).toImage();
        QTest::mousePress(&map(), Qt::LeftButton, {}, map().viewport().toScreen(m_grip).toPoint());
        QTest::mouseMove(&map(), to);
        QVERIFY(map().grab(around).toImage() != before);
        QTest::keyClick(&m_ui->window(), Qt::Key_Escape);
        QTest::mouseRelease(&map(), Qt::LeftButton, {}, to);
        m_ui->settle();
        QVERIFY(!document().isModified());
    }

    void theToolIsOfferedOnlyForADesignThatIsUpToDate()
    {
        const QList<QAction*> actions = m_ui->find<QToolBar>("Map tools").actions();
        const QAction* steer = *std::ranges::find(actions, "Steer", &QAction::iconText);
        QVERIFY(steer->isVisible() && steer->isChecked());
        document().edit("Layout", [](DrillProject& project) { project.roads.layout = RoadLayout::Shared; });
        QVERIFY(!steer->isEnabled() && !steer->isChecked());
        m_ui->run();
        QVERIFY(!steer->isVisible());
        m_ui->menu("Undo");
        m_ui->menu("Undo");
        QVERIFY(steer->isVisible() && steer->isEnabled());
    }

    void aClickOnAPadSelectsIt()
    {
        m_ui->menu("Select");
        const DesignedSite& site = design().sites.back();
        const Point centre = design().pads[site.pad].square.centre;
        map().centreOn(centre);
        map().zoomBy(5 * map().viewport().metresPerPixel);
        m_ui->clickMap(std::ranges::max(design().pads[site.pad].square.inset(2).corners(), {},
                                        [&](Point corner) { return distance(corner, site.point.at); }));
        QCOMPARE(document().focus().selection(), Selection{.piece = design().pieceOfPad(site.pad)});
        QCOMPARE(map().scene().selectedPiece, design().pieceOfPad(site.pad));
        m_ui->clickMap(site.point.at);
        QCOMPARE(document().focus().selection(), Selection{{document().result()->sites.back().id}});
    }

private:
    DrillDocument& document() { return m_ui->document(); }
    const Design& design() { return *document().result()->design(); }
    MapView& map() { return m_ui->find<MapView>("map"); }
    QString hint() { return m_ui->find<QLabel>("hint").text(); }
    double gapToRoad(Point place) { return Passing::of(design().roads[0].alignment, place).gap; }

    /// An item of the map's context menu.
    void pick(Point place, const QString& text)
    {
        Q_EMIT map().customContextMenuRequested(map().viewport().toScreen(place).toPoint());
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        const QList<QAction*> actions = menu->actions();
        const auto item = std::ranges::find(actions, text, &QAction::text);
        QVERIFY(item != actions.end());
        (*item)->trigger();
        menu->close();
        m_ui->settle();
    }

    Sandbox m_files;
    DrillProject m_project;
    Point m_grip;  ///< The middle of the first road.
    Point m_aside; ///< A metre to its left.
    std::optional<Driver> m_ui;
};

QTEST_MAIN(SteeringWindowTest)
#include "SteeringWindowTest.moc"
