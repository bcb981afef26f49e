#include "roads/DirectRoads.h"
#include "roads/RoadWorks.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

#include <set>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

using Rows = std::map<int, Point>; ///< The holes by number, in metres from testOrigin.

constexpr Point camp{200, 200};
const Box field{{250, 250}, {1000, 1000}};

Roads roadsOf(const DrillProject& project, const Roads* known = nullptr)
{
    return DrillPlanner(project, Inputs::of(project, {}), {}, known).roads();
}

/// What must be built to reach every site from the depot.
double newLength(const Roads& roads)
{
    std::vector<SitePair> legs;
    for (int site = 1; site < roads.distances->size(); ++site) {
        legs.emplace_back(0, site);
    }
    return RoadTakeoff(*roads.lookup, {}).works(legs).newLength;
}

double matrixTotal(const Roads& roads)
{
    double sum = 0;
    for (const auto& [a, b] : allPairs(roads.distances->size())) {
        sum += toMetres((*roads.distances)(a, b));
    }
    return sum;
}

/// The share of the links that have the very line of an earlier one.
double keptShare(const Roads& roads, const Roads& earlier)
{
    const auto linesOf = [](const RoadNetwork& network) {
        std::set<std::vector<std::pair<double, double>>> lines;
        for (const Link& link : network.links()) {
            std::vector<std::pair<double, double>> line;
            for (const RoadPoint& point : network.lattice()->drape(link.track).points) {
                line.emplace_back(point.at.x, point.at.y);
            }
            lines.insert(line);
        }
        return lines;
    };
    const auto now = linesOf(*roads.network);
    const auto before = linesOf(*earlier.network);
    return static_cast<double>(
               std::ranges::count_if(now, [&](const auto& line) { return before.contains(line); })) /
           static_cast<double>(now.size());
}

/// Whether each road from the depot, and from each site to the next, runs from collar to collar, is as long
/// as the matrix says, and keeps out of the no-go areas.
bool isSound(const Roads& roads)
{
    const Lattice& lattice = *roads.network->lattice();
    const auto isSoundBetween = [&](int from, int to) {
        const Road road = roads.lookup->road(from, to);
        const Line line = road.line();
        const auto touches = [&](Point a, Point b) { return roads.ground->constraints.touchesNoGo(a, b); };
        return distance(line.front(), lattice.site(from)) < 0.001 &&
               distance(line.back(), lattice.site(to)) < 0.001 &&
               std::abs(road.length() - toMetres((*roads.distances)(from, to))) < 0.05 &&
               std::ranges::adjacent_find(line, touches) == line.end();
    };
    return std::ranges::all_of(indexList(lattice.siteCount() - 1, 1), [&](int site) {
        return isSoundBetween(0, site) && isSoundBetween(site - 1, site);
    });
}

/// Roads that keep to no grade, under the keys of `roads`. Where their lines turn up, they were kept.
Roads withLaxTracks(Roads roads, DrillProject project)
{
    project.roads.maxGrade = Grade::fromDegrees(60);
    const Roads lax = roadsOf(project);
    RoadCache cache = *roads.cache;
    cache.tracks = lax.cache->tracks;
    cache.lengths = lax.cache->lengths;
    roads.cache = std::make_shared<RoadCache>(cache);
    roads.network = lax.network;
    return roads;
}

} // namespace

class RoadUpdateTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<bool>("isShared");
        QTest::newRow("direct") << false;
        QTest::newRow("shared") << true;
    }

    void init()
    {
        QFETCH_GLOBAL(bool, isShared);
        m_project = m_files.smallProject();
        m_project.roads.layout = isShared ? RoadLayout::Shared : RoadLayout::Direct;
        scatter(isShared ? 100 : 40);
    }

    void holesThatMoveComeAndGoLeaveRoadsAsGoodAsNewOnes()
    {
        m_project.constraints = {
            .noGo = {m_files.writeShapes("fence.gpkg", {"LINESTRING(603 -100,603 700)"})},
            .noGoBuffer = 0.01,
            .existingRoads = {m_files.writeShapes("tracks.gpkg",
                                                  {"LINESTRING(100 150,500 820,1100 900,500 1050,500 820)"})},
            .watercourses = {m_files.writeShapes("creek.gpkg", {"LINESTRING(0 500,1200 430)"})}};
        // With this many, direct roads join only near pairs and the depot.
        scatter(isShared() ? 80 : 260);
        Random random(2);
        Roads roads = roadsOf(m_project);
        for (int change = 0; change < 9; ++change) {
            const int hole = change % 3 == 1 ? 1000 + change : 1 + 5 * change;
            m_rows[hole] = randomPoints(1, field, random).front();
            if (change % 3 == 2) {
                m_rows.erase(hole);
            }
            writeRows();
            const Roads earlier = std::exchange(roads, roadsOf(m_project, &roads));
            QVERIFY(isSound(roads));
            QVERIFY(keptShare(roads, earlier) > 0.8);
        }
        const Roads fresh = roadsOf(m_project);
        if (isShared()) {
            VERIFY_NEAR(newLength(roads) / newLength(fresh), 1, 0.03);
        } else {
            QCOMPARE(roads.network->links().size(), fresh.network->links().size());
            VERIFY_NEAR(matrixTotal(roads) / matrixTotal(fresh), 1, 0.003);
            for (int site = 1; site < roads.distances->size(); ++site) {
                VERIFY_NEAR(toMetres((*roads.distances)(0, site)), toMetres((*fresh.distances)(0, site)), 40);
            }
        }
    }

    void theRoadToARemovedHoleIsNotBuilt()
    {
        m_rows[999] = {1150, 60};
        writeRows();
        const Roads before = roadsOf(m_project);
        m_rows.erase(999);
        writeRows();
        const Roads after = roadsOf(m_project, &before);
        for (const Link& link : after.network->links()) {
            for (const RoadPoint& point : after.network->lattice()->drape(link.track).points) {
                QVERIFY(distance(point.at - testOrigin, {1150, 60}) > 100);
            }
        }
    }

    void aStoredProjectKeepsItsRoadsWhenAHoleMoves()
    {
        Result result = *planned(m_project);
        const Roads lax = withLaxTracks(roadsOf(m_project), m_project);
        result.cache = lax.cache;
        m_project.result = std::make_shared<Result>(result);
        saveProject(m_project, m_files.path("stored.rigroute"));
        m_project = loadCampaign(m_files.path("stored.rigroute"));
        moveAHole();
        const Roads updated = roadsOf(m_project);
        QVERIFY(isSound(updated));
        m_project.result.reset();
        QVERIFY(keptShare(updated, lax) > keptShare(roadsOf(m_project), lax) + 0.2);
    }

    void roadsAreKeptWhenTheWorkingGridShifts()
    {
        const auto [x, y] = testOrigin;
        m_project.terrain.paths = {m_files.writeRaster(
            "wide.tif", hills,
            {.geotransform = {x - 700, 10, 0, y + 1900, 0, -10}, .columns = 260, .rows = 260})};
        Roads roads = withLaxTracks(roadsOf(m_project), m_project);
        for (const Point place : {Point{60, 110}, Point{500, 500}}) {
            m_rows[1] = place;
            writeRows();
            const Roads earlier = std::exchange(roads, roadsOf(m_project, &roads));
            QVERIFY(roads.cache->grid.origin != earlier.cache->grid.origin);
            QVERIFY(isSound(roads));
            QVERIFY(keptShare(roads, earlier) > keptShare(roadsOf(m_project), earlier) + 0.2);
        }
    }

    void nothingIsKeptAfterAChangeOfGroundOrRulesOrOfManyHoles()
    {
        const Roads lax = withLaxTracks(roadsOf(m_project), m_project);
        moveAHole();
        const auto isFresh = [&](const auto& change) {
            DrillProject changed = m_project;
            change(changed);
            return roadsOf(changed, &lax).cache->tracks == roadsOf(changed).cache->tracks;
        };
        const QStringList line{m_files.writeShapes("line.gpkg", {"LINESTRING(603 -100,603 700)"})};
        const QStringList lease{
            m_files.writeShapes("lease.gpkg", {"POLYGON((90 90,1100 90,1100 1100,90 1100,90 90))"})};
        const QStringList bumped{m_files.writeRaster(
            "bumped.tif", [](Point at) { return hills(at) + (distance(at, {600, 600}) < 15 ? 1 : 0); })};
        QVERIFY(!isFresh([](DrillProject&) {}));
        QVERIFY(isFresh([](DrillProject& project) { project.roads.turnCost += 1; }));
        QVERIFY(isFresh([](DrillProject& project) { project.roads.gradeCap = Grade::fromDegrees(40); }));
        QVERIFY(isFresh([](DrillProject& project) { project.terrain.cellSize = 12; }));
        QVERIFY(isFresh([&](DrillProject& project) { project.terrain.paths = bumped; }));
        QVERIFY(isFresh(
            [&](DrillProject& project) { project.constraints = {.noGo = line, .noGoBuffer = 0.01}; }));
        QVERIFY(isFresh([&](DrillProject& project) { project.constraints.existingRoads = line; }));
        QVERIFY(isFresh([&](DrillProject& project) { project.constraints.watercourses = line; }));
        QVERIFY(isFresh([&](DrillProject& project) { project.constraints.lease = lease; }));
        for (int hole = 2; hole < 14; ++hole) {
            m_rows[hole].x += 20;
        }
        writeRows();
        QVERIFY(isFresh([](DrillProject&) {}));
    }

    void spoiltTracksAreSearchedAgain()
    {
        Roads earlier = roadsOf(m_project);
        RoadCache cache = *earlier.cache;
        cache.lengths.clear();
        cache.tracks[0].moves.assign(5000, 0);
        cache.tracks[1].from = std::numeric_limits<Cell>::max();
        cache.tracks[2] = cache.tracks[3];
        cache.tracks.erase(cache.tracks.begin() + 20, cache.tracks.begin() + 30);
        earlier.cache = std::make_shared<RoadCache>(cache);
        moveAHole();
        QVERIFY(isSound(roadsOf(m_project, &earlier)));
    }

    void aHoleThatMovesOutOfReachIsNamed()
    {
        m_project.constraints = {.noGo = {m_files.writeShapes(
                                     "pen.gpkg", {"LINESTRING(1050 50,1150 50,1150 150,1050 150,1050 50)"})},
                                 .noGoBuffer = 1};
        m_project = withResult(m_project);
        m_rows[7] = {1100, 100};
        writeRows();
        VERIFY_SAYS(refusalOf(m_project), "H7");
    }

    void anUpdateIsTheSameOnAnyNumberOfThreads()
    {
        const Roads earlier = roadsOf(m_project);
        moveAHole();
        const Inputs inputs = Inputs::of(m_project, {});
        const auto tracksOn = [&](int threads) {
            return DrillPlanner(m_project, inputs, {.threads = threads}, &earlier).roads().cache->tracks;
        };
        QVERIFY(tracksOn(1) == tracksOn(3));
    }

private:
    bool isShared() const { return m_project.roads.layout == RoadLayout::Shared; }

    void scatter(int holes)
    {
        Random random(1);
        m_rows.clear();
        for (const Point place : randomPoints(holes, field, random)) {
            m_rows.emplace(m_rows.size() + 1, place);
        }
        writeRows();
    }

    void moveAHole()
    {
        m_rows[1] = {431, 777};
        writeRows();
    }

    void writeRows()
    {
        QStringList rows{fill("CAMP %1 %2 0", camp.x, camp.y)};
        for (const auto& [number, place] : m_rows) {
            rows.append(fill("H%1 %2 %3 200", number, place.x, place.y));
        }
        m_project.collars.path = m_files.write("holes.csv", collarCsv(rows));
    }

    Sandbox m_files;
    DrillProject m_project;
    Rows m_rows;
};

QTEST_GUILESS_MAIN(RoadUpdateTest)
#include "RoadUpdateTest.moc"
