#include "support/SurfaceFiles.h"

#include "gis/dem/GroundShapes.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

using namespace rigroute;
using namespace rigroute::surfaces;

namespace {

double plane(Point at)
{
    return 700 + 0.25 * at.x - 0.125 * at.y;
}

const Box site{{0, 0}, {200, 200}};
const Mesh sloping = meshOf(site, 50, plane, testOrigin);

/// A cone with its top at 100, 100.
double cone(Point at)
{
    return 600 - distance(at, {100, 100}) / 2;
}

std::vector<Polyline> coneContours(Point origin = testOrigin)
{
    return roundContours(origin + Point{100, 100}, 550, 595, 5,
                         [](double height) { return 2 * (600 - height); });
}

double heightIn(const Dem& dem, Point at, const MapFrame& frame)
{
    return dem.read(frame, {at, 0.5, 1, 1}, Dem::Care::Exact, {}).height(0, 0);
}

/// `at` is in metres from testOrigin.
double heightIn(const Dem& dem, Point at)
{
    return heightIn(dem, testOrigin + at, {dem.crs(), 1});
}

/// The corners of the site, and points scattered over it.
Polyline cloud(const HeightFunction& surface = plane)
{
    Random random(1);
    Line places = randomPoints(400, site, random);
    places.insert(places.end(), {{0, 0}, {0, 200}, {200, 0}, {200, 200}});
    Polyline points;
    for (const Point at : places) {
        points.push_back({testOrigin.x + at.x, testOrigin.y + at.y, surface(at)});
    }
    return points;
}

/// `row` has %1 to %4 for x, y, z and the point's number.
QByteArray rowsOf(const QString& row, const Polyline& points = cloud())
{
    QString all;
    int number = 0;
    for (const auto [x, y, z] : points) {
        all += QString(row)
                   .replace("%1", plainNumber(x))
                   .replace("%2", plainNumber(y))
                   .replace("%3", plainNumber(z))
                   .replace("%4", QString::number(++number));
    }
    return all.toUtf8();
}

std::vector<std::pair<Vertex, int>> forest(int groundClass)
{
    std::vector<std::pair<Vertex, int>> points;
    for (const Vertex& at : cloud()) {
        points.emplace_back(at, groundClass);
        points.emplace_back(Vertex{at.x + 0.1, at.y, at.z + 20}, groundClass == 2 ? 5 : 7);
    }
    return points;
}

/// `count` points in rows of 200, 10 m apart.
Polyline manyPoints(int count)
{
    Polyline points;
    for (int i = 0; i < count; ++i) {
        const auto [row, column] = std::div(i, 200);
        const Point at{10.0 * column, 10.0 * row};
        points.push_back({testOrigin.x + at.x, testOrigin.y + at.y, plane(at)});
    }
    return points;
}

/// Contours of a slope that rises 1 in 2 to the east, every 5 m, with a vertex every 5 m. Inside `pit` they
/// are `depth` lower.
std::vector<Polyline> slopeContours(const Box& area, const Box& pit = {}, double depth = 0)
{
    std::vector<Polyline> lines;
    for (int x = static_cast<int>(area.low.x); x <= area.high.x; x += 10) {
        for (int y = static_cast<int>(area.low.y); y <= area.high.y; y += 5) {
            const double z = 500 + x / 2.0 - (pit.contains({1.0 * x, 1.0 * y}) ? depth : 0);
            if (y == area.low.y || z != lines.back().back().z) {
                lines.emplace_back();
            }
            lines.back().push_back({testOrigin.x + x, testOrigin.y + y, z});
        }
    }
    return lines;
}

QString layersOf(const Dem& dem)
{
    QStringList used;
    for (const LayerUse& use : dem.layers()) {
        if (use.objection.isEmpty()) {
            used.append(use.name);
        }
    }
    return used.join(' ');
}

} // namespace

class SurfaceFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPlaneIsThePlaneInEveryFormat_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const auto add = [](const char* name, const QByteArray& bytes) { QTest::newRow(name) << bytes; };
        add("faces.dxf", dxfOf(dxfFaces(sloping)));
        add("polyface.DXF", dxfOf(dxfPolyface(sloping)).replace("\n", "\r\n"));
        add("mesh.dxf", dxfOf(dxfMesh(sloping)));
        QByteArray rows = dxfGroups("0 POLYLINE 70 16 71 5 72 5");
        for (const Vertex& vertex : sloping.vertices) {
            rows += dxfGroups("0 VERTEX 70 64") + dxfPoint(10, vertex);
        }
        add("rows.dxf", dxfOf(rows + dxfGroups("0 SEQEND")));
        const Mesh turned = meshOf(site, 50, [](Point at) { return plane({200 - at.y, at.x}) - 50; });
        add("block.dxf",
            dxfOf(dxfGroups("0 INSERT 2 PIT 50 90") + dxfPoint(10, {testOrigin.x + 200, testOrigin.y, 50}),
                  dxfGroups("0 SECTION 2 BLOCKS 0 BLOCK 2 PIT") + dxfFaces(turned) +
                      dxfGroups("0 ENDBLK 0 ENDSEC")));
        add("text.dtm", surpacDtm(sloping, false));
        add("binary.dtm", surpacDtm(sloping, true));
        add("strings.str", surpacStrings({.vertices = Polyline(sloping.vertices)}, true));
        add("surface.xml", landXmlOf(sloping));
        add("mesh.obj", objOf(sloping));
        add("text.ply", plyOf(sloping, "ascii"));
        add("little.ply", plyOf(sloping, "binary_little_endian"));
        add("big.ply", plyOf(sloping, "binary_big_endian"));
        add("cloud.ply", plyOf({.vertices = cloud()}, "ascii"));
        add("text.stl", stlOf(sloping, false));
        add("binary.stl", stlOf(sloping, true));
        add("forest.las", lasOf(forest(2), 1));
        add("extended.las", lasOf(forest(2), 6));
        add("unclassed.las", lasOf(forest(1), 1));
        add("bare.xyz", rowsOf("  %1   %2  %3\n"));
        add("tabs.txt", rowsOf("%1\t%2\t%3\r\n"));
        add("scanner.xyz", "//X;Y;Z;R\n" + rowsOf("%1;%2;%3;255\n"));
        add("commas.csv",
            "Topo 2027\nNorte;Este;Cota\n" + rowsOf("%2;%1;%3\n").replace('.', ',') + "Total;;\n");
        add("quoted.csv",
            "Code,Point,RL (m),Easting,Northing\n" + rowsOf("\"toe, north\",%4,%3,\"%1\",%2\n"));
        add("pnezd.csv", rowsOf("%4,%2,%1,%3,GND\n"));
        add("voids.xyz", rowsOf("%1 %2 %3\n") + "500100.2 4000050.1 -9999\n0 0 0\n500101 4000051 NaN\n");
        add("blocks.xyz",
            rowsOf("%1 %2 %3\n", meshOf({{0, 0}, {75, 200}}, 25, plane, testOrigin).vertices) +
                rowsOf("%1 %2 %3\n", meshOf({{100, 0}, {200, 200}}, 25, plane, testOrigin).vertices));
    }

    void aPlaneIsThePlaneInEveryFormat()
    {
        QFETCH(QByteArray, bytes);
        m_files.write("text.str", surpacStrings(sloping, false));
        m_files.write("BINARY.STR", surpacStrings(sloping, true));
        const Dem dem({{m_files.write(QTest::currentDataTag(), bytes)}});
        for (const Point at : {Point{100.3, 50.6}, {21, 177}, {163.5, 140}, {88, 30}}) {
            VERIFY_NEAR(heightIn(dem, at), plane(at), 0.01);
        }
        QVERIFY(std::isnan(heightIn(dem, {230, 100})));
    }

    void aFileThatIsCutShortIsRefused()
    {
        m_files.write("cut.str", surpacStrings(sloping, true));
        for (const auto& [name, bytes] : {std::pair{"cut.dxf", dxfOf(dxfFaces(sloping))},
                                          {"cut.dtm", surpacDtm(sloping, true)},
                                          {"cut.dtm", surpacDtm(sloping, false)},
                                          {"cut.xml", landXmlOf(sloping)},
                                          {"cut.ply", plyOf(sloping, "binary_little_endian")},
                                          {"cut.stl", stlOf(sloping, true)},
                                          {"cut.stl", stlOf(sloping, false)},
                                          {"cut.las", lasOf(forest(2), 1)}}) {
            VERIFY_SAYS(refusal(name, bytes.left(bytes.size() * 3 / 4)), name, "again");
        }
    }

    void aRefusalNamesThePlaceAndTheRemedy()
    {
        VERIFY_SAYS(refusal("a.obj", "v 0 0 1\nv 1 0 x\n"), "a.obj, line 2", "\"x\" is not a number");
        VERIFY_SAYS(refusal("a.obj", "v 0 0 1\nf 1 2 3\n"), "line 2", "no vertex 2");
        VERIFY_SAYS(refusal("alone.dtm", surpacDtm(sloping, false)), "alone.str", "same folder");
        m_files.write("other.str", surpacStrings(meshOf(site, 100, plane), false));
        VERIFY_SAYS(refusal("other.dtm", surpacDtm(sloping, false)), "do not belong together");
        VERIFY_SAYS(refusal("a.laz", lasOf(forest(2), 129)), "laszip -i a.laz -o a.las");
        VERIFY_SAYS(refusal("a.00t", "\x01\x02\x03"), "not terrain that RigRoute reads", "LandXML");
        VERIFY_SAYS(refusal("a.dwg", "AC1027"), "DXF");
        VERIFY_SAYS(refusal("flat.dxf", dxfOf(dxfFaces(meshOf(site, 50, [](Point) { return 0; })))),
                    "no heights");
        VERIFY_SAYS(refusal("a.csv", "x,y,z\n1,2,3\n4,5,6\n7,5,8,5,9\n"), "line 4", "comma");
        VERIFY_SAYS(refusal("huge.las", lasOf(forest(2), 1).replace(107, 4, "\0\0\0\x10", 4)),
                    "40 million points");
    }

    void contoursComeFromAnyLayerWithHeightsInZOrAField()
    {
        QByteArray table = "WKT,fid_1,Cota,length\n";
        int number = 0;
        for (const Polyline& line : coneContours()) {
            table += "\"LINESTRING (" + rowsOf("%1 %2,", line).chopped(1) +
                     fill(")\",%1,%2,%3\n", ++number, line[0].z, 1000 - line[0].z).toUtf8();
        }
        const QString text = m_files.write("contours.csv", table);
        const QString unnamed = m_files.write("unnamed.csv", QByteArray(table).replace("Cota,length", "a,b"));
        VERIFY_SAYS(thrownBy<InputError>([&] { Dem({{unnamed}}); }), "a and b", "--height-field");
        for (const TerrainSource& source :
             {TerrainSource{{text}},
              {.paths = {unnamed}, .heightField = "a"},
              {{m_files.translateVector(text, "field.shp",
                                        {"-select", "fid_1,Cota", "-a_srs", "EPSG:32611"})}},
              {{m_files.translateVector(text, "z.gpkg",
                                        {"-zfield", "Cota", "-select", "length", "-a_srs", "EPSG:32611"})}},
              {{m_files.translateVector(text, "degrees.geojson",
                                        {"-s_srs", "EPSG:32611", "-t_srs", "EPSG:4326"})}},
              {{m_files.write("contours.dxf", dxfOf(dxfContours(coneContours(), "0")))}}}) {
            VERIFY_NEAR(heightIn(Dem(source), {143, 120}), cone({143, 120}), 0.1);
        }
    }

    void arcsSplinesAndMirroredLinesOfADrawingAreFollowed()
    {
        // From the outside in: a circle seen from below, two half circles as bulges, and a square as a
        // spline.
        const QByteArray entities =
            dxfGroups("0 CIRCLE 10 -1100 20 1100 30 -550 40 100 230 -1") +
            dxfGroups("0 LWPOLYLINE 70 1 38 570 10 1040 20 1100 42 1 10 1160 20 1100 42 1") +
            dxfGroups("0 SPLINE 71 1 40 0 40 0 40 1 40 2 40 3 40 4 40 4") + dxfPoint(10, {1080, 1080, 590}) +
            dxfPoint(10, {1120, 1080, 590}) + dxfPoint(10, {1120, 1120, 590}) +
            dxfPoint(10, {1080, 1120, 590}) + dxfPoint(10, {1080, 1080, 590});
        const Dem dem({{m_files.write("curves.dxf", dxfOf(entities))}});
        VERIFY_NEAR(heightIn(dem, {1100, 1180}, {}), 560, 0.2);
        VERIFY_NEAR(heightIn(dem, {1100, 1060}, {}), 580, 0.2);
    }

    void theGroundIsChosenAmongTheLayersOfADrawing()
    {
        std::vector<Polyline> wires = coneContours();
        wires.resize(2);
        for (Polyline& wire : wires) {
            wire.front().z += 40;
        }
        const auto line = [](const QByteArray& layer, Vertex from, Vertex to) {
            const auto placed = [](Vertex at) {
                return Vertex{at.x + testOrigin.x, at.y + testOrigin.y, at.z};
            };
            return dxfGroups("0 LINE 8 " + layer) + dxfPoint(10, placed(from)) + dxfPoint(11, placed(to));
        };
        const QByteArray entities =
            dxfContours(coneContours(), "L1") + line("L1", {0, 0, 0}, {200, 200, 0}) +
            line("SPUR", {100, 30, cone({100, 30})}, {100, 20, cone({100, 20})}) +
            line("SHEET", {-50, 0, 0}, {300, 0, 0}) + line("DH", {120, 100, 590}, {125, 100, 400}) +
            dxfContours(wires, "L2") + line("Fence", {90, 20, 561}, {80, 20, 561}) +
            line("OLD", {110, 20, 560}, {120, 20, 559}) +
            dxfFaces(meshOf(
                         {{140, 110}, {150, 130}}, 10, [](Point) { return 585; }, testOrigin),
                     "SHED") +
            dxfGroups("0 TEXT 8 L1 1 595") + dxfPoint(10, {testOrigin.x + 143, testOrigin.y + 120, 9});
        const QString path = m_files.write(
            "plan.dxf", dxfOf(entities, dxfGroups("0 SECTION 2 TABLES 0 LAYER 2 OLD 70 1 0 ENDSEC")));
        const Dem dem({{path}});
        QCOMPARE(layersOf(dem), "L1 SPUR");
        VERIFY_NEAR(heightIn(dem, {143, 120}), cone({143, 120}), 0.1);
        VERIFY_SAYS(dem.warnings().join(' '), "from L1 and SPUR", "--layers", "exactly 0");

        const Dem chosen({.paths = {path}, .layers = "l1, sh*d"});
        QCOMPARE(layersOf(chosen), "L1 SHED");
        QCOMPARE(heightIn(chosen, {143, 120}), 585);
        VERIFY_SAYS(thrownBy<InputError>([&] { Dem({.paths = {path}, .layers = "TOPO"}); }),
                    "no layer \"TOPO\"", "SPUR");
    }

    void aFileIsJudgedByItsValues()
    {
        const auto unit = [](const char* code) {
            return dxfGroups(QByteArray("0 SECTION 2 HEADER 9 $INSUNITS 70 ") + code + " 0 ENDSEC");
        };
        const Dem inches({{m_files.write("inches.dxf", dxfOf(dxfFaces(sloping), unit("1")))}});
        VERIFY_NEAR(heightIn(inches, {50, 50}), plane({50, 50}), 0.01);
        VERIFY_SAYS(inches.warnings().join(' '), "inches");

        const Mesh large = meshOf(
            {{0, 0}, {2e5, 2e5}}, 1e5, [](Point at) { return 1000 * plane(at * 0.001); }, testOrigin * 1000);
        VERIFY_NEAR(heightIn(Dem({{m_files.write("mm.dxf", dxfOf(dxfFaces(large), unit("4")))}}), {50, 50}),
                    plane({50, 50}), 0.01);

        m_files.write("local.prj", Crs::longitudeLatitude().wkt().toUtf8());
        const Dem local({{m_files.write("local.obj", objOf(sloping))}});
        QVERIFY(local.crs().isLocal());
        VERIFY_SAYS(local.warnings().join(' '), "degrees", "local grid");

        Mesh graphics = meshOf(site, 50, plane);
        for (Vertex& vertex : graphics.vertices) {
            vertex = {vertex.x, vertex.z, -vertex.y};
        }
        VERIFY_NEAR(heightIn(Dem({{m_files.write("y.obj", objOf(graphics))}}), {50, 80}, {}), plane({50, 80}),
                    0.01);
    }

    void aDeclaredSystemAndUnitAreKept()
    {
        const Dem las({{m_files.write("a.las", lasOf(forest(2), 1, {{3072, 32'611}, {4099, 9003}}))}});
        QCOMPARE(las.crs().code(), "EPSG:32611");
        VERIFY_NEAR(heightIn(las, {50, 50}), plane({50, 50}) * 1200 / 3937, 0.01);

        const QByteArray feet =
            "<Units><Imperial linearUnit='USSurveyFoot'/></Units><CoordinateSystem epsgCode='2227'/>";
        const Dem xml({{m_files.write("a.xml", landXmlOf(sloping, feet))}});
        QCOMPARE(xml.crs().code(), "EPSG:2227");
        QVERIFY(!xml.isHeightUnitAssumed());
        QCOMPARE(xml.metresPerHeight(), 1200.0 / 3937);
    }

    void waterInACloudIsNamed()
    {
        std::vector<std::pair<Vertex, int>> points = forest(2);
        points[1].second = 9;
        VERIFY_SAYS(Dem({{m_files.write("wet.las", lasOf(points, 1))}}).warnings().join(' '),
                    "1 point classed as water");
    }

    void aStringOfScannedPointsIsNoBreakline()
    {
        const QByteArray strings =
            "scan,,,\n0,0,0,0,0,0,0\n" + rowsOf("1,%2,%1,%3,\n", cloud(cone)) + "0,0,0,0,END\n";
        const Dem dem({{m_files.write("scan.str", strings)}});
        VERIFY_NEAR(heightIn(dem, {143, 120}), cone({143, 120}), 0.5);
        VERIFY_SAYS(dem.warnings().join(' '), "not as breaklines");
    }

    void theSmallerSurveyLiesOnTopInAnyOrder()
    {
        const QString regional = m_files.writeRaster("regional.tif", level);
        const QString pit = m_files.write(
            "pit.obj", objOf(meshOf({{100, 100}, {300, 300}}, 200, [](Point) { return 60; }, testOrigin)));
        const QString wide = m_files.write(
            "wide.obj", objOf(meshOf({{0, 0}, {2000, 2000}}, 1000, [](Point) { return 80; }, testOrigin)));
        for (const QStringList& paths : {QStringList{regional, pit, wide}, {wide, pit, regional}}) {
            const Dem dem({paths});
            QCOMPARE(dem.crs().code(), "EPSG:32611");
            QCOMPARE(heightIn(dem, {200, 200}), 60);
            QCOMPARE(heightIn(dem, {400, 200}), 100);
            QCOMPARE(heightIn(dem, {1500, 200}), 80);
        }
    }

    void filesOfOneGroundAreTriangulatedTogether()
    {
        Polyline west = cloud();
        Polyline east = west;
        std::erase_if(west, [](const Vertex& at) { return at.x > testOrigin.x + 95; });
        std::erase_if(east, [](const Vertex& at) { return at.x < testOrigin.x + 105; });
        const Dem sheets({{m_files.write("w.xyz", rowsOf("%1 %2 %3\n", west)),
                           m_files.write("e.xyz", rowsOf("%1 %2 %3\n", east))}});
        VERIFY_NEAR(heightIn(sheets, {100, 100}), plane({100, 100}), 0.01);

        const QString contours = m_files.write("c.dxf", dxfOf(dxfContours(coneContours(), "0")));
        const QString spots =
            m_files.write("s.xyz", "500100 4000100 600\n500030 4000100 565\n500100 4000170 565\n");
        const Dem joined({{contours, spots}});
        VERIFY_NEAR(heightIn(joined, {100, 100}), 600, 0.5);
        VERIFY_NEAR(heightIn(joined, {70, 130}), cone({70, 130}), 0.1);
    }

    void aSurveyThatChangesAPartReplacesTheOldContours()
    {
        const QString old = writeContours("old.dxf", slopeContours({{0, 0}, {400, 400}}));
        for (const double depth : {40.0, 10.0, -10.0}) {
            const QString survey =
                writeContours(fill("survey%1.dxf", depth),
                              slopeContours({{55, 50}, {355, 350}}, {{160, 160}, {240, 240}}, depth));
            for (const QStringList& paths : {QStringList{old, survey}, {survey, old}}) {
                const Dem dem({paths});
                VERIFY_NEAR(heightIn(dem, {200, 200}), 600 - depth, 0.1);
                VERIFY_NEAR(heightIn(dem, {20, 200}), 510, 0.1);
                VERIFY_SAYS(dem.warnings().join(' '), "old.dxf", fileName(survey), "not joined");
            }
        }
    }

    void aChangedSurveyIsNotJoinedByWayOfAnotherSheet()
    {
        const Dem dem({{writeContours("west.dxf", slopeContours({{0, 0}, {400, 400}})),
                        writeContours("east.dxf", slopeContours({{410, 0}, {800, 400}})),
                        writeContours("across.dxf", slopeContours({{205, 100}, {425, 300}},
                                                                  {{220, 120}, {380, 280}}, 40))}});
        VERIFY_NEAR(heightIn(dem, {300, 200}), 610, 0.1);
        VERIFY_NEAR(heightIn(dem, {405, 30}), 702.5, 0.1);
    }

    void aSheetThatChangesTheStripItSharesIsNotJoined()
    {
        const Dem dem({{writeContours("first.dxf", slopeContours({{0, 0}, {600, 400}})),
                        writeContours("second.dxf", slopeContours({{525, 0}, {1005, 400}},
                                                                  {{530, 160}, {590, 240}}, 40))}});
        VERIFY_NEAR(heightIn(dem, {560, 200}), 740, 0.1);
    }

    void contoursThatAgreeGetNoWarning()
    {
        std::array<std::vector<Polyline>, 2> byLevel;
        std::array<std::vector<Polyline>, 2> bySide;
        for (const Polyline& line : slopeContours({{0, 0}, {400, 400}})) {
            byLevel[std::fmod(line[0].z, 10) == 0 ? 0 : 1].push_back(line);
            // The second sheet is the north-east corner, and the first is the L round it.
            const auto corner = std::ranges::find_if(line, [](const Vertex& at) {
                return at.x > testOrigin.x + 150 && at.y > testOrigin.y + 150;
            });
            bySide[0].emplace_back(line.begin(), corner);
            if (corner != line.end()) {
                bySide[1].emplace_back(corner, line.end());
            }
        }
        for (const auto& [one, other] : {byLevel, bySide}) {
            const Dem dem({{writeContours("one.dxf", one), writeContours("other.dxf", other)}});
            VERIFY_NEAR(heightIn(dem, {203, 200}), 601.5, 0.1);
            QCOMPARE(dem.warnings(), QStringList());
        }
    }

    void shapesThatAreMixedThoughTheyDifferGetAWarning()
    {
        const std::vector<Polyline> old = slopeContours({{0, 0}, {400, 400}});
        const QString spots = m_files.write("spots.xyz", "500055 4000050 527.5\n500355 4000060 677.5\n"
                                                         "500345 4000350 672.5\n500065 4000340 532.5\n"
                                                         "500205 4000200 570\n");
        const Dem files({{writeContours("map.dxf", old), spots}});
        QCOMPARE(files.tiles().size(), 1);
        VERIFY_SAYS(files.warnings().join(' '), "spots.xyz", "map.dxf", "500205, 4000200");

        const QByteArray entities =
            dxfContours(old, "2019") +
            dxfContours(slopeContours({{55, 50}, {355, 350}}, {{160, 160}, {240, 240}}, 40), "2026");
        VERIFY_SAYS(Dem({{m_files.write("years.dxf", dxfOf(entities))}}).warnings().join(' '), "2019", "2026",
                    "differ", "--layers");
    }

    void aLatticeOfPointsLiesOverALargerDemThoughThatIsFiner()
    {
        const QString regional = m_files.writeRaster("finer.tif", level);
        const QString pit = writeLattice("pit.xyz", {{100, 100}, {300, 300}}, 60);
        for (const QStringList& paths : {QStringList{regional, pit}, {pit, regional}}) {
            const Dem dem({paths});
            QCOMPARE(heightIn(dem, {200, 200}), 60);
            QCOMPARE(heightIn(dem, {400, 200}), 100);
            QCOMPARE(dem.doubtsAboutSystems(), QStringList());
        }
    }

    void sheetsOfALatticeAreAsLargeAsAllOfThem()
    {
        // Each is smaller than the raster, and the three are larger.
        const Dem dem(
            {{writeLattice("1.xyz", {{0, 0}, {780, 800}}, 60),
              writeLattice("2.xyz", {{800, 0}, {1580, 800}}, 60),
              writeLattice("3.xyz", {{1600, 0}, {2380, 800}}, 60), m_files.writeRaster("drone.tif", level),
              writeLattice("4.xyz", {{100, 100}, {300, 300}}, 40)}});
        QCOMPARE(heightIn(dem, {500, 200}), 100);
        QCOMPARE(heightIn(dem, {1500, 200}), 60);
        QCOMPARE(heightIn(dem, {200, 200}), 40);
    }

    void aLatticeFarFromTheRestGetsAWarning()
    {
        const Dem dem({{m_files.writeRaster("near.tif", level),
                        writeLattice("far.xyz", {{-490'000, 100}, {-489'800, 300}}, 60)}});
        VERIFY_SAYS(dem.doubtsAboutSystems().join(' '), "far.xyz", "far from the rest");
    }

    void aSurfaceIsGriddedAgainOnlyOnceItHasChanged()
    {
        const TerrainSource source{{m_files.write("kept.obj", objOf(sloping))}};
        const Dem first(source);
        QCOMPARE(Dem(source).tiles()[0].values, first.tiles()[0].values);
        m_files.write("kept.obj", objOf(meshOf(site, 100, level, testOrigin)));
        QCOMPARE(heightIn(Dem(source), {50, 50}), 100);
    }

    void holesAreToldFromTerrain()
    {
        QVERIFY(holdsTerrain(m_files.write("a.dxf", dxfOf(dxfContours(coneContours(), "0")))));
        QVERIFY(!holdsTerrain(m_files.write(
            "b.dxf", dxfOf(dxfGroups("0 LINE") + dxfPoint(10, {1, 2, 300}) + dxfPoint(11, {9, 8, 200})))));
        QVERIFY(!holdsTerrain(m_files.smallProject().collars.path));
    }

    void aLargeExportOfHolesIsNoTerrain_data()
    {
        QTest::addColumn<QString>("suffix");
        for (const char* suffix : {"csv", "shp", "gpkg", "geojson"}) {
            QTest::newRow(suffix) << suffix;
        }
    }

    void aLargeExportOfHolesIsNoTerrain()
    {
        QFETCH(QString, suffix);
        const auto isTerrain = [&](const QString& name, const QByteArray& table) {
            const QString text = m_files.write(name + ".csv", table);
            return holdsTerrain(
                suffix == "csv" ? text
                                : m_files.translateVector(text, name + '.' + suffix,
                                                          {"-oo", "X_POSSIBLE_NAMES=x", "-oo",
                                                           "Y_POSSIBLE_NAMES=y", "-a_srs", "EPSG:32611"}));
        };
        const QString remarks = (',' + QString(250, 'a')).repeated(6);
        QVERIFY(!isTerrain("wide", "name,x,y,z,a,b,c,d,e,f\n" +
                                       rowsOf("P%4,%1,%2,%3" + remarks + '\n', manyPoints(4000))));
        const QByteArray rows = rowsOf("%4,%1,%2,%3,150\n", manyPoints(21'000));
        QVERIFY(!isTerrain("long", "HOLEID,x,y,z,n\n" + rows));
        QVERIFY(!isTerrain("deep", "name,x,y,z,max_depth\n" + rows));
        QVERIFY(isTerrain("spots", "point,x,y,z,code\n" + rows));
    }

    void aLargeDrawingIsJudgedByWhatIsDrawn()
    {
        QByteArray traces;
        QByteArray pieces;
        QByteArray circles;
        for (const Vertex& at : manyPoints(11'000)) {
            const QByteArray start = dxfGroups("0 LINE") + dxfPoint(10, at);
            traces += start + dxfPoint(11, {at.x + 50, at.y, at.z - 100});
            pieces += start + dxfPoint(11, {at.x, at.y + 10, at.z});
        }
        for (const Vertex& at : manyPoints(500)) {
            circles += dxfGroups("0 CIRCLE 40 2") + dxfPoint(10, at);
        }
        const QByteArray notes = dxfGroups("0 TEXT 1 " + QByteArray(250, 'a')).repeated(21'000);
        QVERIFY(!holdsTerrain(m_files.write("traces.dxf", dxfOf(traces + notes))));
        QVERIFY(!holdsTerrain(m_files.write("circles.dxf", dxfOf(circles))));
        QVERIFY(holdsTerrain(m_files.write("pieces.dxf", dxfOf(pieces + notes))));
    }

    void largeTerrainIsTerrainEvenIfItNeedsMending()
    {
        const QByteArray rows = rowsOf("%1,%2,%3\n", manyPoints(21'000)).repeated(14);
        QVERIFY(holdsTerrain(m_files.write("bare.csv", rows)));
        QVERIFY(holdsTerrain(m_files.write("titled.csv", "Ground round the holes\nx,y,z\n" + rows)));
        QVERIFY(holdsTerrain(m_files.write("slip.csv", "x,y,z\n1,2,3\n4,5,6\n7,5,8,5,9\n" + rows)));
        QByteArray table = "WKT,a,b\n";
        for (const Polyline& line : slopeContours({{0, 0}, {4400, 4400}})) {
            table += "\"LINESTRING (" + rowsOf("%1 %2,", line).chopped(1) +
                     fill(")\",%1,%1\n", line[0].z).toUtf8();
        }
        const QString fields = m_files.write("fields.csv", table);
        QVERIFY(holdsTerrain(fields));
        QVERIFY(holdsTerrain(m_files.translateVector(fields, "fields.geojson", {"-select", "a,b"})));
    }

private:
    QString writeContours(const QString& name, const std::vector<Polyline>& lines) const
    {
        return m_files.write(name, dxfOf(dxfContours(lines, "0")));
    }

    /// Level, with points 20 m apart.
    QString writeLattice(const QString& name, const Box& area, double height) const
    {
        const Mesh mesh = meshOf(area, 20, [height](Point) { return height; }, testOrigin);
        return m_files.write(name, rowsOf("%1 %2 %3\n", mesh.vertices));
    }

    QString refusal(const QString& name, const QByteArray& bytes) const
    {
        return thrownBy<InputError>([&] { Dem({{m_files.write(name, bytes)}}); });
    }

    Sandbox m_files;
};

QTEST_GUILESS_MAIN(SurfaceFilesTest)
#include "SurfaceFilesTest.moc"
