#include "import/ImportDialog.h"
#include "map/MapView.h"
#include "pareto/Metrics.h"
#include "planners/drilling/choice/ChoicePanel.h"
#include "scene/SceneView.h"
#include "support/Checks.h"
#include "support/Driver.h"
#include "support/SurfaceFiles.h"
#include "widgets/Appearance.h"

#include <QApplication>
#include <QGraphicsView>
#include <QSignalSpy>
#include <QSlider>
#include <QTableWidget>
#include <QTextDocumentFragment>
#include <QTextEdit>
#include <QToolTip>

using namespace rigroute;
using namespace rigroute::drilling;

class MainWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aNewProjectIsDesignedAndItsDeepestCutIsOneClickAway()
    {
        Driver ui;
        const Sandbox files;
        const DrillProject small = files.smallProject(5);
        ui.drop({small.terrain.paths[0], small.collars.path});
        ui.settle();
        ui.press("Constraints");
        ui.type("Deep cut or fill", "1");
        ui.press("Close");
        ui.run();
        const Design& design = *ui.document().result()->design();
        QCOMPARE(ui.find<QLabel>("Too steep").text(), "0 m");
        QCOMPARE(ui.find<QLabel>("Disturbed").text(), Units().area(design.total().hectares()));

        ui.showTab("Earthworks");
        VERIFY_SAYS(ui.find<QLabel>("earthworkNote").text(), "only as good as its DEM");
        ui.find<QTableWidget>("Places to check").selectRow(0);
        const Pad& deepest = *std::ranges::max_element(
            design.pads, {}, [](const Pad& pad) { return std::abs(pad.work.deepest); });
        QVERIFY(distance(ui.find<MapView>("map").viewport().centre, deepest.work.deepestAt) < 15);

        ui.find<QComboBox>("Road layout").setCurrentIndex(1);
        ui.run();
        VERIFY_SAYS(ui.find<QLabel>("Disturbed").text(), "≈");
        ui.window().document().undoStack().setClean();
    }

    void withoutOpenGlThe3dTabSaysWhyAndTheReportIsStillSaved()
    {
        Driver ui;
        const Sandbox files;
        ui.open(withResult(files.smallProject(4)), files);
        ui.menu("Map or 3D");
        const auto& view = ui.find<SceneView>("3D view");
        QTRY_VERIFY_WITH_TIMEOUT(view.hasFailed(), 60'000);
        VERIFY_SAYS(view.accessibleDescription(), "offers no OpenGL");

        ui.willChoose(files.path("report.pdf"));
        ui.press("Report");
        QVERIFY(contentsOf(files.path("report.pdf")).startsWith("%PDF"));
        ui.menu("Map or 3D");
        QCOMPARE(ui.find<MapView>("map").scene().legs.size(), 2);
    }

    void aPlanOnASurfaceOrOnContoursGoesFromTheFirstPageToAShapefile()
    {
        const Sandbox files;
        const auto cone = [](Point at) { return 600 - distance(at, {600, 600}) / 10; };
        const surfaces::Mesh mesh = meshOf({{0, 0}, {1200, 1200}}, 40, cone, testOrigin);
        const auto contours =
            roundContours(testOrigin + Point{600, 600}, 510, 595, 5, [](double z) { return 10 * (600 - z); });
        const QByteArray frame =
            dxfContours({{{testOrigin.x, testOrigin.y, 0}, {testOrigin.x + 900, testOrigin.y, 0}}}, "FRAME");
        const QString holes = files.smallProject(4).collars.path;
        for (const QStringList& terrain :
             {QStringList{files.write("topo.str", surpacStrings(mesh, true)),
                          files.write("topo.dtm", surpacDtm(mesh, true))},
              {files.write("topo.dxf", dxfOf(dxfContours(contours, "MAJOR") + frame))}}) {
            Driver ui;
            ui.drop(terrain + QStringList{holes});
            ui.settle();
            ui.run();
            const QString out = files.path(terrain.last().right(3));
            QVERIFY(QDir().mkpath(out));
            ui.willChoose(out);
            ui.press("Export the plan");
            const ReadLayer routes = ReadLayer::from(out + "/routes.shp");
            QCOMPARE(routes.features.size(), 4 + 3);
            const auto depot = routes.features[0].line.points.front();
            VERIFY_NEAR(depot.z, cone(depot.at - testOrigin), 1);
            ui.window().document().undoStack().setClean();
        }
    }

    void theLayersOfTheGroundAreShownAndCanBeChanged()
    {
        const Sandbox files;
        const auto sheet = [](double height) {
            return meshOf({{0, 0}, {1200, 1200}}, 600, [=](Point) { return height; }, testOrigin);
        };
        Driver ui;
        ui.drop({files.write("pit.dxf", dxfOf(dxfFaces(sheet(300), "TOPO") + dxfFaces(sheet(200), "ORE"))),
                 files.smallProject().collars.path});
        ui.settle();
        ui.press("Options");
        auto& layers = ui.find<QTreeWidget>("Layers of the ground");
        const auto height = [&] { return ui.document().inputs()->ground->terrain.height(9, 9); };
        QCOMPARE(layers.topLevelItem(0)->checkState(0), Qt::Unchecked);
        QCOMPARE(height(), 300);
        layers.topLevelItem(0)->setCheckState(0, Qt::Checked);
        layers.topLevelItem(1)->setCheckState(0, Qt::Unchecked);
        ui.settle();
        QCOMPARE(ui.document().project().terrain.layers, "ORE");
        QCOMPARE(height(), 200);
        ui.window().document().undoStack().setClean();
    }

    void aCampaignGoesFromItsFilesToAShapefileAndOpensAgain()
    {
        Driver ui;
        const QString sample = m_files.copyOf("sample_projects/mountain");
        ui.press("New project");
        QVERIFY(!ui.find<QPushButton>("Run").isEnabled());
        ui.willChoose(sample + "/dem.tif");
        ui.press("Choose DEM");
        ui.drop({sample + "/collars.csv"});
        ui.settle();
        auto& map = ui.find<MapView>("map");
        QCOMPARE(map.scene().holes.size(), 49);
        QVERIFY(!map.scene().basemap->image.isNull());

        const Point yard{431'500, 6'900'850};
        QTest::mouseClick(&map, Qt::LeftButton, {}, map.viewport().toScreen(yard).toPoint());
        VERIFY_NEAR(distance(ui.document().project().depot.point.value(), yard), 0,
                    map.viewport().metresPerPixel);
        ui.type("Number of rigs", "4");
        ui.find<QComboBox>("Unit of grade").setCurrentIndex(1);
        ui.type("Grade limit", "15");
        QCOMPARE(ui.document().project().roads.maxGrade.percent(), 15);
        ui.settle();
        const QSignalSpy updates(&ui.document(), &Document::choiceChanged);
        ui.press("Run");
        ui.settle();
        QVERIFY(updates.size() >= 2);
        const auto result = ui.document().result();
        QCOMPARE(map.scene().legs.size(), 4);

        ui.find<QSlider>("Short distance").setValue(100);
        QCOMPARE(ui.document().ranked().chosen, 0);
        QCOMPARE(ui.find<QSlider>("Even drilling").value(), 0);
        auto& chart = ui.find<ParetoChart>("chart");
        QWidget* plot = chart.findChild<QGraphicsView*>()->viewport();
        const auto onPlan = [&](int index) {
            return plot->mapFrom(
                &chart,
                chart.positionOf(FrontAxes({}, Balance::Metres).point(result->plan(index).objectives)));
        };
        QMouseEvent hover(QEvent::MouseMove, onPlan(0), plot->mapToGlobal(onPlan(0)), Qt::NoButton, {}, {});
        QApplication::sendEvent(plot, &hover);
        VERIFY_SAYS(QToolTip::text(), "Plan 1<", Units().length(result->plan(0).objectives[byDistance]));
        QTest::mouseClick(plot, Qt::LeftButton, {}, onPlan(result->front.size() / 2));
        const Plan& picked = result->plan(ui.document().project().choice.picked.value());
        VERIFY_NEAR(*ui.document().ranked().chosen, result->front.size() / 2.0, 6);
        ui.settle();
        QCOMPARE(map.scene().legs[0].size(), picked.solution[0].size() + 1);
        QCOMPARE(ui.find<QTableWidget>("Rigs").item(3, 1)->text().toInt(), picked.solution[3].size());

        QDir().mkpath(sample + "/out");
        if (!result->design()->breaches.empty()) {
            ui.willAnswer(QMessageBox::Yes);
        }
        ui.willChoose(sample + "/out");
        ui.press("Export the plan");
        const ReadLayer routes = ReadLayer::from(sample + "/out/routes.shp");
        QCOMPARE(routes.features.size(), 50 + 4);
        VERIFY_NEAR(routes.length(), picked.objectives[byDistance], 0.1);

        ui.willChoose(sample + "/mine");
        ui.menu("Save");
        ui.restart();
        ui.press("mine");
        QCOMPARE(ui.document().chosenPlan()->solution, picked.solution);
        ui.settle();
        QCOMPARE(ui.document().result()->front.points(), result->front.points());
        QVERIFY(!ui.document().isStale() && !ui.document().isModified());
        QCOMPARE(ui.find<MapView>("map").scene().legs.size(), 4);
        VERIFY_SAYS(ui.window().windowTitle(), "mine", "RigRoute");
    }

    void stopKeepsTheFrontAndKeepSearchingBuildsOnIt()
    {
        Driver ui;
        DrillProject project = m_files.smallProject(60);
        project.seconds = 1000;
        project.generations.reset();
        ui.open(project, m_files);
        const auto runABit = [&](const QString& button) {
            const auto before = ui.document().result();
            ui.press(button);
            QTRY_VERIFY_WITH_TIMEOUT(ui.document().result() != before, 60'000);
            ui.press("Stop");
            ui.settle();
        };
        runABit("Run");
        const std::vector<Score> first = ui.document().project().result->front.points();
        runABit("Keep searching");
        QCOMPARE(coverage(ui.document().result()->front.points(), first), 1);

        // An input that changes under a run ends it, and the earlier result is then out of date.
        const auto kept = ui.document().result();
        ui.press("Run");
        ui.type("Number of rigs", "3");
        QVERIFY(!ui.window().runner().isRunning() && ui.document().result() == kept &&
                ui.document().isStale());
        ui.menu("Undo");
        QVERIFY(!ui.document().isStale());
    }

    void theMapZoomsPansAndTellsWhereTheMouseIs()
    {
        Driver ui;
        ui.open(m_files.smallProject(), m_files);
        auto& map = ui.find<MapView>("map");
        const Viewport before = map.viewport();
        const QPointF at(200, 150);
        QWheelEvent wheel(at, {}, {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&map, &wheel);
        QVERIFY(map.viewport().metresPerPixel < 0.6 * before.metresPerPixel);
        QTest::mousePress(&map, Qt::LeftButton, {}, at.toPoint());
        QTest::mouseMove(&map, {260, 190});
        QTest::mouseRelease(&map, Qt::LeftButton, {}, {260, 190});
        VERIFY_NEAR(distance(map.viewport().toMap({260, 190}), before.toMap(at)), 0, 1e-6);
        VERIFY_SAYS(ui.find<QLabel>("position").text(), figure(before.toMap(at).x), "Height", "EPSG:32611");
    }

    void limitsAndZoomNarrowTheChoice()
    {
        Driver ui;
        ui.open(m_files.smallProject(12), m_files);
        ui.press("Run");
        ui.settle();
        ui.find<QSlider>("Short distance").setValue(100);
        ui.type("Imbalance at most", "100");
        const int chosen = ui.document().ranked().chosen.value();
        QVERIFY(ui.document().chosenPlan()->objectives[byImbalance] <= 100 &&
                ui.document().result()->plan(chosen - 1).objectives[byImbalance] > 100);
        ui.type("Distance at most", "0.5");
        QVERIFY(!ui.find<QPushButton>("Export the plan").isEnabled());
        ui.press("Zoom to the corner");
        QVERIFY(ui.find<ParetoChart>("chart").isZoomed());
        ui.press("Reset zoom");
        QVERIFY(!ui.find<ParetoChart>("chart").isZoomed());
    }

    void layoutsAndMethodsAreComparedAndAdopted()
    {
        Driver ui;
        ui.open(m_files.smallProject(), m_files);
        ui.menu("Compare road layouts");
        ui.settle();
        QCOMPARE(ui.find<QTableWidget>("Compared plans").item(1, 0)->text(), "Shared network");
        ui.press("Use Shared network");
        QVERIFY(ui.document().result()->layout == RoadLayout::Shared && !ui.document().isStale());
        const auto shared = ui.document().result();
        ui.menu("Compare methods");
        ui.settle();
        QCOMPARE(ui.find<QTableWidget>("Methods").rowCount(), 20);
        ui.press("Use the merged front");
        QVERIFY(ui.document().result() != shared && !ui.document().isStale());
    }

    void theMapShowsTheDepotWhereThePlanHasIt()
    {
        Driver ui;
        DrillProject project = m_files.smallProject();
        project.depot = {};
        project.collars.skipsBadRows = true;
        project.collars.path =
            m_files.write("far.csv", collarCsv({"OFF 1300 200 50", "A 300 300 60", "B 500 400 70"}));
        ui.open(project, m_files);
        ui.run();
        QCOMPARE(ui.document().result()->sites[depot].id, "A");
        QVERIFY(ui.find<MapView>("map").scene().depot == ui.document().result()->sites[depot].at);
    }

    void problemRowsAreMendedInTheImportDialog()
    {
        Driver ui;
        DrillProject project = m_files.smallProject();
        const QByteArray csv = "hole,x,y,depth,Status\nCAMP,500200,4000200,0,new\n<b>A</"
                               "b>,500300,4000300,,new\nB,900300,4000300,50,new\n"
                               "C,500600,4000300,70,new\nD,500700,4000300,-1,done\n";
        project.collars.path = m_files.write("messy.csv", csv);
        ui.open(project, m_files);
        VERIFY_SAYS(ui.find<QTextEdit>("messages").toPlainText(), "row 3 (<b>A</b>) has no depth",
                    "row 4 (B) lies off");
        ui.press("Review holes");
        MapDocument& draft = ui.window().findChild<ImportDialog*>()->draft();
        QTRY_VERIFY(!draft.isReading());
        QCOMPARE(ui.find<QComboBox>("Depth").currentText(), "depth (found)");
        for (const auto& [box, text] : {std::pair{"Only where", "Status"}, {"is", "new"}}) {
            ui.find<QComboBox>(box).setCurrentText(text);
            QTRY_VERIFY(!draft.isReading());
        }
        QAbstractItemModel& rows = *ui.find<QTableView>("Collar table").model();
        QCOMPARE(rows.rowCount(), 4);
        QCOMPARE(rows.index(1, CollarModel::problemColumn).data(), "Has no depth");
        rows.setData(rows.index(1, CollarModel::firstFileColumn + 3), "65,5");
        rows.setData(rows.index(2, CollarModel::useColumn), Qt::Unchecked, Qt::CheckStateRole);
        QVERIFY(!ui.document().isModified());
        ui.press("OK");
        ui.settle();
        ui.press("Run");
        ui.settle();
        QCOMPARE(ui.document().result()->sites.size(), 3);
        QCOMPARE(ui.document().result()->sites[1].depth, 65'500);
        QCOMPARE(contentsOf(project.collars.path), csv);

        auto& map = ui.find<MapView>("map");
        const QPoint onHole = map.viewport().toScreen(testOrigin + Point{300, 300}).toPoint();
        QHelpEvent help(QEvent::ToolTip, onHole, map.mapToGlobal(onHole));
        QApplication::sendEvent(&map, &help);
        VERIFY_SAYS(QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText(), "<b>A</b>",
                    "65.5 m deep");
    }

private:
    Sandbox m_files;
};

QTEST_MAIN(MainWindowTest)
#include "MainWindowTest.moc"
