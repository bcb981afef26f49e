#include "inputs/MapEdits.h"
#include "planners/drilling/export/PlanExport.h"
#include "planners/drilling/planning/FleetSizes.h"
#include "planners/drilling/schedule/Replanning.h"
#include "project/ProjectFile.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

using namespace rigroute;
using namespace rigroute::drilling;

class FleetTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// One shift of 10 hours from 07:00, starting on a Friday, with Sunday off.
    ///
    /// A drives 4 km in 2 h, sets up in 2 and drills 60 m in 12: Saturday 13:00. The twin hole needs no
    /// set-up, and its 4 h end with that shift. On Monday 1.5 h of driving, 2 of set-up and 5 of drilling end
    /// at 15:30, and the 2.5 h home on Tuesday at 08:00. B comes on Saturday, drives 1 h, sets up in 1 and
    /// drills for 15.
    void aScheduleWorkedOutOnPaperMatchesAcrossARestDay()
    {
        DrillProject project =
            table("hole,x,y,depth,rig,priority\nCAMP,0,0,,,\nA3,4000,3000,25,A,\nA2,4000,0,20,"
                  "A,2\nA1,4000,0,60,A,1\nB1,0,-3000,150,B,\n");
        project.fleet = {{.name = "A", .metresPerShift = 50, .speed = 2, .setUpHours = 2, .dayRate = 1000},
                         {.name = "B",
                          .metresPerShift = 100,
                          .speed = 3,
                          .setUpHours = 1,
                          .dayRate = 2000,
                          .available = {2027, 3, 6},
                          .returns = false}};
        project.calendar = {.start = {2027, 3, 5}, .shiftHours = 10, .firstShift = 7, .restDays = {7}};
        project.prices = {.road = 10, .pad = 500, .metre = 100, .move = 200};
        project.balance = Balance::Finish;
        PlanEvaluator evaluator(project, planned(project));
        const Plan& plan = evaluator.result().plan(0);
        const Schedule schedule = evaluator.schedule(plan.solution);

        QStringList lines;
        for (const Visit& visit : schedule.visits) {
            lines.append(fill("%1 %2 %3", evaluator.result().sites[visit.site].id,
                              schedule.startOf(visit).toString("ddd HH:mm"),
                              schedule.endOf(visit).toString("ddd HH:mm")));
        }
        QCOMPARE(lines,
                 (QStringList{"A1 Fri 09:00 Sat 13:00", "A2 Sat 13:00 Sat 17:00", "A3 Mon 08:30 Mon 15:30",
                              "CAMP Tue 08:00 Tue 08:00", "B1 Sat 08:00 Mon 14:00"}));
        QCOMPARE(plan.objectives, (Score{15'000, 31}));
        const Costs costs = evaluator.figures(plan.solution).costs;
        QCOMPARE((QList{costs.road, costs.pads, costs.drilling, costs.moves, costs.rigDays}),
                 (QList<double>{150'000, 1500, 25'500, 600, 4 * 1000 + 2 * 2000}));
        QVERIFY(evaluator.assumptions().isEmpty());

        exportPlan(m_files.path("paper"), evaluator, project);
        QStringList roads;
        for (const ReadLayer::Feature& road : ReadLayer::from(m_files.path("paper/roads.shp")).features) {
            roads.append(road.fields["to_id"].toString() + ' ' + road.fields["need_by"].toString());
        }
        QCOMPARE(roads, (QStringList{"A1 2027/03/05", "B1 2027/03/06", "A3 2027/03/08", "CAMP 2027/03/08"}));
        QCOMPARE(ReadLayer::from(m_files.path("paper/routes.shp")).features.size(), 5);
        VERIFY_SAYS(contentsOf(m_files.path("paper/schedule.csv")),
                    "B,1,B1,planned,150,2027-03-06 08:00,2027-03-08 14:00,3000,1,1,15");
    }

    void theCalendarAgreesWithCountingDayByDay()
    {
        Random random(1);
        for (int trial = 0; trial < 50; ++trial) {
            Calendar calendar{QDate(2027, 1, 1).addDays(random.below(400)), random.inRange(1, 2),
                              1.0 * random.inRange(6, 12)};
            for (int i = random.below(6); i > 0; --i) {
                calendar.restDays.append(random.inRange(1, 7));
                calendar.holidays.append(calendar.start.addDays(random.inRange(-3, 12)));
            }
            double hours = 0;
            for (QDate day = calendar.start; day < calendar.start.addDays(40); day = day.addDays(1)) {
                QCOMPARE(calendar.hoursUntil(day), hours);
                if (calendar.isWorking(day)) {
                    QCOMPARE(calendar.startAt(hours), QDateTime(day, {6, 0}, Qt::UTC));
                    hours += calendar.dayHours();
                    QCOMPARE(
                        calendar.endAt(hours),
                        QDateTime(day, {6, 0}, Qt::UTC).addSecs(std::lround(3600 * calendar.dayHours())));
                }
            }
        }
    }

    void rulesThatCannotBeMetAreNamed()
    {
        DrillProject project =
            table("hole,x,y,depth,rig "
                  "type,rig\nCAMP,0,0,,,\nDH031,0,100,900,,\nB,100,0,50,RAB,\nC,200,0,500,RC,"
                  "\nD,300,0,50,DD,R\nE,400,0,50,,Z\nF,500,0,450,,R\n");
        project.fleet = {{.name = "R", .type = "RC", .depthCapacity = 400},
                         {.name = "D", .type = "Diamond", .depthCapacity = 600}};
        VERIFY_SAYS(refusalOf(project), "DH031 is 900 m, and no rig reaches past 600 m",
                    "B needs a rig of type RAB", "C is 500 m, and no RC rig reaches past 400 m",
                    "D needs a rig of type DD, but is pinned to R", "E is pinned to \"Z\"",
                    "F is 450 m, but is pinned to R");

        project.collars =
            table("hole,x,y,depth,rig type\nCAMP,0,0,,\nA,0,100,90,RC\nB,3,100,90,DD\n").collars;
        QCOMPARE(planned(project)->plan(0).solution, (Routes{{1}, {2}}));
        project.keepsPadsTogether = true;
        VERIFY_SAYS(refusalOf(project), "A and B share a pad");
    }

    void aRigThatNoHoleSuitsStaysIdleWithAWarning()
    {
        DrillProject project = table("hole,x,y,depth\nCAMP,0,0,\nYARD,0,900,\nA,0,100,300\nB,100,0,300\n");
        project.fleet = {{.name = "Small", .depthCapacity = 125},
                         {.name = "Large", .start = {"yard"}, .returns = false}};
        const auto result = planned(project);
        QCOMPARE(result->plan(0).solution, (Routes{{}, {1, 2}}));
        VERIFY_NEAR(result->plan(0).objectives[byDistance], 800 + 100 * std::numbers::sqrt2, 0.001);
        VERIFY_SAYS(result->warnings.join(' '), "no hole for Small");
    }

    void columnsThatSayNothingOfThisFleetChangeNothing()
    {
        const auto plain =
            planned(table("hole,x,y,depth\nCAMP,0,0,\nA,0,100,30\nB,100,0,40\nC,90,90,50\nD,50,200,60\n"));
        const auto old =
            planned(table("hole,x,y,depth,Type,Rig,Status\nCAMP,0,0,,,,\nA,0,100,30,RC,X9,Drilled\nB,100,0,"
                          "40,DD,X9,Drilled\nC,90,90,50,DD,X7,Abandoned\nD,50,200,60,,,Drilled\n"));
        QCOMPARE(old->key, plain->key);
        VERIFY_SAYS(old->warnings.join(' '), "\"Status\"", "\"Rig\"", "ignored");
    }

    void datesAndCostsFollowTheProjectWithoutASearch()
    {
        DrillProject project = m_files.smallProject();
        project.fleet = {{"A"}, {"B"}};
        const auto result = planned(project);
        const PlanFigures before = PlanEvaluator(project, result).figures(result->plan(0).solution);
        project.fleet[0].metresPerShift = project.fleet[1].metresPerShift = 6;
        QCOMPARE(planned(project)->key, result->key);
        VERIFY_NEAR(PlanEvaluator(project, result).figures(result->plan(0).solution).finish / before.finish,
                    9, 1);

        project.choice.criteria["road"] = 1e6;
        PlanEvaluator evaluator(project, result);
        const double least =
            evaluator.figures(result->plan(evaluator.ranked(project.choice).chosen.value()).solution)
                .works.newLength;
        for (const Plan& plan : result->front.entries()) {
            QVERIFY(evaluator.figures(plan.solution).works.newLength >= least);
        }
    }

    void planningAgainStartsWhereTheRigsStandOnRoadsThatAreBuilt()
    {
        DrillProject project = m_files.smallProject(14);
        project.calendar.start = {2027, 3, 1};
        project.balance = Balance::Finish;
        auto result = planned(project);
        QStringList finished;
        for (int round = 0; round < 2; ++round) {
            PlanEvaluator evaluator(project, result);
            const Routes plan = result->plan(*evaluator.ranked(project.choice).chosen).solution;
            const Road firstLeg = evaluator.leg(result->deployment.ends[0].start, plan[0][0]);
            const QStringList done = result->idsOf({plan[0][0], plan[0][1], plan[1][0]});
            finished += done;
            mark(project, *Inputs::of(project, {}).collars, done, Role::Status, "done");
            QVERIFY(hasProgressed(Inputs::of(project, {}), *result));
            project.result = result;
            project = resumed(project, Inputs::of(project, {}));

            saveProject(withResult(project), m_files.path("a"));
            const DrillProject saved = loadCampaign(m_files.path("a"));
            QVERIFY(saved.firstStaleStage(project) == Stage::None);
            result = saved.result;
            const Deployment& now = result->deployment;
            QCOMPARE(now.done.size(), finished.size());
            QCOMPARE(result->holes().size(), 14 - finished.size());
            QCOMPARE(result->idsOf({now.ends[0].start, now.ends[1].start, now.ends[0].end}),
                     (QStringList{done[1], done[2], "CAMP"}));
            QVERIFY(std::ranges::count(now.done, firstLeg, &ScheduledHole::road) == 1);
            QCOMPARE(now.firstDay, std::ranges::max(now.done, {}, &ScheduledHole::end).end.date().addDays(1));
        }

        // The way home runs on road that is built, and only the rest is new.
        PlanEvaluator evaluator(project, result);
        const Plan& plan = result->plan(0);
        double onBuilt = 0;
        forEachLeg(plan.solution, result->deployment.ends, [&](int from, int to) {
            const Road road = evaluator.leg(from, to);
            for (std::size_t i = 1; i < road.points.size(); ++i) {
                onBuilt += road.points[i].existing ? pieceLength(road.points[i - 1], road.points[i]) : 0;
            }
        });
        QVERIFY(onBuilt > 100 && evaluator.figures(plan.solution).works.newLength <=
                                     plan.objectives[byDistance] - onBuilt + 0.1);
    }

    void whatChangedIsListed()
    {
        DrillProject project =
            table("hole,x,y,depth\nCAMP,0,0,\nA,100,0,60\nB,200,0,60\nC,-100,0,60\nD,-200,0,60\n");
        project.fleet = {{.name = "East", .returns = false},
                         {.name = "West", .start = {.point = Point{-1, 0}}, .returns = false}};
        const auto first = planned(project);
        const Inputs inputs = Inputs::of(project, {});
        mark(project, *inputs.collars, {"a"}, Role::Status, "done");
        mark(project, *inputs.collars, {"D"}, Role::Status, "cancelled");
        project.collars.edits.push_back(
            {.id = "E", .values = {{Role::X, "300"}, {Role::Y, "0"}, {Role::Depth, "60"}}, .isAdded = true});
        project.fleet[1].isOut = true;
        project.result = first;
        project = resumed(project, Inputs::of(project, {}));

        const PlanEvaluator evaluator(project, planned(project));
        QStringList lines;
        for (const HoleChange& change :
             PlanChanges::since(*project.earlier, evaluator, evaluator.result().plan(0).solution).holes) {
            lines += change.kind == HoleChange::Kind::OtherDay
                         ? QStringList()
                         : QStringList{change.id + ' ' + change.rigBefore + '>' + change.rigNow};
        }
        QCOMPARE(lines, (QStringList{"E >East", "D West>", "C West>East"}));
    }

    void moreRigsEndSoonerAndTooFewAreExplained()
    {
        DrillProject project = m_files.smallProject();
        project.fleet = {{.name = "Short", .depthCapacity = 300}, {.name = "Deep"}};
        const std::vector<FleetSize> sizes =
            compareFleetSizes(project, Inputs::of(project, {}), {1, 4}, {}, {});
        VERIFY_SAYS(sizes[0].refusal, "no rig reaches past 300 m");
        QVERIFY(sizes[1].figures.finish > sizes[2].figures.finish &&
                sizes[2].figures.finish > sizes[3].figures.finish);
        QCOMPARE(sizes[3].project.result->deployment.rigs.back().name, "Deep (3)");
    }

private:
    DrillProject table(const QByteArray& text) const
    {
        DrillProject project;
        project.collars.path = m_files.write("holes.csv", text);
        project.depot.id = "CAMP";
        return project;
    }

    Sandbox m_files;
};

QTEST_GUILESS_MAIN(FleetTest)
#include "FleetTest.moc"
