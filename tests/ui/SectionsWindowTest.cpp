#include "choice/FarPlans.h"
#include "choice/FrontFrame.h"
#include "earthworks/FinishedGround.h"
#include "map/MapView.h"
#include "planners/drilling/charts/ProfileChart.h"
#include "planners/drilling/charts/SectionView.h"
#include "planners/rounds/SiteModel.h"
#include "support/Checks.h"
#include "support/Driver.h"

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

/// Twenty plans from (10, 20) to (29, 1).
QPolygonF evenFront()
{
    QPolygonF plans;
    for (int i = 0; i < 20; ++i) {
        plans.append({10.0 + i, 20.0 - i});
    }
    return plans;
}

int visitsTo(const field::FieldPlan& plan, const QString& id)
{
    int count = 0;
    for (const field::Trip& trip : plan.trips) {
        count += static_cast<int>(std::ranges::count_if(
            trip.legs, [&](const field::Trip::Leg& leg) { return plan.sites[leg.to].id == id; }));
    }
    return count;
}

} // namespace

class SectionsWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        m_designed = m_files.smallProject(5);
        m_designed.roads.layout = RoadLayout::Designed;
        m_designed.deepEarthwork = 100;
        m_designed = withResult(m_designed);
    }

    void theDeepestCutAndFillAreOneClickFromTheirSections()
    {
        Driver ui;
        ui.open(m_designed, m_files);
        std::map<QString, std::pair<float, Point>> deepest;
        FinishedGround(*m_designed.result->design(), {})
            .forEachDisturbed([&](FinishedGround::Corner corner, FinishedGround::Cell cell) {
                auto& best = deepest[cell.change < 0 ? "Deepest cut" : "Deepest fill"];
                if (std::abs(cell.change) > best.first) {
                    best = {std::abs(cell.change), FinishedGround::centreOf(corner)};
                }
            });
        QCOMPARE(deepest.size(), 2);
        for (const auto& [name, place] : deepest) {
            ui.showTab("Earthworks");
            auto& places = ui.find<QTableWidget>("Places to check");
            const QTableWidgetItem* cell = places.findItems(name, Qt::MatchStartsWith).at(0);
            VERIFY_SAYS(cell->text(), figure(place.first, 1) + " m");
            QTest::mouseClick(places.viewport(), Qt::LeftButton, {}, places.visualItemRect(cell).center());
            ui.settle();
            QVERIFY(cell->isSelected());
            VERIFY_NEAR(distance(ui.find<MapView>("map").viewport().centre, place.second), 0, 15);
            for (const char* tab : {"Earthworks", "Profile"}) {
                ui.showTab(tab);
                const auto& view = ui.find<SectionView>("section");
                const CrossSection& section = view.shown().at(0);
                VERIFY_NEAR(distance(section.placeOf(section.marked.value().offset), place.second), 0, 0.02);
                VERIFY_SAYS(view.accessibleDescription(), figure(place.first, 1) + " m deep");
            }
        }
        ui.showTab("Earthworks");
        ui.press("Show totals");
        QVERIFY(ui.find<QTableWidget>("Earthworks").rowCount() > 2);
        QVERIFY(ui.find<QTableWidget>("Places to check").selectedItems().isEmpty());
    }

    void aHoleShowsItsLegAndItsPad()
    {
        Driver ui;
        ui.open(m_designed, m_files);
        ui.showTab("Profile");
        ui.document().focus().select({{"H2"}});
        const PlanView::Leg leg = *ui.document().view()->legTo("H2");
        const Design& design = *m_designed.result->design();
        const Quantities earth = design.pads[design.sites[leg.visit.site].pad].work.quantities;
        auto& chart = ui.find<ProfileChart>("profile");
        const auto& view = ui.find<SectionView>("section");
        VERIFY_NEAR(chart.line().length(), leg.road.length(), 1e-6);
        QCOMPARE(view.shown().size(), 2);
        VERIFY_SAYS(view.accessibleDescription(), "of H2", "Cut " + figure(earth.cut) + " m³",
                    "fill " + figure(earth.fill) + " m³", "Bed 20.0 m");

        // Whichever way the road was designed, it is seen as from the rig.
        for (const LongSection::Station& station : chart.line().stations()) {
            if (!station.point.existing && std::fmod(station.chainage, 50) < 1) {
                chart.pointNear(station.point.at, 1);
                QVERIFY(view.shown().size() == 2 ||
                        dot(view.shown().at(0).heading(), station.heading) > 0.95);
                VERIFY_NEAR(view.shown().at(0).level, station.point.z, 0.02);
            }
        }
        chart.pointNear({}, 1);
        VERIFY_SAYS(view.accessibleDescription(), "of H2");

        ui.menu("Imperial");
        VERIFY_SAYS(view.accessibleDescription(), figure(earth.cut / 0.764554858) + " yd³", "Bed 65.6 ft",
                    figure(view.shown()[0].cutArea / 0.09290304) + " ft²");
        ui.document().undoStack().setClean();
    }

    void aClickPinsTheCursorAndTheArrowsStepIt()
    {
        Driver ui;
        ui.open(m_designed, m_files);
        const Design& design = *m_designed.result->design();
        ui.document().focus().select({.piece = 0});
        ui.settle();
        auto& chart = ui.find<ProfileChart>("profile");
        const auto& view = ui.find<SectionView>("section");
        const Alignment& road = design.roads[0].alignment;
        VERIFY_SAYS(ui.find<QLabel>("profileTitle").text(), "Road 1",
                    figure(design.roads[0].work.quantities.cut));

        const QPoint middle = chart.drawing().plot().center().toPoint();
        QTest::mouseClick(&chart, Qt::LeftButton, {}, middle);
        const double pinned = chart.cursor()->chainage;
        VERIFY_NEAR(pinned / road.planLength(), 0.5, 0.01);
        QTest::mouseMove(&chart, middle + QPoint(40, 0));
        Q_EMIT ui.find<MapView>("map").hovered(road.corners.front().at);
        QCOMPARE(chart.cursor()->chainage, pinned);

        QTest::keyClick(&chart, Qt::Key_Right);
        const double stepped = chart.cursor()->chainage;
        QVERIFY(stepped > pinned && stepped == std::round(stepped));
        VERIFY_NEAR(view.shown().at(0).level, road.heightAt(stepped), 1e-6);
        QTest::keyClick(&chart, Qt::Key_Left);
        QVERIFY(chart.cursor()->chainage <= pinned);
        QTest::keyClick(&chart, Qt::Key_End);
        QTest::keyClick(&chart, Qt::Key_Right);
        VERIFY_NEAR(distance(view.shown().at(0).centre, road.corners.back().at), 0, 0.01);

        QTest::keyClick(&chart, Qt::Key_Escape);
        QCOMPARE(ui.document().focus().selection().piece, 0);
        Q_EMIT ui.find<MapView>("map").hovered(road.corners.front().at);
        VERIFY_NEAR(chart.cursor()->chainage, 0, 0.01);

        ui.document().focus().select({.piece = design.pieceOfPad(1)});
        QVERIFY(!chart.isVisible());
        QCOMPARE(view.shown().size(), 2);
        ui.document().focus().select({.piece = design.pieceCount()});
        QVERIFY(chart.isVisible());
    }

    void aLayoutThatIsNotDesignedHasAProfileAlone()
    {
        Driver ui;
        ui.open(withResult(m_files.smallProject(5)), m_files);
        ui.showTab("Profile");
        auto& chart = ui.find<ProfileChart>("profile");
        QTest::keyClick(&chart, Qt::Key_End);
        VERIFY_SAYS(chart.reading(),
                    "height " + figure(ui.document().view()->legsOf(0).back().road.points.back().z));
        QVERIFY_THROWS_EXCEPTION(Failure, ui.find<SectionView>("section"));
    }

    void onlyPlansThatSquashTheRestAreFar()
    {
        QCOMPARE(bulkOf(evenFront()), evenFront());
        QCOMPARE(bulkOf(evenFront() << QPointF(9, 30)).size(), 21);
        QCOMPARE(bulkOf(evenFront() << QPointF(9, 400) << QPointF(8, 420) << QPointF(300, 0.5)), evenFront());
        QCOMPARE(bulkOf(QPolygonF({{1, 900}, {2, 2}, {3, 1}})).size(), 3);
        QCOMPARE(bulkOf({}).size(), 0);
    }

    void theFrameKeepsStillForASliderAndForAFrontThatGrows()
    {
        const QPointF distant(9, 400);
        FrontFrame frame;
        QPolygonF plans = evenFront();
        frame.follow({.plans = plans, .isGrowing = true}, plans[10]);
        const QRectF first = *frame.range();
        for (const QPointF more : {distant, QPointF(30, 0.5), QPointF(9.5, 22), QPointF(15.5, 14.5)}) {
            frame.follow({.plans = plans << more, .isGrowing = true}, plans[10]);
            QCOMPARE(*frame.range(), first);
        }
        frame.follow({plans}, plans[10]);
        QCOMPARE(*frame.range(), first);
        frame.follow({plans}, distant);
        QCOMPARE(*frame.range(), first);

        FrontFrame opened;
        opened.follow({plans}, distant);
        QVERIFY(opened.range()->contains(distant) && opened.isSquashed());
        opened.showAll(false);
        QVERIFY(!opened.range()->contains(distant) && !opened.isSquashed());
    }

    void aFarPlanIsNamedAndOneClickShowsIt()
    {
        Driver ui;
        ui.open(farPlanProject(), m_files);
        auto& chart = ui.find<ParetoChart>("chart");
        const double worst = ui.document().result()->plan(0).objectives[byImbalance];
        QVERIFY(chart.shownRange().bottom() < worst / 2);
        VERIFY_SAYS(ui.find<FarPlans>("Far plans").accessibleDescription(),
                    "1 plan above, at " + figure(worst));

        const QRectF before = chart.shownRange();
        ui.find<QSlider>("Short distance").setValue(100);
        QCOMPARE(chart.shownRange(), before);
        VERIFY_SAYS(ui.find<FarPlans>("Far plans").accessibleDescription(), "The chosen plan is above");
        ui.press("Show all");
        QVERIFY(chart.shownRange().bottom() > worst);
        QCOMPARE(ui.find<FarPlans>("Far plans").accessibleDescription(), "");
        ui.press("Hide far plans");
        QCOMPARE(chart.shownRange(), before);
        ui.document().undoStack().setClean();
    }

    void aSitesVisitsAreEditedInTheWindowAndNotInItsFile()
    {
        const QByteArray csv = "id,x,y,visits,min_gap_days\nA,100,0,2,1\nB,0,100,1,\nC,100,100,,\n";
        rounds::RoundsProject project;
        project.collars.path = m_files.write("sites.csv", csv);
        project.crews = rounds::CrewTable{{{"North", {0, 0}}}}.cells();
        project.days = 9;
        project.seconds = 0.2;
        Driver ui;
        ui.open(project, m_files);
        const auto plan = [&] { return *ui.document<field::FieldDocument>().plan(); };
        const auto cell = [&](int row, int column) {
            return ui.find<QTableView>("Site table").model()->index(row, column);
        };
        const auto type = [&](int row, int column, const QString& text) {
            return ui.find<QTableView>("Site table").model()->setData(cell(row, column), text);
        };
        using enum rounds::SiteModel::Column;
        QVERIFY(type(0, Visits, "3") && type(0, Gap, "4") && type(1, Visits, "0") && type(2, Minutes, "45"));
        QVERIFY(!type(0, Visits, "2.5") && !type(0, Gap, "soon") && !type(0, Minutes, "-1"));
        VERIFY_SAYS(ui.find<QLabel>("siteNote").text(), "from 0 to");
        ui.run();
        QCOMPARE(visitsTo(plan(), "B"), 0);
        std::set<int> days;
        for (const field::Trip& trip : plan().trips) {
            if (plan().idsOf(trip).contains("A")) {
                days.insert(trip.day);
            }
        }
        QVERIFY(days == std::set({0, 4, 8}));
        QCOMPARE(plan().minutes.at(1), 45);

        ui.menu("Save");
        ui.restart();
        ui.press("small");
        ui.showTab("Sites");
        QVERIFY(!ui.window().document().isStale());
        auto& table = ui.find<QTableView>("Site table");
        table.setCurrentIndex(cell(0, Id));
        QApplication::clipboard()->setText("C\t5\nB\t4\t2\n");
        QTest::keyClick(&table, Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(cell(2, Visits).data().toString() + cell(1, Visits).data().toString(), "54");
        QVERIFY(ui.window().document().isStale());
        ui.menu("Undo");
        QVERIFY(!ui.window().document().isStale());

        table.setCurrentIndex(cell(0, Visits));
        QTest::keyClick(&table, Qt::Key_Delete);
        QCOMPARE(cell(0, Visits).data().toString() + cell(0, Gap).data().toString(), "24");
        ui.window().document().focus().select({{"A", "C"}});
        QVERIFY(type(0, Minutes, "20"));
        QCOMPARE(cell(1, Minutes).data().toString() + cell(2, Minutes).data().toString(), "020");
        ui.press("Restore the file's values");
        ui.run();
        QCOMPARE(visitsTo(plan(), "A") + visitsTo(plan(), "B"), 3);
        QCOMPARE(contentsOf(project.collars.path), csv);
        ui.window().document().undoStack().setClean();
    }

    void aDozersRatesAndMissedDatesAreInTheUsersOwnTerms()
    {
        DrillProject project = m_files.smallProject(5);
        project.dozers.count = 1;
        project.calendar.start = QDate(2027, 3, 1);
        project.collars.editOf("H3").values[Role::NotAfter] = "2027-03-01";
        Driver ui;
        ui.open(withResult(project), m_files);
        VERIFY_SAYS(ui.document().warnings().join(' '),
                    "H3 must end by 1 Mar 2027, but ends on " +
                        dayText(ui.document().view()->legTo("H3")->ends.date()));
        ui.menu("Imperial");
        ui.press("Fleet");
        ui.type("Rate of cutting", "100");
        ui.type("Speed", "2");
        VERIFY_SAYS(ui.find<QDoubleSpinBox>("Rate of cutting").text(), "yd³");
        VERIFY_NEAR(ui.document().project().dozers.rate, 76.4555, 1e-3);
        VERIFY_NEAR(ui.document().project().dozers.speed, 3.2187, 1e-3);
        ui.document().edit("Units", [](Project& edited) { edited.units = UnitSystem::Metric; });
        QCOMPARE(ui.find<QDoubleSpinBox>("Speed").text(), "3.2 km/h");
        ui.document().undoStack().setClean();
    }

private:
    /// Only the shortest plan keeps a rig by the camp, and gives both deep holes to the other.
    DrillProject farPlanProject() const
    {
        DrillProject project;
        project.collars.path =
            m_files.write("far.csv", collarCsv({"CAMP 0 0 0", "N 10 0 5", "D1 900 0 3000", "D2 1200 0 3000",
                                                "A 1000 150 11", "B 1100 -200 23", "C 1150 260 47",
                                                "E 1050 -90 95", "F 980 -260 60"}));
        project.depot.id = "CAMP";
        project.rigs = 2;
        return withResult(project);
    }

    Sandbox m_files;
    DrillProject m_designed;
};

QTEST_MAIN(SectionsWindowTest)
#include "SectionsWindowTest.moc"
