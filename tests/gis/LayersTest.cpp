#include "gis/export/QgisStyle.h"
#include "gis/shapes/ConstraintFile.h"
#include "gis/tables/TableFile.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

using namespace rigroute;

namespace {

/// An entity of a DXF file. Its codes and values are parted by "|".
QString entity(const QString& type, const QString& layer, const QString& pairs)
{
    return fill("0|%1|8|%2|%3|", type, layer, pairs);
}

QString place(double x, double y, double z = 0, int code = 10)
{
    return fill("%1|%2|%3|%4|%5|%6", code, x, code + 10, y, code + 20, z);
}

QString line(const QString& layer, std::array<double, 3> from, std::array<double, 3> to)
{
    return entity("LINE", layer, place(from[0], from[1], from[2]) + '|' + place(to[0], to[1], to[2], 11));
}

QString label(const QString& text, double x, double y)
{
    return entity("TEXT", "Text", place(x, y) + "|40|1|1|" + text);
}

QString closedPolyline(const Line& corners)
{
    QString pairs = fill("90|%1|70|1", corners.size());
    for (const Point corner : corners) {
        pairs += fill("|10|%1|20|%2", corner.x, corner.y);
    }
    return entity("LWPOLYLINE", "0", pairs);
}

QString placemark(const QString& name, const QString& data = "Depth")
{
    return fill(
        R"(<Placemark><name>%1</name><ExtendedData><Data name="%2"><value>80</value></Data></ExtendedData>)"
        "<Point><coordinates>-117,36.1</coordinates></Point></Placemark>",
        name, data);
}

QString folder(const QString& name, const QString& content)
{
    return fill("<Folder><name>%1</name>%2</Folder>", name, content);
}

QString idsOf(const CollarTable& table)
{
    QStringList ids;
    for (const Collar& collar : table.collars) {
        ids.append(collar.id);
    }
    return ids.join(' ');
}

/// A line from west to east at `y`, as a quoted cell.
QString wayAt(int y)
{
    return fill("\"LINESTRING(0 %1,100 %1)\"", y);
}

QList<double> northingsOf(const std::vector<Line>& lines)
{
    QList<double> northings;
    for (const Line& way : lines) {
        northings.append(way.front().y);
    }
    return northings;
}

} // namespace

