#include "gis/DatumShift.h"
#include "gis/Gdal.h"
#include "gis/SameMap.h"
#include "inputs/CommonPoints.h"
#include "inputs/MapEdits.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

#include <numbers>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

// Old datums by their published shifts to WGS 84, which PROJ applies without searching its database.
const QString agd66 = "+ellps=aust_SA +towgs84=-117.808,-51.536,137.784,0.303,0.446,0.234,-0.29";
const QString agd84 = "+ellps=aust_SA +towgs84=-117.763,-51.51,139.061,0.292,0.443,0.277,-0.191";
const QString nad27 = "+ellps=clrk66 +towgs84=-8,159,175";
const QString ed50 = "+ellps=intl +towgs84=-84,-107,-120";
const QString sad69 = "+ellps=aust_SA +towgs84=-67.35,3.88,-38.22";
const QString arc1960 = "+ellps=clrk80 +towgs84=-175,-23,-303";

QString utm(int zone, const QString& datum)
{
    return fill("+proj=utm +zone=%1 %2 %3", std::abs(zone), zone < 0 ? "+south" : "", datum);
}

Point moved(Point point, const QString& from, const QString& to)
{
    return Reprojection(Crs::parse(from), Crs::parse(to))(point);
}

QString pairOf(Point point)
{
    return plainNumber(point.x, 8) + ',' + plainNumber(point.y, 8);
}

/// A grid whose north is 30 degrees east of the map's, and whose 1000, 5000 is at `origin`.
Point onGrid(Point map, Point origin = testOrigin, double unit = 1)
{
    const Point step = (map - origin) * (1 / unit);
    const double turn = std::numbers::pi / 6;
    return {1000 + step.x * std::cos(turn) - step.y * std::sin(turn),
            5000 + step.x * std::sin(turn) + step.y * std::cos(turn)};
}

GridTie tieAt(const Line& steps, Point origin = testOrigin, double unit = 1)
{
    GridTie tie{{GridTie::header()}};
    for (const Point step : steps) {
        tie.points.append(fill("P%1,%2,%3", tie.points.size(), pairOf(onGrid(origin + step, origin, unit)),
                               pairOf(origin + step))
                              .split(','));
    }
    return tie;
}

const Line corners{{0, 0}, {1000, 0}, {1000, 1000}, {0, 1000}};

} // namespace

class CoordinatesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_project = {};
        m_project.rigs = 1;
        m_project.generations = 1;
    }

    void aDatumThatTheTableNamesIsShifted_data()
    {
        QTest::addColumn<QString>("dem");
        QTest::addColumn<Point>("place");
        QTest::addColumn<QString>("truth");
        QTest::addColumn<QString>("table");
        const auto row = [](const char* table, const QString& dem, Point place, const QString& truth) {
            QTest::newRow(table) << dem << place << truth << table;
        };
        const Point cobar{390'000, 6'510'000};
        row("id,AMG66_East,AMG66_North;A,%1", "EPSG:7855", cobar, utm(-55, agd66));
        row("id,x,y,Grid;A,%1,AMG84_55", "EPSG:28355", cobar, utm(-55, agd84));
        row("id,x,y,EPSG;A,%1,20255", "EPSG:7855", cobar, utm(-55, agd66));
        row("id,NAT_East,NAT_North,Orig_Grid_ID,NAT_Grid_ID;A,%1,AMG66_55,MGA94_55", "EPSG:28355", cobar,
            "EPSG:28355");
        row("id,ESAD69,NSAD69;A,%1", "EPSG:31983", {620'000, 7'770'000}, utm(-23, sad69));
        row("id,X (ED50),Y (ED50);A,%1", "EPSG:25829", {700'000, 4'180'000}, utm(29, ed50));
        row("id,X,Y,Datum,Huso;A,%1,European Datum 1950,30", "EPSG:25829", {760'000, 4'180'000},
            utm(30, ed50));
        row("Datum: SAD 1969, fuso 23 S;furo,leste,norte;A,%1", "EPSG:31983", {620'000, 7'770'000},
            utm(-23, sad69));
        row("id,x,y,Coordinate system;A,%1,Arc_1960_UTM_Zone_36S", "EPSG:32736", {410'000, 9'680'000},
            utm(-36, arc1960));
        row("id,x,y,Datum,Zone;A,%1,NAD-27,12S", "EPSG:26912", {500'000, 3'700'000}, utm(12, nad27));
        row("id,Lon_NAD27,Lat_NAD27;A,%1", "EPSG:32611", testOrigin, "+proj=longlat " + nad27);
    }

    void aDatumThatTheTableNamesIsShifted()
    {
        QFETCH(QString, dem);
        QFETCH(Point, place);
        QFETCH(QString, truth);
        QFETCH(QString, table);
        useDem(dem, place);
        const Inputs inputs = read(fill(table, pairOf(moved(place, dem, truth))));
        // Published shifts for one datum differ by this much, and the least that is at stake is 60 m.
        VERIFY_NEAR(distance(inputs.places.at(0).value(), place), 0, 12);
    }

    void oneSystemInTwoWordingsIsOneMap()
    {
        const Crs zone = Crs::parse("EPSG:32614");
        char* older = nullptr;
        toOgr(zone).exportToWkt(&older);
        const Georeference reworded{older};
        CPLFree(older);
        QVERIFY(reworded.crs != zone.wkt());
        QVERIFY(isSameMap({zone.wkt()}, reworded));
        for (const Georeference& other : {Georeference{Crs::parse("EPSG:32613").wkt()},
                                          {Crs::parse("EPSG:26714").wkt()},
                                          {zone.wkt(), 0.3048},
                                          {}}) {
            QVERIFY(!isSameMap(reworded, other));
        }
    }

    void aShiftGoesThroughWgs84AndSaysSo()
    {
        const Point place{390'000, 6'510'000};
        useDem("EPSG:7855", place);
        m_project.collars.crs = "EPSG:20255";
        const Inputs inputs = read("id,x,y;A," + pairOf(moved(place, "EPSG:32755", utm(-55, agd66))));
        VERIFY_NEAR(distance(inputs.places.at(0).value(), place), 0, 5);
        VERIFY_SAYS(inputs.notes.join(' '), "holes.csv", "AGD66 to WGS 84", "GDA2020 to WGS 84",
                    "good to about");
        QCOMPARE(inputs.warnings, QStringList());
    }

    void aSpanIsTakenAcrossAsItsPointsAre()
    {
        const Reprojection there(Crs::parse("EPSG:20255"), Crs::parse("EPSG:7855"));
        Line points(10'000, {390'000, 6'510'000});
        points[1] = points[4096] = noPlace;
        points[9999].x += 1000;
        there.apply(points);
        QVERIFY(!points[1].isFinite() && !points[4096].isFinite());
        QVERIFY(points[4097] == there({390'000, 6'510'000}));
        VERIFY_NEAR(distance(points[9999], points[0]), 1000, 0.1);
    }

    void anUnknownShiftIsNeverSilent()
    {
        const QString unknown = utm(11, "+ellps=intl");
        const auto warnings = [](const DrillProject& project) {
            return Inputs::of(project, {}).warnings.join('\n');
        };
        const DrillProject plain = withResult(m_files.smallProject(3));
        QCOMPARE(Inputs::of(plain, {}).notes, QStringList());
        QVERIFY(!warnings(plain).contains("datum"));

        DrillProject changed = plain;
        changed.collars.crs = unknown;
        VERIFY_SAYS(warnings(changed), "collars.csv: no shift is known", "hundreds of metres");
        changed = plain;
        changed.terrain.paths.append(m_files.writeRaster("old.tif", hills, {.crs = unknown}));
        VERIFY_SAYS(warnings(changed), "old.tif: no shift is known");
        changed = plain;
        changed.constraints.watercourses = {m_files.translateVector(
            m_files.writeShapes("a.gpkg", {"LINESTRING(0 0,50 50)"}), "creek.shp", {"-t_srs", unknown})};
        VERIFY_SAYS(warnings(changed), "creek.shp: no shift is known");
        changed = plain;
        changed.deliverables.crs = unknown;
        PlanEvaluator evaluator(changed, changed.result);
        VERIFY_SAYS(exportOf(evaluator, changed).warnings.join(""), "The export: no shift is known");
    }

    void longitudeAndLatitudeDoNotTakeTheDatumOfTheDem()
    {
        m_project.terrain.paths = {
            m_files.writeRaster("ed50.tif", [](Point) { return 100; },
                                {.crs = "EPSG:4230", .geotransform = {-3.01, 2e-4, 0, 40.01, 0, -2e-4}})};
        for (const char* table : {"id,lon,lat;A,-3,40", "id,x,y;A,-3,40"}) {
            const Inputs inputs = read(table);
            // The meridian arc to 40 degrees is 4,429,529 m.
            VERIFY_NEAR(distance(inputs.places.at(0).value(), {500'000, 4'429'529 * 0.9996}), 0, 1);
            VERIFY_SAYS(inputs.warnings.join(""), "WGS 84 was assumed");
        }
    }

    void eachRowIsPlacedByItsOwnZone()
    {
        // On the equator, the edge of a zone is 333,978.6 m from its middle.
        for (const char* table : {"id,x,y,UTM zone;A,833878.6,100,35N;B,166121.4,100,36N;C,166121.4,200,36N",
                                  "id,x,y,Zone,Hemisphere;A,833878.6,9999900,35,S;B,166121.4,9999900,36,S",
                                  "id,position;A,35N 833878.6 100;B,36N 166121.4 100"}) {
            const Inputs inputs = read(table);
            VERIFY_NEAR(distance(inputs.places.at(0).value(), inputs.places.at(1).value()), 200, 0.2);
            QVERIFY(!inputs.collars->collars[0].has(Problem::Kind::Suspect));

            const Point aside = *inputs.places[1] + Point{30, 0};
            moveHole(m_project, inputs, "B", aside);
            VERIFY_NEAR(distance(*Inputs::of(m_project, {}).places[1], aside), 0, 0.1);
            m_project.collars.edits.clear();
        }
    }

    void rowsOfTwoDatumsAreToldApartWithoutADem()
    {
        const Point place{620'000, 7'170'000};
        const QString rows = fill("A,%1,WGS84,22;B,%2,SAD69,22", pairOf(place),
                                  pairOf(moved(place, "EPSG:32722", utm(-22, sad69))));
        const auto gap = [&](const QString& header) {
            const Inputs inputs = read(header + rows);
            return distance(inputs.places.at(0).value(), inputs.places.at(1).value());
        };
        VERIFY_NEAR(gap("id,x,y,datum,zone;"), 0, 5);
        VERIFY_SAYS(read("id,x,y,datum,depth;" + rows).warnings.join(""), "mixes datums");
        m_project.collars.crs = "EPSG:32722";
        VERIFY_NEAR(gap("id,x,y,datum,depth;"), 0, 5);
    }

    void wordsThatOnlyLookLikeSystemsChangeNothing()
    {
        for (const bool hasDem : {false, true}) {
            if (hasDem) {
                useDem("EPSG:32611", testOrigin);
            }
            for (const QString extra :
                 {"Zone,10,11", "Zone,1N,2N", "Zone,Lake,Main", "Grid,Lake,Main", "Ore zone,12,12",
                  "Datum,12.03.2021,13.03.2021", "Height datum,NAD27,NAD27", "Datum,AHD,AHD"}) {
                const QStringList cells = extra.split(',');
                const Inputs inputs = read(
                    fill("id,x,y,%1;A,500000,4000000,%2;B,500100,4000000,%3", cells[0], cells[1], cells[2]));
                QVERIFY2(inputs.places.at(1) == testOrigin + Point(100, 0), qPrintable(extra));
                QCOMPARE(inputs.warnings + inputs.notes, QStringList());
            }
        }
    }

    void whatCannotBeHonouredIsSaid()
    {
        useDem("EPSG:32611", testOrigin);
        VERIFY_SAYS(read("id,x,y,Datum;A,500000,4000000,Smith 1921").warnings.join(""), "Smith 1921",
                    "--crs");
        read("id,x,y,depth,Grid;A,500000,4000000,9,WGS84_11N;B,500100,4000000,9,LOCAL");
        VERIFY_SAYS(refusalOf(m_project), "row 3 (B) is on \"LOCAL\"");
        m_project.collars.crs = "EPSG:32611";
        const Inputs inputs = read("id,x,y,Datum;A,500000,4000000,NAD27");
        QVERIFY(inputs.places.at(0) == testOrigin);
        VERIFY_SAYS(inputs.warnings.join(""), "names the system NAD27 / UTM zone 11N");
    }

    void axesAreTurnedWhereOnlyThatFitsTheSystem()
    {
        const auto placed = [this](const QString& crs, Point given) {
            m_project.collars.crs = crs;
            return read("id,X,Y;A," + pairOf(given));
        };
        for (const auto& [crs, right] : {std::pair{"EPSG:31467", Point{3'480'000, 5'540'000}},
                                         {"EPSG:22192", {2'450'000, 6'600'000}},
                                         {"EPSG:2053", {-20'000, 2'870'000}},
                                         {"EPSG:32611", testOrigin}}) {
            const Inputs turned = placed(crs, {right.y, right.x});
            QVERIFY2(turned.places.at(0) == right && turned.toTable(right) == Point(right.y, right.x), crs);
            VERIFY_SAYS(turned.warnings.join(""), "other way round");
            QCOMPARE(placed(crs, right).warnings, QStringList());
        }
        VERIFY_SAYS(placed("EPSG:28355", {1000, 5000}).warnings.join(""), "outside the area of use");
        useDem("EPSG:31467", {3'480'000, 5'540'000});
        QVERIFY(placed("", {5'540'000, 3'480'000}).places.at(0) == Point(3'480'000, 5'540'000));
    }

    void aTieGivesItsScaleRotationAndUnit_data()
    {
        QTest::addColumn<QString>("crs");
        QTest::addColumn<Point>("origin");
        QTest::addColumn<double>("unit");
        QTest::newRow("UTM") << "EPSG:32611" << testOrigin << 1.0;
        QTest::newRow("a grid in feet") << "EPSG:32611" << testOrigin << 0.3048;
        QTest::newRow("a map in feet") << "EPSG:2227" << Point{6'000'000, 2'100'000} << 1.0;
        QTest::newRow("northing first") << "EPSG:31467" << Point{3'480'000, 5'540'000} << 1.0;
        QTest::newRow("westing and southing") << "EPSG:2053" << Point{-20'000, 2'870'000} << 1.0;
    }

    void aTieGivesItsScaleRotationAndUnit()
    {
        QFETCH(QString, crs);
        QFETCH(Point, origin);
        QFETCH(double, unit);
        const Crs map = Crs::parse(crs);
        const GridFit fit = GridFit::of(tieAt(corners, origin, unit), map);
        VERIFY_NEAR(fit.scale, 1, 1e-5);
        VERIFY_NEAR(fit.rotation, 30, 1e-6);
        VERIFY_NEAR(fit.grid.crs.metresPerUnit(), unit * map.metresPerUnit(), 1e-5);
        const Point far = origin + Point{-3000, 4000};
        VERIFY_NEAR(
            distance(Reprojection(Crs::parse(fit.grid.crs.wkt()), map)(onGrid(far, origin, unit)), far), 0,
            0.001);
    }

    void aBadTieIsRefusedWithItsCause()
    {
        const Crs map = Crs::parse("EPSG:32611");
        const auto refusal = [&](const GridTie& tie) {
            return thrownBy<InputError>([&] { GridFit::of(tie, map); });
        };
        GridTie tie = tieAt(corners);
        tie.points[3][3] = "501004";
        // In a square, half of a slip stays at its own corner.
        VERIFY_NEAR(GridFit::of(tie, map).residuals[2].metres, 2, 0.001);
        VERIFY_SAYS(GridFit::of(tie, map).warnings.join(""), "without point P3");
        tie.points[3][3] = "501100";
        VERIFY_SAYS(refusal(tie), "50 m at point P3");
        tie.points[3][3].clear();
        VERIFY_SAYS(refusal(tie), "row 3 (P3) has no position");
        tie = tieAt(corners);
        tie.points[0].swapItemsAt(1, 2);
        VERIFY_SAYS(refusal(tie), "mirror image");
        VERIFY_SAYS(refusal(tieAt({{0, 0}, {900, 0}}, testOrigin, 2)), "2 times as far apart");
        VERIFY_SAYS(refusal(tieAt({{0, 0}})), "at least two");
        VERIFY_SAYS(refusal(tieAt({{0, 0}, {0, 0}})), "different places");
        VERIFY_SAYS(thrownBy<InputError>([] { GridFit::of(tieAt(corners), {}); }), "--tie-crs");
    }

    void commonPointsAreReadFromAFileInEitherOrder()
    {
        const QString path =
            m_files.write("pegs.csv", "Peg;UTM E;UTM N;Local X;Local Y\nS1;500000,5;4000000;10;20\n");
        QCOMPARE(readCommonPoints(path).at(1).join(' '), "S1 10 20 500000.5 4000000");
        m_files.write("pegs.csv", "Peg;UTM E;UTM N;Local X;Local Y\n");
        VERIFY_SAYS(thrownBy<InputError>([&] { readCommonPoints(path); }), "pegs.csv has no common points");
    }

    void aSurveyThatNamesNoSystemIsPlacedOverARegionalDem()
    {
        const Point hole = testOrigin + Point{700, 400};
        const auto surveyRound = [this](Point middle) {
            QString points;
            for (const Point step : {Point{-90, -80}, {70, -90}, {0, 95}}) {
                points += pairOf(middle + step) + ",60\n";
            }
            return m_files.write("pit.xyz", points.toUtf8());
        };
        const auto heightAtHole = [&] {
            const Inputs inputs = read(fill("id,x,y,depth;A,%1,100", pairOf(hole)));
            return inputs.ground->terrain.heightAt(inputs.places.at(0).value());
        };
        const Point corner = moved(testOrigin, "EPSG:32611", "EPSG:4326");
        m_project.collars.crs = "EPSG:32611";
        m_project.terrain.paths = {
            surveyRound(hole), m_files.writeRaster("degrees.tif", level,
                                                   {.crs = "EPSG:4326",
                                                    .geotransform = {corner.x, 1e-4, 0, corner.y, 0, 1e-4}})};
        VERIFY_NEAR(heightAtHole(), 60, 1e-3);

        m_project.terrain.paths = {m_files.writeRaster("dem.tif", level), surveyRound(onGrid(hole))};
        VERIFY_SAYS(Inputs::of(m_project, {}).warnings.join(' '), "pit.xyz", "far from the rest", "--tie");
        m_project.tie = tieAt(corners);
        VERIFY_NEAR(heightAtHole(), 60, 1e-3);
    }

    void aTiedGridServesHolesDepotShapesAndExport()
    {
        const Point hole = testOrigin + Point{700, 400};
        const Point depot = testOrigin + Point{200, 200};
        m_project.terrain.paths = {m_files.writeRaster("dem.tif", hills)};
        m_project.tie = tieAt(corners);
        m_project.depot.point = onGrid(depot);
        // Files that name no system are told apart by their coordinates.
        const auto pointFile = [this](const QString& name, Point at) {
            return m_files.write(name, "n,WKT\n1,POINT (" + pairOf(at).replace(',', ' ').toUtf8() + ")\n");
        };
        m_project.constraints = {.noGo = {pointFile("grid.csv", onGrid(testOrigin + Point{400, 700})),
                                          pointFile("map.csv", testOrigin + Point{900, 700})},
                                 .noGoBuffer = 20};
        const Inputs inputs = read(fill("id,x,y,depth,azimuth;A,%1,100,350", pairOf(onGrid(hole))));
        VERIFY_NEAR(distance(inputs.places.at(0).value(), hole), 0, 0.002);
        VERIFY_NEAR(distance(inputs.depotPlace.value(), depot), 0, 0.002);
        VERIFY_NEAR(inputs.collars->collars[0].azimuth.value(), 20, 1e-4);
        QVERIFY(inputs.ground->constraints.isNoGo(testOrigin + Point{400, 700}));
        QVERIFY(inputs.ground->constraints.isNoGo(testOrigin + Point{900, 700}));

        m_project.deliverables = {Deliverables::everyFormat(), "grid"};
        std::erase_if(m_project.deliverables.formats,
                      [](ExportFormat format) { return traitsOf(format).isOfEarthworks; });
        saveProject(withResult(m_project), m_files.path("tied.rigroute"));
        const DrillProject loaded = loadCampaign(m_files.path("tied.rigroute"));
        QVERIFY(loaded.tie == m_project.tie);
        VERIFY_NEAR(distance(exportedHole(loaded), onGrid(hole)), 0, 0.002);

        QVERIFY(!QFile::exists(m_files.path("out/holes.prj")));

        // The GeoPackage declares the grid, and needs no tie to be read back.
        m_project.tie = {};
        m_project.depot = {};
        m_project.collars = {.path = m_files.path("out/plan.gpkg"), .format = {.sheet = "holes"}};
        const Inputs back = Inputs::of(m_project, {});
        QCOMPARE(back.obstacles, QStringList());
        VERIFY_NEAR(distance(back.places.at(0).value(), hole), 0, 0.002);
        m_files.write("out/holes.prj", back.collarCrs.wkt().toUtf8());
        m_project.collars = {.path = m_files.path("out/holes.shp")};
        VERIFY_NEAR(distance(Inputs::of(m_project, {}).places.at(0).value(), hole), 0, 0.002);
    }

    void aDemOnTheGridIsTiedTooAndAnotherTieMakesThePlanStale()
    {
        const Point hole = testOrigin + Point{300, 400};
        useDem("", onGrid(hole));
        m_project.tie = tieAt(corners);
        m_project.tie.crs = "EPSG:32611";
        for (const Point given : {hole, onGrid(hole)}) {
            read(fill("id,x,y,depth;A,%1,100", pairOf(given)));
            m_project = withResult(m_project);
            VERIFY_NEAR(distance(exportedHole(m_project), hole), 0, 0.002);
        }
        QCOMPARE(ReadLayer::from(m_files.path("out/holes.shp")).crsCode, "EPSG:32611");
        QCOMPARE(m_project.check(Inputs::of(m_project, {})).key, m_project.result->key);
        m_project.tie.points = tieAt(corners, testOrigin + Point{50, 0}).points;
        QVERIFY(m_project.check(Inputs::of(m_project, {})).key != m_project.result->key);
    }

    void aDemKeepsTheGridThatItDeclares()
    {
        const Point hole = testOrigin + Point{300, 400};
        useDem(GridFit::of(tieAt(corners), Crs::parse("EPSG:32611")).grid.crs.wkt(), onGrid(hole));
        m_project.collars.crs = "EPSG:4326";
        const Inputs inputs = read("id,lon,lat;A," + pairOf(moved(hole, "EPSG:32611", "EPSG:4326")));
        VERIFY_NEAR(distance(inputs.places.at(0).value(), onGrid(hole)), 0, 0.01);
    }

    void aDeclaredGridMayBeInFeet()
    {
        const Crs map = Crs::parse("EPSG:32611");
        QString wkt = GridFit::of(tieAt(corners), map).grid.crs.wkt();
        wkt = wkt.first(wkt.lastIndexOf(",CS[")) +
              R"(,CS[Cartesian,2],AXIS["x",east],AXIS["y",north],LENGTHUNIT["foot",0.3048]])";
        const Crs feet = Crs::parse(Crs::parse(wkt).wkt());
        QCOMPARE(feet.metresPerUnit(), 0.3048);
        VERIFY_NEAR(distance(Reprojection(feet, map)(Point{1000, 5000} * (1 / 0.3048)), testOrigin), 0,
                    0.001);
    }

private:
    /// Level ground, 1.2 km square.
    void useDem(const QString& crs, Point centre)
    {
        m_project.terrain.paths = {
            m_files.writeRaster(fill("dem%1.tif", ++m_dems), [](Point) { return 100; },
                                {.crs = crs,
                                 .geotransform = {centre.x - 600, 40, 0, centre.y + 600, 0, -40},
                                 .columns = 30,
                                 .rows = 30})};
    }

    /// Semicolons end the table's rows.
    Inputs read(QString table)
    {
        m_project.collars.path = m_files.write("holes.csv", table.replace(';', '\n').toUtf8());
        return Inputs::of(m_project, {});
    }

    Point exportedHole(const DrillProject& project)
    {
        PlanEvaluator evaluator(project, project.result);
        exportPlan(m_files.path("out"), evaluator, project);
        return ReadLayer::from(m_files.path("out/holes.shp")).features.at(0).line.line().at(0);
    }

    Sandbox m_files;
    DrillProject m_project;
    int m_dems = 0;
};

QTEST_GUILESS_MAIN(CoordinatesTest)
#include "CoordinatesTest.moc"
