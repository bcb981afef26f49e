#include "controls/CellsEditor.h"
#include "gis/tables/TableFile.h"
#include "map/MapView.h"
#include "planners/field/FieldDocument.h"
#include "planners/haulage/HaulDocument.h"
#include "planners/haulage/MineFile.h"
#include "support/Checks.h"
#include "support/Driver.h"

#include <QtWidgets>

using namespace rigroute;
using namespace rigroute::field;
using namespace rigroute::haulage;

class OtherPlannersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aMineGridIsTiedByPastingItsPoints()
    {
        Driver ui;
        drilling::DrillProject project = m_files.smallProject();
        project.collars.path =
            m_files.write("local.csv", "hole,x,y,depth\nCAMP,100,100,0\nA,300,100,50\nB,300,400,50\n");
        ui.open(project, m_files);
        ui.menu("Mine grid");
        auto& points = ui.find<CellsEditor>("Common points");
        points.setCurrentCell(0, 0);
        // The grid's north is the map's west.
        points.paste("P1\t0\t0\t501000\t4000100\nP2\t500\t0\t501000\t4000600\n");
        ui.settle();
        VERIFY_SAYS(ui.find<QLabel>("Fit").text(), "scale of 1.000000", "90° west");
        QVERIFY(ui.document().inputs()->places.at(1) == testOrigin + Point(900, 400));
        points.setCurrentCell(2, 0);
        points.paste("P3\t0\t500\t500400\t4000100\n");
        ui.settle();
        VERIFY_SAYS(ui.find<QLabel>("Fit").text(), "do not agree");
        ui.press("Remove all");
        QVERIFY(!ui.document().project().tie.isGiven());
    }

    void aCampaignIsSentToATour()
    {
        Driver ui;
        ui.open(m_files.smallProject(), m_files);
        ui.menu("A site tour");
        ui.settle();
        ui.run();
        QCOMPARE(ui.find<MapView>("map").scene().legs.at(0).size(), 9);
        QCOMPARE(ui.find<QTableWidget>("Stops").item(8, 0)->text(), "CAMP");
        ui.clickMap(ui.document<FieldDocument>().plan()->sites[3].at);
        QCOMPARE(ui.find<QTableWidget>("Stops").currentItem()->text(), "H3");

        ui.type("Speed", "5");
        QVERIFY(!ui.document<FieldDocument>().isStale());
        ui.willChoose(m_files.path("."));
        ui.press("Export the plan");
        VERIFY_NEAR(ReadLayer::from(m_files.path("tour_legs.shp")).length(),
                    toMetres(ui.document<FieldDocument>().plan()->length()), 0.1);
        ui.menu("Compare methods");
        ui.settle();
        QCOMPARE(ui.find<QTableWidget>("Methods").rowCount(), 9);
    }

    void roundsAreShownInACalendarThatLeadsTheMap()
    {
        Driver ui;
        ui.open(m_files.smallProject(), m_files);
        ui.menu("Monitoring rounds of");
        ui.settle();
        ui.type("Time at a site", "110");
        ui.type("Days", "2");
        ui.run();
        VERIFY_SAYS(ui.find<QLabel>("standing").text(), "Every rule is met");
        auto& calendar = ui.find<QTableWidget>("Calendar");
        QCOMPARE(calendar.item(0, 1)->text(), "4");
        calendar.setCurrentCell(0, 1);
        ui.settle();
        QCOMPARE(ui.find<MapView>("map").scene().legs.at(0).size(), 5);

        ui.type("Days", "1");
        QVERIFY(ui.document<FieldDocument>().isStale());
        ui.run();
        QVERIFY(ui.find<QTableWidget>("Violations").rowCount() > 0);
        ui.press("Crews");
        ui.press("Add a crew");
        ui.find<QTableWidget>("Crews").item(1, 4)->setText("many");
        ui.settle();
        VERIFY_SAYS(ui.document<FieldDocument>().obstacle(), "row 2", "Max visits");
        ui.document<FieldDocument>().undoStack().undo();
        ui.press("Close");
        ui.settle();
        ui.run();
        QCOMPARE(ui.document<FieldDocument>().plan()->crewsEmployed(), 2);

        const std::vector<Site> sites = ui.document<FieldDocument>().plan()->sites;
        const Point there = between(sites[0].at, sites[1].at, 0.5);
        ui.dragMap(sites.back().at, there);
        ui.run();
        VERIFY_NEAR(distance(ui.document<FieldDocument>().plan()->sites.back().at, there), 0,
                    2 * ui.find<MapView>("map").viewport().metresPerPixel + 1);
        QVERIFY(ui.document<FieldDocument>().plan()->sites.end()[-2] == sites.end()[-2]);
    }

    void theHaulageSampleIsRunChosenSavedAndExported()
    {
        Driver ui;
        const QString path = m_files.copyOf("sample_projects/haulage") + "/haulage.rigroute";
        ui.window().openFiles({path});
        ui.document<HaulDocument>().edit({}, [](Project& project) { project.seconds = 1; });
        ui.settle();
        ui.run();
        const int trucks = ui.find<QTableWidget>("Planned trucks").rowCount();
        ui.type("Max trucks", QString::number(trucks - 1));
        QVERIFY(ui.find<QTableWidget>("Planned trucks").rowCount() < trucks);
        // The arrow keys pass over the plans that the limit bars.
        for (int step = 0; step < 20; ++step) {
            QTest::keyClick(&ui.find<QWidget>("chart"), step < 10 ? Qt::Key_Right : Qt::Key_Left);
            QVERIFY(ui.document<HaulDocument>().project().choice.picked);
            QVERIFY(ui.find<QTableWidget>("Planned trucks").rowCount() < trucks);
        }
        auto& limit = ui.find<QDoubleSpinBox>("Max trucks");
        limit.selectAll();
        QTest::keyClick(&limit, Qt::Key_Delete);
        QTest::keyClick(&limit, Qt::Key_Enter);
        QVERIFY(!ui.document<HaulDocument>().project().choice.preference.limits[byTrucks]);
        QCOMPARE(ui.find<QTableWidget>("Planned trucks").rowCount(), trucks);
        ui.find<QSlider>("Few trucks").setValue(100);
        ui.find<QSlider>("Meet the tonnes").setValue(0);
        const int fewer = ui.find<QTableWidget>("Planned trucks").rowCount();
        QVERIFY(fewer < trucks);
        const auto front = ui.document<HaulDocument>().front()->front.points();
        ui.menu("Save");

        ui.restart();
        ui.window().openFiles({path});
        ui.settle();
        QVERIFY(!ui.document<HaulDocument>().isStale() &&
                ui.document<HaulDocument>().front()->front.points() == front);
        ui.willChoose(m_files.path("."));
        ui.press("Export the dispatch sheet");
        QCOMPARE(readTable(m_files.path("dispatch.xlsx"), {.sheet = "Trucks"}).rowCount(), 1 + fewer);
        QVERIFY(contentsOf(m_files.path("dispatch.pdf")).startsWith("%PDF"));
    }

    void aMinesWorkbookOpensInItsOwnPlanner()
    {
        MineTables tables = exampleMine();
        tables[MineTable::Faces][1][0] = "East 9";
        writeMineWorkbook(m_files.path("mine.xlsx"), tables);
        Driver ui;
        ui.drop({m_files.path("mine.xlsx")});
        ui.settle();
        QCOMPARE(ui.find<CellsEditor>("Faces").item(0, 0)->text(), "East 9");
    }

    void cellsArePastedFromASpreadsheet()
    {
        Driver ui;
        ui.menu("Shift haulage");
        ui.settle();
        auto& faces = ui.find<CellsEditor>("Faces");
        faces.setCurrentCell(3, 0);
        faces.paste("South\tore\t7,5\t\t61\t4\r\n");
        QCOMPARE(ui.document<HaulDocument>().project().tables.at(MineTable::Faces).last().join('|'),
                 "South|ore|7.5||61|4");
        faces.paste("Face\tMaterial\tCycle\tFe\nA\tore\t9\t60\n");
        VERIFY_SAYS(ui.document<HaulDocument>().obstacle(), "Faces has no column \"SiO2\"");
        ui.document<HaulDocument>().undoStack().undo();
        QVERIFY(ui.document<HaulDocument>().canRun() && faces.rowCount() == 5);

        // The third face is waste, and has no grade.
        const auto column = [&](int index) {
            QStringList cells;
            for (const QStringList& row :
                 ui.document<HaulDocument>().project().tables.at(MineTable::Faces).mid(1)) {
                cells.append(row[index]);
            }
            return cells.join('|');
        };
        faces.setCurrentCell(0, 4);
        faces.paste("63\r\n58\r\n\r\n59\r\n");
        QCOMPARE(column(4), "63|58||59");
        faces.paste("SiO2\tFe\n1\t64\n2\t56\n\t\n3\t60\n");
        QCOMPARE(column(5), "1|2||3");
        QCOMPARE(column(4), "64|56||60");
        QCOMPARE(column(0), "North 1|North 2|Stripping|South");
        ui.willAnswer(QMessageBox::Ok);
        faces.paste(QString("1\n").repeated(600));
        VERIFY_SAYS(ui.messages().last(), "Nothing was pasted");
        QCOMPARE(column(4), "64|56||60");
    }

private:
    Sandbox m_files;
};

QTEST_MAIN(OtherPlannersTest)
#include "OtherPlannersTest.moc"