/// Holes and constraints in the files of GIS and CAD programs.
class LayersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { m_warnings.clear(); }

    void aShapefileWithoutItsCodePageIsReadLikeText()
    {
        const auto shapefile = [this](const QString& name, const QString& id, const QString& encoding) {
            const QString csv = m_files.write(name + ".csv", fill("hole,x,y\n%1,1,2\n", id).toUtf8());
            return m_files.translateVector(csv, name + ".shp", {"-lco", "ENCODING=" + encoding});
        };
        const QString russian = shapefile("ru", "Разведка", "CP1251");
        QCOMPARE(idsOf(collarsIn(russian)), "Разведка");
        QVERIFY(collarsIn(russian).warnings.isEmpty());
        QVERIFY(QFile::remove(m_files.path("ru.cpg")));
        QCOMPARE(idsOf(collarsIn(russian)), "Разведка");
        VERIFY_SAYS(collarsIn(russian).warnings.join(' '), "ru.shp was read as Windows-1251");

        // The mark in the header that most programs write, whatever the text.
        constexpr int languageByte = 29;
        QByteArray marked = contentsOf(m_files.path("ru.dbf"));
        marked[languageByte] = 87;
        m_files.write("ru.dbf", marked);
        QCOMPARE(idsOf(collarsIn(russian)), "Разведка");

        const QString czech = shapefile("cz", "Příbram", "CP1250");
        m_files.write("cz.cpg", "1252");
        QCOMPARE(idsOf(collarsIn(czech, {.encoding = "Windows-1250"})), "Příbram");
    }

    void likeFoldersOfKmlAreOneTable()
    {
        const QString track = "<Placemark><name>Track</name><LineString><coordinates>-117,36 -117,37"
                              "</coordinates></LineString></Placemark>";
        const QString path = m_files.write(
            "plan.kml",
            fill(R"(<kml xmlns="http://www.opengis.net/kml/2.2"><Document>%1</Document></kml>)",
                 folder("East holes", placemark("E1") + track + folder("Infill", placemark("E2"))) +
                     folder("Photos", placemark("Gate", "Taken")) + folder("West", placemark("W1", "depth")))
                .toUtf8());
        const CollarTable table = collarsIn(path);
        QCOMPARE(idsOf(table), "E1 E2 W1");
        QCOMPARE(table.collars[2].depth, 80);
        VERIFY_SAYS(table.warnings.join('\n'), "folder Photos were passed over",
                    "1 placemark that is no point");
        QCOMPARE(idsOf(collarsIn(path, {.sheet = "west"})), "W1");
        QCOMPARE(idsOf(collarsIn(path, {.sheet = "all"})), "E1 E2 Gate W1");
    }

    void aLineGivesTheCollarDepthDipAndAzimuth()
    {
        // The first is drawn from its toe, and the second in two intervals. Each has a mark at one end.
        const CollarTable table = collarsIn(dxf(
            line("Design", {70, 100, 460}, {100, 100, 500}) + entity("POINT", "Design", place(70, 100, 460)) +
            line("Design", {300, 100, 480}, {300, 100, 400}) +
            line("Design", {300, 100, 510}, {300, 100, 480}) +
            entity("CIRCLE", "Rings", place(300, 100) + "|40|2") + line("Ramp", {0, 0, 500}, {200, 0, 480}) +
            entity("POINT", "Spot heights", place(102, 102, 500)) + label("50 m", 100, 100.5) +
            label("P1", 102, 102) + label("P2", 303, 99) + label("Sheet 1", 900, 900)));
        QCOMPARE(idsOf(table), "P1 P2");
        const Collar& first = table.collars[0];
        QCOMPARE(first.at, Point(100, 100));
        QCOMPARE(first.z, 500);
        QCOMPARE(first.depth, 50);
        VERIFY_NEAR(*first.dip, -53.13, 0.001);
        QCOMPARE(first.azimuth, 270);
        QCOMPARE(table.collars[1].depth, 110);
        VERIFY_SAYS(table.warnings.join('\n'), "2 lines", "layer Spot heights was passed over");
    }

    void labelsOfAClosePatternGoToTheirOwnHoles()
    {
        // Each label is nearer to the next hole than to its own.
        QString entities;
        for (int hole = 0; hole < 9; ++hole) {
            const auto [row, column] = std::div(hole, 3);
            entities += entity("CIRCLE", "0", place(3 * column, 3 * row) + "|40|0.2") +
                        entity("POINT", "0", place(3 * column, 3 * row)) +
                        label(QString::number(101 + hole), 3 * column + 2, 3 * row + 0.5);
        }
        const CollarTable table = collarsIn(dxf(entities));
        QCOMPARE(idsOf(table), "101 102 103 104 105 106 107 108 109");
        VERIFY_NEAR(distance(*table.collars[5].at, {6, 3}), 0, 1e-6);
    }

    void aBlockGivesItsAttributes()
    {
        const auto insert = [](const QString& id, double x) {
            return entity("INSERT", "0", "66|1|2|Mark|" + place(x, 50)) +
                   entity("ATTRIB", "0", place(x, 51) + "|40|1|2|HOLEID|1|" + id) +
                   entity("ATTRIB", "0", place(x, 49) + "|40|1|2|DEPTH|1|75.5") + "0|SEQEND|";
        };
        const CollarTable table =
            collarsIn(dxf(insert("Ю-1", 10) + insert(R"(\U+042E-2)", 40), line("0", {-1, 0, 0}, {1, 0, 0})));
        QCOMPARE(idsOf(table), "Ю-1 Ю-2");
        QCOMPARE(table.collars[1].at, Point(40, 50));
        QCOMPARE(table.collars[1].depth, 75.5);
    }

    void aDrawingInsideOneBlockIsOpened()
    {
        const QString holes = line("0", {10, 0, 90}, {10, 0, 0}) + line("0", {60, 0, 90}, {60, 0, 20});
        const CollarTable table = collarsIn(dxf(entity("INSERT", "0", "2|Mark|" + place(1000, 0)), holes));
        QCOMPARE(table.collars.size(), 2);
        QCOMPARE(table.collars[1].at, Point(1060, 0));
    }

    void aCopyOfALineIsNoHoleButABranchIs()
    {
        const QString upper = line("0", {0, 0, 90}, {0, 0, 50});
        const QString lower = line("0", {0, 0, 50}, {0, 0, 0}) + line("0", {0, 0, 50}, {30, 0, 10});
        // Some programs pad their lines.
        const CollarTable table = collarsIn(dxf(QString(upper + upper + lower).replace("|", "  |")));
        QCOMPARE(table.collars.size(), 2);
        QCOMPARE(table.collars[0].depth, 90);
        QCOMPARE(table.collars[1].depth, 50);
    }

    void aDrawingOfLevelLinesIsRefused()
    {
        VERIFY_SAYS(thrownBy<InputError>([&] { readTable(dxf(line("Holes", {0, 0, 0}, {50, 0, 0}))); }),
                    "drawing.dxf has no holes", "3D line");
    }

    void aClosedLineIsAnAreaUnlessItIsRoundTheSites()
    {
        const QString triangle = line("0", {600, 600, 0}, {700, 600, 0}) +
                                 line("0", {600, 700, 0}, {700, 600, 0}) +
                                 line("0", {600, 700, 0}, {600, 600, 0});
        const Constraints found = constraintsOf(
            {.noGo = {dxf(closedPolyline({{200, 200}, {300, 200}, {300, 300}, {200, 300}}) + triangle +
                          closedPolyline({{50, 50}, {850, 50}, {850, 950}, {50, 950}}) +
                          label("Sacred site", 500, 500))},
             .noGoBuffer = 5});
        QVERIFY(found.isNoGo({250, 250}));
        QVERIFY(found.isNoGo({620, 620}));
        QVERIFY(found.isNoGo({50, 500}));
        QVERIFY(!found.isNoGo({500, 500}));
        VERIFY_SAYS(m_warnings.join('\n'), "inside 2 closed lines", "taken as a fence");
    }

    void aLakeIsNoGoButTheRiverThatFeedsItIsNot()
    {
        const QString water =
            table("WKT\n\"POLYGON((0 490,400 490,400 300,700 300,700 700,400 700,400 515,0 515,0 490))\"\n"
                  "\"LINESTRING(100 100,140 100,140 140,100 140,100 100)\"");
        const Constraints found = constraintsOf(
            {.existingRoads = {table("WKT\n\"LINESTRING(600 0,600 1000)\"")}, .watercourses = {water}});
        QVERIFY(found.isNoGo({500, 500}));
        QVERIFY(found.isNoGo({698, 302}));
        QVERIFY(found.isNoGo({120, 120}));
        QVERIFY(!found.touchesNoGo({200, 400}, {200, 600}));
        QVERIFY(!found.touchesNoGo({600, 0}, {600, 1000}));
        VERIFY_SAYS(m_warnings.join(' '), "2 lakes");
    }

    void aShoreBetweenTheSitesIsNoFence()
    {
        const QString shore = table("WKT\n\"LINESTRING(110 110,890 110,890 840,110 840,110 110)\"");
        QVERIFY(constraintsOf({.watercourses = {shore}}).isNoGo({500, 500}));
    }

    void onlyWaysThatARigCanUseAreRoads_data()
    {
        QTest::addColumn<QString>("columns");
        QTest::addColumn<QStringList>("roads");
        QTest::addColumn<QStringList>("others");
        QTest::newRow("tags") << "highway,tunnel,railway"
                              << QStringList{"track,,", "service,building_passage,", ",,"}
                              << QStringList{"path,,", "proposed,,", "primary,yes,", ",,rail"};
        QTest::newRow("packed") << "osm_id,highway,other_tags"
                                << QStringList{R"(1,path,"""motor_vehicle""=>""yes""")"}
                                << QStringList{R"(2,trunk,"""lit""=>""no"",""tunnel""=>""yes""")", "3,,"};
        QTest::newRow("Geofabrik") << "osm_id,fclass,tunnel"
                                   << QStringList{"1,track_grade3,F", "2,living_street,F"}
                                   << QStringList{"3,steps,F", "4,secondary,T", "5,rail,F", "6,river,F"};
        QTest::newRow("a mine's own")
            << "HIGHWAY,FCLASS,ROUTE" << QStringList{"A87,,", ",haul,", ",,R12"} << QStringList{};
    }

    void onlyWaysThatARigCanUseAreRoads()
    {
        QFETCH(QString, columns);
        QFETCH(QStringList, roads);
        QFETCH(QStringList, others);
        QString text = "WKT," + columns;
        for (const QString& tags : roads + others) {
            text += '\n' + wayAt(roads.contains(tags) ? 10 : 20) + ',' + tags;
        }
        QCOMPARE(northingsOf(constraintsOf({.existingRoads = {table(text)}}).existingRoads),
                 QList<double>(roads.size(), 10));
        QCOMPARE(m_warnings.filter("passed over").size(), others.isEmpty() ? 0 : 1);
    }

    void anExtractGivesItsRoadsAndItsWaterApart()
    {
        // As an editor saves it, with falling ids below 0. Way n has n + 1 nodes.
        const QStringList tags{"highway track", "barrier fence", "waterway stream", "railway rail"};
        QString nodes;
        QString ways;
        for (int way = 1, id = 0; const QString& tag : tags) {
            ways += fill(R"(<way id="-%1">)", way);
            for (int node = 0; node <= way; ++node) {
                nodes += fill(R"(<node id="%1" lon="-117.00%2" lat="36.15%3"/>)", --id, node, way);
                ways += fill(R"(<nd ref="%1"/>)", id);
            }
            ways += fill(R"(<tag k="%1" v="%2"/></way>)", tag.section(' ', 0, 0), tag.section(' ', 1));
            ++way;
        }
        const QString path =
            m_files.write("area.osm", fill(R"(<osm version="0.6">%1%2</osm>)", nodes, ways).toUtf8());
        const Crs utm = Crs::parse("EPSG:32611");
        const Box area = Box{testOrigin, testOrigin}.grown(2000);
        const Constraints found = readConstraints({.existingRoads = {path}, .watercourses = {path}}, {utm, 1},
                                                  utm, {area, {testOrigin}}, m_warnings);
        QCOMPARE(found.existingRoads.size(), 1);
        QCOMPARE(found.existingRoads[0].size(), 2);
        QCOMPARE(found.watercourses.size(), 1);
        QCOMPARE(found.watercourses[0].size(), 4);
        VERIFY_SAYS(m_warnings.first(), "area.osm", "barrier=fence (1)", "railway=rail (1)");
    }

    void qgisLabelsPointsWithTheirIds()
    {
        const Layer stops{.shape = Layer::Shape::Points,
                          .fields = {{"crew", Layer::Type::Integer}, {"site_id", Layer::Type::Text}}};
        VERIFY_SAYS(qgisStyle(stops), R"(fieldName="site_id")");
    }

private:
    static CollarTable collarsIn(const QString& path, const TableFormat& format = {})
    {
        return CollarTable::read(std::make_shared<Table>(readTable(path, format, collarLikeness)), {});
    }

    /// It has one block, which is called Mark.
    QString dxf(const QString& entities, const QString& block = {}) const
    {
        const QString pairs = "0|SECTION|2|HEADER|0|ENDSEC|0|SECTION|2|BLOCKS|0|BLOCK|2|Mark|" + block +
                              "0|ENDBLK|0|ENDSEC|0|SECTION|2|ENTITIES|" + entities + "0|ENDSEC|0|EOF|";
        return m_files.write("drawing.dxf", pairs.toUtf8().replace('|', '\n'));
    }

    /// A CSV file. GDAL reads none with a single column.
    QString table(QString text)
    {
        return m_files.write(fill("shapes%1.csv", ++m_count),
                             text.replace('\n', ",note\n").toUtf8() + ",note\n");
    }

    /// On a local grid, where the sites lie between 100 and 900 m each way.
    Constraints constraintsOf(const ConstraintSources& sources)
    {
        return readConstraints(sources, {}, {},
                               {{{0, 0}, {1000, 1000}}, {{100, 100}, {500, 850}, {900, 900}}}, m_warnings);
    }

    Sandbox m_files;
    QStringList m_warnings;
    int m_count = 0;
};

QTEST_GUILESS_MAIN(LayersTest)
#include "LayersTest.moc"
