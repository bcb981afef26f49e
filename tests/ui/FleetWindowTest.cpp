#include "map/MapView.h"
#include "planners/drilling/charts/GanttChart.h"
#include "planners/drilling/details/HoleModel.h"
#include "planners/drilling/fleet/FleetModel.h"
#include "support/Checks.h"
#include "support/Driver.h"
#include "support/Sandbox.h"

#include <QtWidgets>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

QStringList linesOf(std::span<const ScheduledHole> bookings)
{
    QStringList lines;
    for (const ScheduledHole& scheduled : bookings) {
        lines.append(fill("%1 %2 %3 %4 %5", scheduled.site.id, scheduled.rig, isoText(scheduled.start),
                          isoText(scheduled.end), scheduled.road.length()));
    }
    lines.sort();
    return lines;
}

} // namespace

class FleetWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aThirdIsDoneARigLeavesAndTheRestIsPlannedAgain()
    {
        Driver ui;
        DrillProject project = m_files.smallProject(18);
        project.rigs = 3;
        project.balance = Balance::Finish;
        ui.open(project, m_files);
        ui.run();
        const auto first = ui.document().view();
        std::vector<ScheduledHole> finished;
        for (const PlanView::Leg& leg : first->legs) {
            if (leg.visit.sequence <= 2) {
                finished.push_back(
                    {first->siteOf(leg), first->rigs[leg.visit.rig].name, leg.starts, leg.ends, leg.road});
                ui.clickMap(first->siteOf(leg).at, Qt::ControlModifier);
            }
        }
        QCOMPARE(finished.size(), 6);
        ui.menu("Mark done");
        ui.settle();
        QVERIFY(ui.document().isStale());

        ui.press("Plan again");
        ui.find<QListWidget>("Rigs that go on").item(1)->setCheckState(Qt::Unchecked);
        ui.press("Plan the rest");
        ui.settle();

        const Result& second = *ui.document().result();
        QVERIFY(!ui.document().isStale());
        QCOMPARE(linesOf(second.deployment.done), linesOf(finished));
        QCOMPARE(second.idsOf({second.deployment.ends[0].start, second.deployment.ends[1].start}),
                 (QStringList{finished[1].site.id, finished[5].site.id}));
        for (const Plan& plan : second.front.entries()) {
            QCOMPARE(plan.solution.size(), 2);
            QStringList drilled = second.idsOf(plan.solution[0]) + second.idsOf(plan.solution[1]);
            std::ranges::transform(finished, std::back_inserter(drilled),
                                   [](const ScheduledHole& done) { return done.site.id; });
            QCOMPARE(drilled.size(), 18);
            QCOMPARE(QSet(drilled.begin(), drilled.end()).size(), 18);
        }
        VERIFY_SAYS(ui.find<QLabel>("changeSummary").text(), "later than before", "done: 6");
        QVERIFY(ui.find<QTableWidget>("Changes").findItems("Another rig", Qt::MatchExactly).size() >=
                std::ssize(first->plan().solution[1]) - 2);
        QCOMPARE(ui.find<MapView>("map").scene().built.size(), 6);
    }

    void aRigThatIsRenamedKeepsItsPlanAndItsPlace()
    {
        Driver ui;
        ui.open(m_files.smallProject(), m_files);
        ui.run();
        FleetModel fleet(ui.document());
        QVERIFY(fleet.setData(fleet.index(0, FleetModel::Name), "Big Red", Qt::EditRole));
        ui.settle();
        QCOMPARE(ui.document().view()->rigs[0].name, "Big Red");

        const Site first = ui.document().view()->siteOf(ui.document().view()->legs[0]);
        ui.clickMap(first.at);
        ui.menu("Mark done");
        ui.settle();
        ui.run();
        const Result& rest = *ui.document().result();
        QCOMPARE(rest.sites[rest.deployment.ends[0].start].id, first.id);
    }

    void theDateSliderShowsTheRigsAndRoadsOfADay()
    {
        Driver ui;
        ui.open(m_files.smallProject(), m_files);
        ui.run();
        const auto plan = ui.document().view();
        const PlanView::Leg& third = plan->legsOf(0)[2];
        ui.find<QSlider>("Day shown")
            .setValue(static_cast<int>(plan->calendar.start.daysTo(third.starts.date())));
        ui.settle();
        const MapScene& scene = ui.find<MapView>("map").scene();
        QCOMPARE(scene.legs[0].size(), 3);
        QVERIFY(scene.vehicles[0].at == plan->siteOf(third).at);

        // What was due before that day can be marked done in one go.
        ui.press("Plan again");
        ui.find<QCheckBox>("As planned").click();
        ui.press("Plan the rest");
        ui.settle();
        const auto isDue = [&](const PlanView::Leg& leg) {
            return leg.visit.isHole && leg.ends.date() <= third.starts.date();
        };
        QCOMPARE(std::ssize(ui.document().result()->deployment.done),
                 std::ranges::count_if(plan->legs, isDue));
        QCOMPARE(ui.document().view()->calendar.start, third.starts.date().addDays(1));
    }

    void theFleetAndTheHolesAreEditedInTheirTables()
    {
        Driver ui;
        ui.open(m_files.smallProject(), m_files);
        ui.press("Fleet");
        QAbstractItemModel& rigs = *ui.find<QTableView>("Fleet table").model();
        QCOMPARE(rigs.index(0, FleetModel::Rate).data(), "60 assumed");
        QVERIFY(rigs.setData(rigs.index(0, FleetModel::Name), "Big") &&
                rigs.setData(rigs.index(0, FleetModel::Rate), "180"));
        QVERIFY(!rigs.setData(rigs.index(1, FleetModel::Name), "big"));
        VERIFY_SAYS(ui.find<QLabel>("fleetMessage").text(), "name of its own");
        QVERIFY(!rigs.setData(rigs.index(1, FleetModel::Speed), "quick"));
        ui.press("Add a rig");
        QCOMPARE(ui.document().project().activeRigs().size(), 3);
        ui.willChoose(m_files.write("fleet.csv", "rig,m/shift\nBig,180\nSmall,20\n"));
        ui.press("Import");
        ui.press("Close");

        QAbstractItemModel& holes = *ui.find<QTableView>("Hole table").model();
        holes.setData(holes.index(2, HoleModel::PinnedTo), "Small");
        ui.settle();
        holes.setData(holes.index(4, HoleModel::Priority), "1");
        ui.find<QComboBox>("Aim").setCurrentText("Early finish");
        ui.settle();
        ui.run();
        const PlanView& plan = *ui.document().view();
        QCOMPARE(plan.legTo("H2")->visit.rig, 1);
        QCOMPARE(plan.legTo("H4")->visit.sequence, 1);
        QVERIFY(plan.figures.rigs[0].drilled > 3 * plan.figures.rigs[1].drilled);
    }

    void aSliderForCostChoosesACheaperPlan()
    {
        Driver ui;
        DrillProject project = m_files.smallProject();
        project.fleet = {{.name = "Dear", .depthCapacity = 350, .metrePrice = 5000},
                         {.name = "Cheap", .metrePrice = 10}};
        ui.open(project, m_files);
        ui.run();
        ui.find<QComboBox>("Scaling").setCurrentIndex(1);
        ui.find<QSlider>("Short distance").setValue(40);
        const double before = ui.document().view()->figures.costs.total();
        ui.find<QCheckBox>("Weigh the cost").click();
        ui.find<QSlider>("Low cost").setValue(100);
        QVERIFY(ui.document().view()->figures.costs.total() < before);
    }

    void theAimOfCostAndFinishLeavesARigAtHome()
    {
        Driver ui;
        DrillProject project = m_files.smallProject();
        project.fleet = {{.name = "Dear", .dayRate = 9000, .mobilisation = 50'000},
                         {.name = "Cheap", .dayRate = 1000}};
        project.choice.preference.limits[byDistance] = 20'000;
        ui.open(project, m_files);
        ui.find<QComboBox>("Aim").setCurrentText("Cost and finish");
        ui.settle();
        ui.run();
        QCOMPARE(ui.document().view()->figures.rigsUsed(), 2);
        QCOMPARE(ui.find<QComboBox>("Scaling").currentText(), "Stretched");
        ui.find<QSlider>("Low cost").setValue(100);
        QCOMPARE(ui.find<QSlider>("Early finish").value(), 0);
        QCOMPARE(ui.find<QTableWidget>("Rigs").item(0, 4)->text(), "Stays home");
        VERIFY_SAYS(ui.find<QLabel>("boundNote").text(), "No plan on these roads is shorter than", "km");

        const double cheapest = ui.document().view()->figures.costs.total();
        ui.find<QDoubleSpinBox>("Cost at most").setValue(cheapest / 1000 + 1);
        ui.find<QSlider>("Early finish").setValue(100);
        QCOMPARE(ui.document().view()->figures.rigsUsed(), 1);

        FleetModel fleet(ui.document());
        QVERIFY(fleet.setData(fleet.index(0, FleetModel::DayRate), "500", Qt::EditRole));
        ui.settle();
        QVERIFY(ui.document().isStale());
    }

    void fleetSizesAreChartedAndOneIsAdopted()
    {
        Driver ui;
        ui.open(m_files.smallProject(), m_files);
        ui.menu("How many rigs");
        ui.press("Compare");
        ui.settle();
        auto& table = ui.find<QTableWidget>("Fleet sizes");
        QCOMPARE(table.rowCount(), 4);
        table.selectRow(2);
        const QString end = table.item(2, 1)->text();
        ui.press("Use this fleet");
        QVERIFY(ui.document().view()->rigs.size() == 3 && !ui.document().isStale());
        QCOMPARE(ui.find<QLabel>("Ends on").text(), end);
    }

    void theFleetSampleKeepsToItsGroundAndItsRules()
    {
        Driver ui;
        ui.window().openFiles({m_files.copyOf("sample_projects/fleet") + "/fleet.rigroute"});
        ui.settle();
        ui.run();
        const PlanView& plan = *ui.document().view();
        const Inputs& inputs = *ui.document().inputs();
        QVERIFY(plan.result->layout == RoadLayout::Shared && ui.document().warnings().isEmpty());
        QVERIFY(std::ranges::any_of(plan.legs.front().road.points, &RoadPoint::existing));
        for (const PlanView::Leg& leg : plan.legs) {
            QVERIFY(!leg.visit.isHole || inputs.collars->rowNamed(plan.siteOf(leg).id)->rigType.isEmpty() ||
                    plan.rigs[leg.visit.rig].type == "Diamond");
            QVERIFY(std::ranges::none_of(leg.road.line(),
                                         [&](Point at) { return inputs.ground->constraints.isNoGo(at); }));
        }
    }

private:
    Sandbox m_files;
};

QTEST_MAIN(FleetWindowTest)
#include "FleetWindowTest.moc"
