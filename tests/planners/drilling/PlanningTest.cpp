#include "inputs/MatrixTable.h"
#include "planners/drilling/schedule/PlanEvaluator.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

DistanceMatrix distancesAfter(const Result& earlier, DrillProject project)
{
    project.result = std::make_shared<Result>(earlier);
    return *DrillPlanner(project, Inputs::of(project, {}), {}).roads().distances;
}

} // namespace

class PlanningTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { m_project = m_files.smallProject(); }

    void theDepotRowIsDrilledOnlyIfItHasDepth()
    {
        m_project = DrillProject();
        m_project.collars.path =
            m_files.write("t.csv", collarCsv({"A 0 0 50", "B 300 400 70", "YARD 0 400 0"}));
        m_project.rigs = 1;
        const auto first = planned(m_project);
        QCOMPARE(first->sites.size(), 4);
        QCOMPARE(first->plan(0).objectives[byDistance], 1200);
        VERIFY_SAYS(first->warnings.join(""), "first row, A");
        m_project.depot.id = "YARD";
        QCOMPARE(planned(m_project)->sites.size(), 3);
        m_project.depot = {.point = testOrigin + Point{300, 0}};
        QCOMPARE(planned(m_project)->plan(0).objectives[byDistance], 1400);
    }

    void aMatrixOfTheRoadsGivesTheSameFront()
    {
        const Inputs inputs = Inputs::of(m_project, {});
        const Sites rows = rowSites(m_project, inputs);
        const Roads roads = buildRoads(m_project, inputs, rows, Pairs::All, nullptr, {});
        const auto expected = planned(m_project);
        m_project.terrain = {};
        m_project.matrixPath = m_files.write("matrix.csv", matrixCsv(*roads.distances, rows.ids()));
        QCOMPARE(planned(m_project)->front.points(), expected->front.points());
    }

    void theGridGrowsUntilARoadGetsRound()
    {
        const auto [x, y] = testOrigin;
        m_project.terrain.paths = {m_files.writeRaster(
            "wide.tif", level, {.geotransform = {x, 10, 0, y + 2000, 0, -10}, .rows = 200})};
        m_project.collars.path = m_files.write("t.csv", collarCsv({"CAMP 300 100 0", "A 900 100 10"}));
        m_project.constraints.noGo = {m_files.writeShapes("fence.gpkg", {"LINESTRING(600 -100,600 1600)"})};
        m_project.rigs = 1;
        VERIFY_NEAR(planned(m_project)->plan(0).objectives[byDistance] / (4 * std::hypot(300, 1500)), 1.015,
                    0.015);
    }

    void roadsKeepTheBufferFromANoGoLine()
    {
        m_project.terrain.paths = {m_files.writeRaster("flat.tif", level)};
        m_project.collars.path = m_files.write("t.csv", collarCsv({"CAMP 300 500 0", "A 900 500 10"}));
        m_project.constraints = {.noGo = {m_files.writeShapes("creek.shp", {"LINESTRING(600 -100,600 700)"})},
                                 .noGoBuffer = 50};
        m_project.rigs = 1;
        double nearest = infinity;
        for (const RoadPoint& point : planned(m_project)->roads->road(0, 1).points) {
            const Point at = point.at - testOrigin;
            nearest = std::min(nearest, distance(at, {600, std::min(at.y, 700.0)}));
        }
        VERIFY_NEAR(nearest, 55, 5);
    }

    void aHoleThatIsCutOffIsNamedWithTheReason()
    {
        m_project.collars.path =
            m_files.write("t.csv", collarCsv({"CAMP 200 200 0", "NEAR 300 300 10", "IN 800 800 10"}));
        const auto ringed = [this](double value) {
            return m_files.writeRaster("ring.tif", [=](Point at) {
                return std::abs(distance(at, {800, 800}) - 150) < 30 ? value : 100;
            });
        };
        const auto check = [this](const QString& reason) {
            for (const RoadLayout layout : {RoadLayout::Direct, RoadLayout::Shared}) {
                m_project.roads.layout = layout;
                VERIFY_SAYS(refusalOf(m_project), "reach IN from CAMP", reason);
            }
        };
        m_project.terrain.paths = {ringed(std::nan(""))};
        check("nodata");
        m_project.terrain.paths = {ringed(200)};
        m_project.roads.gradeCap = Grade::fromDegrees(20);
        check("grade cap");
        m_project.terrain.paths = {ringed(100)};
        // The line runs past its start, since a closed one would be an area.
        m_project.constraints.noGo = {
            m_files.writeShapes("fence.geojson", {"LINESTRING(680 700,900 700,900 900,700 900,700 680)"})};
        check("no-go");
        m_project.constraints.noGo = {
            m_files.writeShapes("site.geojson", {"POLYGON((700 700,900 700,900 900,700 900,700 700))"})};
        VERIFY_SAYS(refusalOf(m_project), "row 4 (IN) lies inside a no-go area");
    }

    void scatteredVoidsBlockNoRoad()
    {
        const auto expected = planned(m_project);
        Random random(1);
        m_project.terrain.paths = {m_files.writeRaster(
            "holed.tif", [&](Point at) { return random.chance(0.03) ? std::nan("") : hills(at); })};
        VERIFY_NEAR(planned(m_project)->plan(0).objectives[byDistance] /
                        expected->plan(0).objectives[byDistance],
                    1, 0.01);
    }

    /// A cache whose roads were found under other rules shows whether they were searched again.
    void rigsAndDepthsNeverRebuildTheRoadsButRulesDo()
    {
        Result earlier = *planned(m_project);
        DrillProject lax = m_project;
        lax.roads.maxGrade = Grade::fromDegrees(60);
        const auto laxResult = planned(lax);
        earlier.cache = std::make_shared<RoadCache>(
            RoadCache{earlier.cache->key, earlier.cache->grid, laxResult->cache->tracks});
        m_project.rigs = 3;
        m_project.collars.editOf("H1").values[Role::Depth] = "999";
        const auto distances = [&] { return distancesAfter(earlier, m_project); };
        QVERIFY(distances() == *laxResult->distances);
        m_project.roads.turnCost += 1;
        QVERIFY(distances() != *laxResult->distances);
    }

    void aCacheThatLeavesTheGroundIsIgnored()
    {
        Result earlier = *planned(m_project);
        RoadCache spoilt = *earlier.cache;
        spoilt.tracks[0].moves.assign(5000, 0);
        earlier.cache = std::make_shared<RoadCache>(spoilt);
        QVERIFY(distancesAfter(earlier, m_project) == *earlier.distances);
    }

    void withManyHolesEveryLegStillIsTheLengthOfItsOwnRoad()
    {
        const auto result = planned(m_files.smallProject(260));
        const auto& network = dynamic_cast<const RoadNetwork&>(*result->roads);
        QVERIFY(network.links().size() < 260 * 260 / 8);
        for (const auto& [from, to] : legsOf(result->front)) {
            QVERIFY(network.isDirect(sitePair(from, to)));
            VERIFY_NEAR(network.road(from, to).length(), toMetres((*result->distances)(from, to)), 0.01);
        }
    }

    void aSharedNetworkNeedsLessRoadAndMoreDriving()
    {
        const auto figuresWith = [this](RoadLayout layout) {
            m_project.roads.layout = layout;
            const auto result = planned(m_project);
            return std::pair(
                PlanEvaluator(m_project, result).figures(result->plan(0).solution).works.newLength,
                result->plan(0).objectives[byDistance]);
        };
        const auto [directRoad, directDriving] = figuresWith(RoadLayout::Direct);
        const auto [sharedRoad, sharedDriving] = figuresWith(RoadLayout::Shared);
        QVERIFY(sharedRoad < directRoad && sharedDriving > directDriving);
    }

private:
    Sandbox m_files;
    DrillProject m_project;
};

QTEST_GUILESS_MAIN(PlanningTest)
#include "PlanningTest.moc"
