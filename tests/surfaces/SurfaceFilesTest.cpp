#include "gis/dem/GroundShapes.h"
#include "support/Checks.h"
#include "surfaces/SampleGround.h"

using namespace rigroute;
using namespace rigroute::sample;
using namespace rigroute::surfaces;

namespace {

std::vector<std::pair<Vertex, int>> forest(int groundClass)
{
    std::vector<std::pair<Vertex, int>> points;
    for (const Vertex& at : cloud()) {
        points.emplace_back(at, groundClass);
        points.emplace_back(Vertex{at.x + 0.1, at.y, at.z + 20}, groundClass == 2 ? 5 : 7);
    }
    return points;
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

private:
    QString refusal(const QString& name, const QByteArray& bytes) const
    {
        return thrownBy<InputError>([&] { Dem({{m_files.write(name, bytes)}}); });
    }

    Sandbox m_files;
};

QTEST_GUILESS_MAIN(SurfaceFilesTest)
#include "SurfaceFilesTest.moc"
