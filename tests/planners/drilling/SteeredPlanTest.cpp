#include "planners/drilling/planning/SteeredPlan.h"

#include "earthworks/SteeredPieces.h"
#include "inputs/MapEdits.h"
#include "inputs/SteeringOnMap.h"
#include "planners/drilling/schedule/Replanning.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

Routes chosenOf(const DrillProject& project)
{
    return project.result->plan(PlanEvaluator(project, project.result).ranked(project.choice).chosen.value())
        .solution;
}

Steering onMap(const DrillProject& project)
{
    return steeringOnMap(project.steering, project.result->georeference);
}

SteeredPlan steered(const DrillProject& project, const Steering& steering)
{
    return SteeredPlan::of(project, steeringToKeep(steering, project.result->georeference),
                           Inputs::of(project, {}), {});
}

/// The middle of a road, pulled to its left.
Steering pulled(const DrillProject& project, int road, double metres)
{
    const Design& design = *project.result->design();
    const Line line = densified(design.roads[road].alignment.centreLine().line(), 1);
    const Point grip = line[line.size() / 2];
    const Point step = line[line.size() / 2 + 1] - grip;
    return withWaypoint(onMap(project), design, road, grip, grip + leftOf(step) * (metres / step.length()));
}

/// A road to a pad at the end of a branch.
int lastRoad(const DrillProject& project)
{
    return static_cast<int>(project.result->design()->roads.size()) - 1;
}

double gapToRoads(const DrillProject& project, Point place)
{
    double least = infinity;
    for (const DesignedRoad& road : project.result->design()->roads) {
        for (const Point at : densified(road.alignment.centreLine().line(), 0.1)) {
            least = std::min(least, distance(at, place));
        }
    }
    return least;
}

QString warningsOf(const DrillProject& project)
{
    return project.check(Inputs::of(project, {})).warnings.join('\n');
}

bool isUpToDate(const DrillProject& project)
{
    return project.check(Inputs::of(project, {})).key == project.result->key;
}

} // namespace

class SteeredPlanTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        m_plain = m_files.smallProject(6);
        m_plain.roads.layout = RoadLayout::Designed;
        m_plain.calendar.start = {2027, 3, 1};
        m_plain.deliverables.formats = {ExportFormat::Shapefile};
        m_plain = withResult(m_plain);
        m_made = steered(m_plain, pulled(m_plain, lastRoad(m_plain), 35));
        m_place = onMap(m_made.project).waypoints.at(0).at;
    }

    void thePlanKeepsItsRoutesAndItsExportFollowsTheNewRoad()
    {
        const DrillProject& project = m_made.project;
        QVERIFY(isUpToDate(project) && project.result->key != m_plain.result->key);
        QCOMPARE(chosenOf(project), chosenOf(m_plain));
        QVERIFY(gapToRoads(m_plain, m_place) > 20);

        PlanEvaluator evaluator(project, project.result);
        exportPlan(m_files.path("out"), evaluator, project);
        const ReadLayer roads = ReadLayer::from(m_files.path("out/roads.shp"));
        QVERIFY(std::ranges::any_of(roads.features, [&](const ReadLayer::Feature& road) {
            return std::ranges::any_of(densified(road.line.line(), 0.1),
                                       [&](Point at) { return distance(at, m_place) <= 0.5; });
        }));
        VERIFY_NEAR(roads.length(), m_made.after.works.newLength, 0.01);
        VERIFY_NEAR(ReadLayer::from(m_files.path("out/routes.shp")).length(), m_made.after.distance, 0.1);
        VERIFY_NEAR(
            m_made.after.costs.earth - m_made.before.costs.earth,
            3 * (project.result->design()->total().earth() - m_plain.result->design()->total().earth()),
            0.01);
    }

    void everyChosenPlanSurvivesWithTheScoresThatASavedProjectGives()
    {
        DrillProject timed = m_plain;
        timed.dozers.count = 1;
        timed.balance = Balance::Finish;
        for (DrillProject project : {m_plain, withResult(timed)}) {
            for (int index = 0; index < project.result->front.size(); index += 2) {
                project.choice.picked = index;
                const SteeredPlan made = steered(project, pulled(project, 0, 60));
                saveProject(made.project, m_files.path("kept"));
                const DrillProject loaded = loadCampaign(m_files.path("kept"));
                QVERIFY(isUpToDate(loaded) && chosenOf(loaded) == chosenOf(project));
                const Score score = loaded.result->plan(loaded.choice.picked.value()).objectives;
                VERIFY_NEAR(score[byDistance], made.after.distance, 0.01);
                VERIFY_NEAR(score[byImbalance],
                            project.dozers.count > 0 ? made.after.finish : made.after.imbalance, 0.01);
            }
        }
    }

    void aSavedProjectIsReleasedToWhatItWas()
    {
        saveProject(
            steered(m_made.project, withTurn(onMap(m_made.project), *m_made.project.result->design(), 2, 17))
                .project,
            m_files.path("turned"));
        const DrillProject released = steered(loadCampaign(m_files.path("turned")), {}).project;
        QCOMPARE(released.result->key, m_plain.result->key);
        QCOMPARE(released.result->design()->total(), m_plain.result->design()->total());
    }

    void laterRunsObeyIt()
    {
        const std::vector<std::function<void(DrillProject&)>> changes{
            [](DrillProject& project) { project.rigs = 3; },
            [](DrillProject& project) { project.result.reset(); },
            [](DrillProject& project) { project.minRadius = 13; },
            [](DrillProject& project) {
                addHoles(project, Inputs::of(project, {}), std::array{testOrigin + Point{260, 120}}, 100,
                         "N");
            }};
        for (const auto& change : changes) {
            DrillProject project = m_made.project;
            change(project);
            project = withResult(project);
            QVERIFY(gapToRoads(project, m_place) <= 0.5 && !warningsOf(project).contains("waypoint"));
        }
    }

    void itIsObeyedInAnotherCoordinateSystem()
    {
        DrillProject project = m_made.project;
        const MapFrame::Link link(MapFrame(project.result->georeference), Crs::parse("EPSG:4326"));
        Waypoint& waypoint = project.steering.waypoints.front();
        waypoint = {link.fromMap(waypoint.at), link.fromMap(waypoint.from), link.fromMap(waypoint.to)};
        project.steering.crs = "EPSG:4326";
        project.result = m_plain.result;
        QVERIFY(gapToRoads(withResult(project), m_place) <= 0.5);
    }

    void planningAgainKeepsItUntilTheRoadIsBuilt()
    {
        DrillProject project = m_made.project;
        bool wasLeft = false;
        while (gapToRoads(project, m_place) <= 0.5 && project.result->holes().size() > 1) {
            const Routes plan = chosenOf(project);
            mark(project, *Inputs::of(project, {}).collars,
                 project.result->idsOf({plan[plan[0].empty() ? 1 : 0][0]}), Role::Status, "done");
            project = withResult(resumed(project, Inputs::of(project, {})));
            project.choice.picked.reset();
            wasLeft = wasLeft || gapToRoads(project, m_place) <= 0.5;
            QVERIFY(gapToRoads(project, m_place) <= 0.5 ||
                    gapTo(project.result->design()->existingRoads, m_place) <= 0.5);
            QVERIFY(!warningsOf(project).contains("waypoint"));
        }
        QVERIFY(wasLeft);
    }

    void aSteerThatNoLongerAppliesIsAWarning()
    {
        const Design& design = *m_plain.result->design();
        const int pad = design.roads.back().toPad;
        const auto site = std::ranges::find(design.sites, pad, &DesignedSite::pad) - design.sites.begin();
        DrillProject project =
            steered(m_made.project, withTurn(onMap(m_made.project), design, pad, 40)).project;
        removeHoles(project, Inputs::of(project, {}), {m_plain.result->sites[site].id});
        VERIFY_SAYS(warningsOf(withResult(project)), "No road passes through the waypoint", "is not turned",
                    "no longer in the design", QString::number(qRound(m_place.y)));

        project = m_made.project;
        project.roads.layout = RoadLayout::Shared;
        project = withResult(project);
        VERIFY_SAYS(warningsOf(project), "only for designed roads");
        project.steering = {};
        QVERIFY(isUpToDate(project));
    }

    void aPlaceThatCannotBeServedIsRefusedWithItsReason()
    {
        DrillProject project = m_plain;
        const Point low = testOrigin + Point{130, 260};
        addNoGoArea(project, Inputs::of(project, {}),
                    {low, low + Point{30, 0}, low + Point{30, 30}, low + Point{0, 30}});
        project = withResult(project);
        const Design& design = *project.result->design();
        const auto refusal = [&](Point place) {
            return thrownBy<InputError>([&] { steered(project, withWaypoint({}, design, 0, place, place)); });
        };
        VERIFY_SAYS(refusal(low + Point{15, 15}), "no-go area", "Choose a place");
        VERIFY_SAYS(refusal(testOrigin + Point{-5000, 0}), "off the terrain", "Choose a place");
        VERIFY_SAYS(refusal(design.pads.back().square.centre), "on a pad", "Choose a place");

        project.steering.turns = {{testOrigin, 400}};
        VERIFY_SAYS(thrownBy<InputError>([&] { project.validate(); }), "azimuth");
    }

    void overTheBudgetTheHolesStayUntilTheNextRun()
    {
        DrillProject project = m_plain;
        project.allowance.budget = m_made.before.costs.total() + 10;
        project = withResult(project);
        const SteeredPlan made = steered(project, pulled(project, 0, 90));
        QVERIFY(made.after.costs.total() > project.allowance.budget &&
                made.project.result->sites == project.result->sites);
        VERIFY_SAYS(made.problems.join(' '), "over the budget");
        VERIFY_SAYS(warningsOf(made.project), "over the budget");

        const DrillProject again = withResult(withoutUnfitSelection(made.project));
        QVERIFY(PlanEvaluator(again, again.result).figures(again.result->plan(0).solution).costs.total() <=
                project.allowance.budget);
    }

private:
    Sandbox m_files;
    DrillProject m_plain;
    SteeredPlan m_made;
    Point m_place;
};

QTEST_GUILESS_MAIN(SteeredPlanTest)
#include "SteeredPlanTest.moc"
