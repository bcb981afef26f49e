#include "base/Collect.h"
#include "inputs/MapEdits.h"
#include "planners/drilling/schedule/Delays.h"
#include "planners/drilling/schedule/Forecast.h"
#include "planners/drilling/schedule/ObservedRates.h"
#include "planners/drilling/schedule/Replanning.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

/// The plan that the weights choose.
struct Chosen {
    explicit Chosen(const DrillProject& project)
        : evaluator(project, project.result ? project.result : planned(project)),
          plan(evaluator.result().plan(requireChosen(evaluator.ranked(project.choice))).solution),
          schedule(evaluator.schedule(plan)),
          figures(evaluator.figures(plan))
    {
    }

    const Visit& visitTo(const QString& id) const
    {
        return *std::ranges::find(schedule.visits, id, [this](const Visit& visit) {
            return evaluator.result().sites[visit.site].id;
        });
    }

    PlanEvaluator evaluator;
    Routes plan;
    Schedule schedule;
    PlanFigures figures;
};

QStringList leftOutOf(const Result& result)
{
    return collect<QStringList>(result.selection.value().leftOut,
                                [](const LeftOutHole& hole) { return hole.site.id; });
}

} // namespace

/// Dozers, dates, closures and allowances. Unless a test says otherwise, a rig has the assumed figures: it
/// drives 5 km in an hour, sets up in 4 and drills 5 m in one, for 12 hours a day from 1 March 2027.
class LimitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The dozer builds 1,500 m in 10 h, and a pad of 20 m in five passes of 4 m, which take 2/3 h. It has
    /// A's pad ready at 10.667, B's at 16.333 and the way home at 27.514.
    void aRigWaitsForItsRoadAndItsPad()
    {
        DrillProject project = table("hole,x,y,depth,priority\nCAMP,0,0,,\nA,1500,0,5,1\nB,1500,750,10,2\n");
        project.dozers.count = 1;
        project.formation.roadWidth = 4;
        project.fleet = {{.name = "R", .mobilisation = 7000, .standbyRate = 1200}};
        const Chosen chosen(project);
        const double home = std::hypot(1500, 750);
        const double pad = 100.0 / 150;
        VERIFY_NEAR(chosen.visitTo("A").leaves, 10 + pad, 1e-9);
        VERIFY_NEAR(chosen.visitTo("A").ends, 10 + pad + 0.3 + 4 + 1, 1e-9);
        VERIFY_NEAR(chosen.visitTo("B").leaves, 15 + 2 * pad, 1e-9);
        VERIFY_NEAR(chosen.figures.finish, 15 + 2 * pad + home / 150 + home / 5000, 1e-4);
        QCOMPARE(collect(chosen.schedule.roadTasks, &RoadTask::piece), (std::vector{0, 3, 1, 4, 2}));

        const double waiting = chosen.figures.finish - (2250 + home) / 5000 - 8 - 3;
        VERIFY_NEAR(chosen.figures.costs.standby, waiting / 12 * 1200, 0.01);
        VERIFY_NEAR(chosen.figures.costs.rigDays, (3 - waiting / 12) * 3000, 0.01);
        QCOMPARE(chosen.figures.costs.mobilisation, 7000);
        QCOMPARE(chosen.figures.costs.dozerDays, 3 * 2000);
        VERIFY_SAYS(holdUpText(chosen.evaluator, chosen.schedule), "The dozer holds the campaign up");
    }

    void aDesignIsBuiltOutwardsAtTheDozersRate()
    {
        DrillProject project = m_files.smallProject();
        project.roads.layout = RoadLayout::Designed;
        project.dozers = {.count = 2, .rate = 40};
        const Chosen chosen(project);
        const Design& design = *chosen.evaluator.result().design();
        std::map<int, RoadTask> byPiece;
        for (const RoadTask& task : chosen.schedule.roadTasks) {
            QVERIFY(byPiece.emplace(task.piece, task).second);
            QVERIFY(task.ends - task.starts >= design.workOf(task.piece).quantities.cut / 40 - 1e-9);
        }
        QCOMPARE(std::ssize(byPiece), design.pieceCount());
        for (int piece = 0; const DesignedRoad& road : design.roads) {
            QVERIFY(byPiece[piece].starts >= byPiece[design.pieceOfPad(road.fromPad)].ends);
            QVERIFY(byPiece[design.pieceOfPad(road.toPad)].starts >= byPiece[piece++].ends);
        }
        QVERIFY(chosen.figures.dozers[0].pieces > 0 && chosen.figures.dozers[1].pieces > 0);
    }

    void aHoleWaitsForItsDayAndForTheHoleThatItFollows()
    {
        DrillProject project =
            table("hole,x,y,depth,not_before,after\nCAMP,0,0,,,\nA,500,0,50,2027-03-11,\nB,-500,0,50,,A\n");
        project.rigs = 2;
        const Chosen chosen(project);
        QCOMPARE(chosen.visitTo("A").starts, 120);
        VERIFY_NEAR(chosen.visitTo("A").leaves, 119.9, 1e-9);
        QCOMPARE(chosen.visitTo("B").starts, 134);
        QCOMPARE(chosen.visitTo("B").delay, Delay::Hole);
    }

    /// The hole takes 44 hours, and only 35.9 are left before the closure.
    void aHoleIsNotBegunUnlessItEndsBeforeAClosure()
    {
        DrillProject project = table("hole,x,y,depth\nCAMP,0,0,\nA,500,0,200\n");
        project.siteClosures = {{.first = {3, 4}, .last = {3, 20}}};
        const Chosen chosen(project);
        QCOMPARE(chosen.schedule.startOf(chosen.visitTo("A")), QDateTime({2027, 3, 21}, {6, 0}, Qt::UTC));
        QCOMPARE(chosen.visitTo("A").leaves, 0);
        VERIFY_SAYS(holdUpText(chosen.evaluator, chosen.schedule), "A closure holds the campaign up");
    }

    void aNightShiftStopsAtTheMidnightOnWhichAClosureBegins()
    {
        DrillProject project = table("hole,x,y,depth\nCAMP,0,0,\nA,500,0,80\n");
        project.calendar.shiftsPerDay = 2;
        project.siteClosures = {{.first = {3, 2}, .last = {3, 2}}};
        QCOMPARE(Chosen(project).visitTo("A").starts, 48);
    }

    void aDeadlineIsKeptAtThePriceOfALongerWay()
    {
        const Chosen chosen(table(
            "hole,x,y,depth,not_after\nCAMP,0,0,,\nA,0,900,100,\nB,900,900,100,2027-03-03\nC,900,0,100,\n"));
        QCOMPARE(chosen.visitTo("B").sequence, 1);
        QCOMPARE(missedDates(chosen.evaluator, chosen.schedule), QStringList());
    }

    void aDateThatCannotBeMetIsNamedWithTheBestOne()
    {
        const Chosen chosen(table(
            "hole,x,y,depth,not_after\nCAMP,0,0,,\nA,0,900,100,\nB,900,900,400,2027-03-03\nC,900,0,100,\n"));
        VERIFY_SAYS(missedDates(chosen.evaluator, chosen.schedule).join(' '), "B must end by 2027-03-03",
                    "ends on 2027-03-08");
    }

    void contradictionsAreNamedBeforeTheSearch()
    {
        const auto refusal = [this](const QByteArray& rows) {
            DrillProject project =
                table("hole,x,y,depth,not_before,not_after,after,priority\nCAMP,0,0,,,,,\n" + rows);
            project.siteClosures = {{.first = {6, 1}, .last = {2, 15}}};
            return refusalOf(project);
        };
        VERIFY_SAYS(refusal("A,0,90,9,,,B,\nB,90,0,9,,,C,\nC,90,90,9,,,B,\n"), "row 4 (B)",
                    "B is after C is after B");
        VERIFY_SAYS(refusal("A,0,90,9,2027-04-02,2027-04-01,,\n"), "(A) must end by 2027-04-01",
                    "before 2027-04-02");
        VERIFY_SAYS(refusal("A,0,90,9,2027-04-02,,,\nB,90,0,9,,,A,\nC,90,90,9,,2027-04-01,B,\n"),
                    "(C) must end", "follows A");
        VERIFY_SAYS(refusal("A,0,90,9,,,B,1\nB,90,0,9,,,,2\n"), "(A) is to follow B", "priority");
        VERIFY_SAYS(refusal("A,0,90,9,,,Z9,\nB,90,0,9,,,A,\n"), "\"Z9\"", "no such hole");
        VERIFY_SAYS(refusal("A,0,90,9,2027-07-01,2027-08-01,,\n"), "(A)", "closed for all that time");
        VERIFY_SAYS(refusal("A,0,90,9000,,,,\n"), "(A) takes 151 working days");
    }

    /// Each hole costs the same to drill, and A and B share the first kilometre of their road.
    void holesThatShareARoadAreChosenTogether()
    {
        DrillProject project = m_files.smallProject();
        project.terrain.paths = {m_files.writeRaster("level.tif", level)};
        project.collars.path = m_files.write(
            "shared.csv", collarCsv({"CAMP 500 100 0", "A 480 1000 50", "B 540 1000 50", "C 1100 100 50"}));
        project.roads.layout = RoadLayout::Shared;
        project.allowance.hectares = 0.55;
        const auto result = planned(project);
        QCOMPARE(leftOutOf(*result), QStringList{"C"});
        const HoleSelection& selection = result->selection.value();
        VERIFY_NEAR(selection.leftOut[0].adds.hectares, (600 * 4.3 + 400) / 10'000, 0.02);
        QCOMPARE(collect(selection.curve, &Appraisal::holes), (std::vector{1, 2, 3}));
    }

    void aBudgetGoesByPriorityAndTakesTheHolesThatMustComeFirst()
    {
        DrillProject project =
            table("hole,x,y,depth,priority,after\nCAMP,0,0,,,\nA,100,0,100,3,\nB,0,100,100,2,\n"
                  "C,-300,0,100,1,\nD,0,-300,100,1,\n");
        project.allowance.budget = 65'000;
        QCOMPARE(leftOutOf(*planned(project)), (QStringList{"A", "B"}));
        project.collars.editOf("C").values[Role::After] = "D";
        project.collars.editOf("D").values[Role::After] = "A";
        project.rigs = 2;
        QVERIFY(leftOutOf(*planned(project)).contains("C"));
        project.allowance.budget = 1000;
        VERIFY_SAYS(refusalOfRun(project), "No hole fits", "--budget");
    }

    void everyPlanOfTheFrontIsWithinTheBudget()
    {
        DrillProject project = m_files.smallProject(14);
        project.dozers.count = 1;
        project.allowance.budget = 0.6 * Chosen(project).figures.costs.total();
        Chosen chosen(project);
        QVERIFY(chosen.evaluator.result().holes().size() > 7);
        for (const Plan& plan : chosen.evaluator.result().front.entries()) {
            QVERIFY(chosen.evaluator.figures(plan.solution).costs.total() <= project.allowance.budget);
        }
    }

    /// With a sigma of s, P90 is exp(1.28155 s) times the median.
    void theForecastForOneHoleIsLognormal()
    {
        Chosen chosen(table("hole,x,y,depth\nCAMP,0,0,\nA,500,0,1000\n"));
        for (const Spread spread : {Spread(), Spread{0.5, 0}, Spread{0, 0.2}}) {
            const Forecast forecast = Forecast::of(chosen.evaluator, chosen.plan, spread);
            const double p90 = 4.2 + 200 * std::exp(1.28155 * std::hypot(spread.perHole, spread.common));
            QCOMPARE(forecast.runs, 10'000);
            VERIFY_NEAR(forecast.p50().finish, 204.2, 1);
            VERIFY_NEAR(forecast.p90().finish, p90, 0.01 * p90);
            VERIFY_NEAR(forecast.p90().cost,
                        10'000 + 2000 + 120'000 + 3000 * std::ceil(forecast.p90().finish / 12), 0.01);
        }
    }

    void aTimedResultIsStoredWholeAndIsTheSameOnAnyThreads()
    {
        DrillProject project = m_files.smallProject(12);
        project.balance = Balance::Finish;
        project.calendar.start = {2027, 3, 1};
        project.dozers = {.count = 2, .rate = 30};
        project.siteClosures = {{.first = {3, 20}, .last = {3, 25}}};
        project.allowance.hectares = 0.7 * Chosen(project).figures.earthworks.hectares();
        const Inputs inputs = Inputs::of(project, {});
        const Result alone = DrillPlanner(project, inputs, {.threads = 1}).search({.threads = 1});
        project.result =
            std::make_shared<Result>(DrillPlanner(project, inputs, {.threads = 3}).search({.threads = 3}));
        QCOMPARE(project.result->front.points(), alone.front.points());
        QCOMPARE(project.result->dozerOrders, alone.dozerOrders);

        saveProject(project, m_files.path("timed.rigroute"));
        const DrillProject loaded = loadCampaign(m_files.path("timed.rigroute"));
        QCOMPARE(loaded.check(inputs).key, project.result->key);
        QCOMPARE(leftOutOf(*loaded.result), leftOutOf(alone));
        QCOMPARE(collect(Chosen(loaded).schedule.visits, &Visit::ends),
                 collect(Chosen(project).schedule.visits, &Visit::ends));
    }

    void whatTheDozerHasBuiltIsNotBuiltAgain_data()
    {
        QTest::addColumn<RoadLayout>("layout");
        QTest::newRow("shared") << RoadLayout::Shared;
        QTest::newRow("designed") << RoadLayout::Designed;
    }
    void whatTheDozerHasBuiltIsNotBuiltAgain()
    {
        QFETCH(RoadLayout, layout);
        DrillProject project = m_files.smallProject();
        project.roads.layout = layout;
        project.calendar.start = {2027, 3, 1};
        project.dozers.count = 1;
        project.prices.mobilisation = 5000;
        project = withResult(project);
        const Chosen before(project);
        markDone(project,
                 {project.result->sites[before.plan[0][0]].id, project.result->sites[before.plan[1][0]].id},
                 before.schedule.endOf(before.schedule.roadTasks.back()).date().addDays(1));
        project.allowance.hectares = 100;
        project.result = planned(project);
        const Chosen after(project);
        QVERIFY(after.figures.works.newLength < 0.03 * before.figures.works.newLength);
        QCOMPARE(after.figures.pads, 0);
        QCOMPARE(after.figures.costs.mobilisation, 0);
        VERIFY_NEAR(project.result->selection.value().used.hectares, before.figures.earthworks.hectares(),
                    1e-3);
    }

    /// The deadline sent the rig the long way round, and is then lifted. The dozer has built that way, and
    /// the permit has no room for the short one.
    void thePlanThatIsFollowedStillFitsItsPermit()
    {
        DrillProject project =
            table("hole,x,y,depth,not_after\nCAMP,0,0,,\nA,0,900,100,2027-03-04\nB,900,0,100,2027-03-07\n"
                  "C,900,900,100,2027-03-09\nD,450,1300,100,\n");
        project.dozers.count = 1;
        project.allowance.hectares = Chosen(project).figures.earthworks.hectares() + 0.01;
        project = withResult(project);
        QCOMPARE(leftOutOf(*project.result), QStringList());
        project.collars.columns[Role::NotAfter] = "";
        markDone(project, {"A"}, {2027, 3, 20});
        project.result = planned(project);
        QCOMPARE(leftOutOf(*project.result), QStringList());
        QCOMPARE(Chosen(project).figures.works.newLength, 0);
    }

    void aDeadlineThatIsMissedWhenWorkResumesIsNoContradiction()
    {
        DrillProject project =
            table("hole,x,y,depth,not_before,not_after\nCAMP,0,0,,,\nA,0,900,100,2027-02-01,2027-03-04\n");
        project.siteClosures = {{.first = {2, 20}, .last = {3, 10}}};
        const Chosen chosen(project);
        VERIFY_SAYS(missedDates(chosen.evaluator, chosen.schedule).join(' '), "ends on 2027-03-13");
    }

    /// Five days of 12 hours, less two set-ups, for 260 m. Then, without dates: A is all that was done in 15
    /// days, so 100 m and half of B took 180 hours, less two set-ups and the driving.
    void finishedHolesShowARigsRate()
    {
        const DrillProject dated = table("hole,x,y,depth,rig,status,start_date,end_date\nCAMP,0,0,,,,,\n"
                                         "A,90,0,100,Rig 1,done,2027-02-01,2027-02-03\n"
                                         "B,0,90,160,Rig 1,done,2027-02-03,2027-02-05\nC,90,90,100,,,,\n");
        QCOMPARE(observedRates(dated, Inputs::of(dated, {})).at(0).metresPerShift, 60);

        DrillProject project =
            withResult(table("hole,x,y,depth,priority\nCAMP,0,0,,\nA,500,0,100,1\nB,1000,0,200,2\n"));
        markDone(project, {"A"}, {2027, 3, 16});
        const std::vector<ObservedRate> rates = observedRates(project, Inputs::of(project, {}));
        VERIFY_NEAR(rates.at(0).metresPerShift, 200 / 171.8 * 12, 0.05);
        adoptRates(project, rates);
        QCOMPARE(project.fleet.at(0).metresPerShift, rates[0].metresPerShift);
        project.earlier.value().resumesOn = {2027, 3, 4};
        QVERIFY(observedRates(project, Inputs::of(project, {})).empty());
    }

private:
    DrillProject table(const QByteArray& csv) const
    {
        DrillProject project;
        project.collars.path = m_files.write("table.csv", csv);
        project.depot.id = "CAMP";
        project.rigs = 1;
        project.calendar.start = {2027, 3, 1};
        return project;
    }

    static void markDone(DrillProject& project, const QStringList& ids, QDate resumesOn)
    {
        mark(project, Inputs::of(project, {}).collars.value(), ids, Role::Status, nameOf(Status::Done));
        project = resumed(project, Inputs::of(project, {}));
        project.earlier.value().resumesOn = resumesOn;
    }

    static QString refusalOfRun(const DrillProject& project)
    {
        return thrownBy<InputError>([&] { planned(project); });
    }

    Sandbox m_files;
};

QTEST_GUILESS_MAIN(LimitsTest)
#include "LimitsTest.moc"
