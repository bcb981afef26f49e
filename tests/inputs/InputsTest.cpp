#include "base/Limits.h"
#include "gis/tables/TableFile.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

#include <QStringEncoder>

#include <cpl_vsi.h>

using namespace rigroute;
using namespace rigroute::drilling;

class InputsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theCollarTablesCodePageServesAFurtherTableThatIsNotUnicode()
    {
        const TableFormat collars{.encoding = "Windows-1250"};
        QCOMPARE(readFurtherTable(m_files.write("a.csv", "name,speed\nKub\xe1\xe8,4\n"), collars).cells(1)[0],
                 "Kubáč");
        QCOMPARE(readFurtherTable(m_files.write("b.csv", "name,speed\nKubáč,4\n"), collars).cells(1)[0],
                 "Kubáč");
    }
    void init() { m_project = m_files.smallProject(); }

    void aCleanTableGivesTheSamePlanInEveryForm()
    {
        const auto expected = planned(m_project);
        const QString csv = m_project.collars.path;
        const QString text = contentsOf(csv);
        const QStringList utm{"-a_srs", "EPSG:32611"};
        const QStringList degrees{"-s_srs", "EPSG:32611", "-t_srs", "EPSG:4326"};
        const QStringList sheet{"-nlt", "NONE", "-nln", "Holes"};
        const QString named = m_files.write("named.csv", contentsOf(csv).replace("hole,", "name,"));
        m_files.translateVector(m_files.write("assays.csv", "hole,from,to,au\nH1,0,1,2\n"), "book.xlsx",
                                {"-nlt", "NONE"});
        const QStringList forms{
            m_files.write("tabs.txt", QStringEncoder(QStringEncoder::Utf16, QStringEncoder::Flag::WriteBom)(
                                          QString(text).replace(',', '\t'))),
            m_files.write("german.csv",
                          QString(text).replace(',', ';').replace('.', ',').replace("\n", "\r\n").toLatin1()),
            m_files.write("pipes.txt",
                          "Plan 2027\n\n" + QString(text).replace(',', '|').toUtf8() + "Total|||9\n"),
            m_files.write("spaces.dat", QString(text).replace(',', "  ").toUtf8()),
            m_files.write("template.txt", "H0001,EPSG:32611\nH1000," +
                                              QString(text.trimmed()).replace("\n", "\nD,").toUtf8()),
            m_files.translateVector(csv, "book.xlsx", sheet + QStringList{"-update"}),
            m_files.translateVector(csv, "book.ods", sheet),
            m_files.translateVector(csv, "points.shp", utm),
            m_files.translateVector(csv, "points.gpkg", degrees),
            m_files.translateVector(csv, "points.geojson", degrees),
            m_files.translateVector(named, "points.kml", degrees),
            m_files.translateVector(named, "points.gpx",
                                    degrees +
                                        QStringList{"-dsco", "GPX_USE_EXTENSIONS=YES", "-nlt", "POINT"})};
        for (const QString& path : forms) {
            m_project.collars.path = path;
            const auto result = planned(m_project);
            QVERIFY2(result->sites == expected->sites, qPrintable(path));
            QCOMPARE(result->front.points(), expected->front.points());
        }
    }

    void holesInFeetOrAnotherCrsLandOnTheSameGround()
    {
        m_project.rigs = 1;
        const auto siteOf = [this](const QByteArray& csv) {
            m_project.collars.path = m_files.write("other.csv", csv);
            return planned(m_project)->sites[1];
        };
        const Site feet = siteOf("hole,x (ft),y (ft),depth (ft)\nCAMP,1641000,13124000,1000\n");
        VERIFY_NEAR(distance(feet.at, {500'176.8, 4'000'195.2}), 0, 0.001);
        QCOMPARE(feet.depth, 304'800);
        // On the zone's central meridian, where 36.15 degrees north is 4,000,586 m.
        VERIFY_NEAR(distance(siteOf("hole,lat,lon,depth\nCAMP,36°09'00\"N,116°59'59.999\"W,10\n").at,
                             {500'000, 4'000'586}),
                    0, 1);
    }

    void aLocalGridNeedsNoCrs()
    {
        const auto expected = planned(m_project);
        m_project.terrain.paths = {m_files.writeRaster("local.tif", hills, {.crs = ""})};
        const auto result = planned(m_project);
        QCOMPARE(result->front.points(), expected->front.points());
        VERIFY_SAYS(result->warnings.join(""), "local.tif names no coordinate system");
    }

    void badRowsAreRefusedByNameOrLeftOutWithAWord()
    {
        m_project.terrain.paths = {m_files.writeRaster(
            "lake.tif", [](Point at) { return distance(at, {900, 300}) < 100 ? -9999 : hills(at); })};
        useHoles({"CAMP 200 200", "A 300 300 100", "FAR 5000 300 100", "WET 900 300 100", "UP 400 400 -1",
                  "A 500 500 100", "BLANK 600 600", "B 700 700 100"});
        const QStringList named{"holes.csv",
                                "row 4 (FAR) lies off the DEM lake.tif",
                                "row 5 (WET) lies where lake.tif has no height",
                                "row 6 (UP) has a negative",
                                "row 7 (A) repeats",
                                "row 8 (BLANK) has no depth"};
        VERIFY_SAYS(refusalOf(m_project), named + QStringList{"--skip-bad-rows", "--default-depth"});
        m_project.collars.skipsBadRows = true;
        VERIFY_SAYS(planned(m_project)->warnings.join(""), named + QStringList{"Left out"});
        QCOMPARE(planned(m_project)->sites.size(), 3);
        m_project.collars.defaultDepth = 75;
        QVERIFY(planned(m_project)->sites[2] == (Site{"BLANK", testOrigin + Point{600, 600}, 75'000}));
        VERIFY_SAYS(planned(m_project)->warnings.join(""), "75 m was given to BLANK");
    }

    void aHoleWithTheDefaultDepthMustLieInTheLease()
    {
        useHoles({"CAMP 100 100", "IN 500 500", "OUT 1000 1000"});
        m_project.constraints.lease = {
            m_files.writeShapes("lease.gpkg", {"POLYGON((300 300,800 300,800 800,300 800,300 300))"})};
        m_project.collars.defaultDepth = 80;
        VERIFY_SAYS(refusalOf(m_project), "row 4 (OUT) lies outside the lease");
        QVERIFY(!refusalOf(m_project).contains("CAMP"));
        DrillProject moved = m_project;
        moved.depot.id = "OUT";
        QVERIFY(!Inputs::isSameFor(m_project, moved));
    }

    void whatIsMissingIsNamed()
    {
        const auto with = [this](const std::function<void(DrillProject&)>& change) {
            DrillProject changed = m_project;
            change(changed);
            return refusalOf(changed);
        };
        const auto table = [&](const QByteArray& bytes) {
            return with([&](DrillProject& p) { p.collars.path = m_files.write("t.csv", bytes); });
        };
        VERIFY_SAYS(with([](DrillProject& p) { p.collars.path = "/no/such.csv"; }),
                    "/no/such.csv does not exist");
        VERIFY_SAYS(with([](DrillProject& p) { p.rigs = 9; }), "more rigs (9)", "(8)");
        VERIFY_SAYS(with([](DrillProject& p) { p.depot.id = "YARD"; }), "no row \"YARD\"");
        VERIFY_SAYS(with([](DrillProject& p) { p.depot = {.point = Point{1, 2}}; }),
                    "depot at 1, 2 lies off the DEM");
        VERIFY_SAYS(with([](DrillProject& p) { p.collars.crs = "EPSG:1"; }), "EPSG:1", "not a known");
        VERIFY_SAYS(table(""), "t.csv is empty");
        VERIFY_SAYS(table("hole,x,y,depth\n"), "t.csv has no");
        VERIFY_SAYS(table("hole,x,y\nCAMP,500200,4000200\n"), "no depth column", "hole, x and y");
        VERIFY_SAYS(table("hole,x,depth\nCAMP,500200,40\n"), "no y column");
    }

    void whereAllHolesMissTheLikelyCauseIsGiven()
    {
        for (const auto& [row, hint] : {std::pair{"4000300,500300", "x and y swapped"},
                                        {"1641400,13124300", "in feet"},
                                        {"-116.995,36.148", "longitude and latitude"},
                                        {"1040400,4017100", "UTM zone 10N"},
                                        {"5,5000", "right DEM"}}) {
            m_project.collars.path =
                m_files.write("t.csv", QByteArray("hole,x,y,depth\nCAMP,") + row + ",10\n");
            VERIFY_SAYS(refusalOf(m_project), "No row of t.csv lies on the DEM dem.tif", "CAMP", hint);
        }
    }

    void collarHeightsAreCheckedAgainstTheDem()
    {
        m_project.terrain.paths = {m_files.writeRaster("flat.tif", [](Point) { return 1000; })};
        const auto warningsWith = [this](double a, double b) {
            m_project.collars.path = m_files.write(
                "t.csv", fill("hole,x,y,rl,depth\nCAMP,500200,4000200,%1,0\nA,500300,4000300,%1,9\n"
                              "B,500400,4000200,%2,9\n",
                              a, b)
                             .toUtf8());
            return planned(m_project)->warnings;
        };
        QCOMPARE(warningsWith(1002, 997), QStringList());
        QCOMPARE(warningsWith(1030, 970).size(), 1);
        VERIFY_SAYS(warningsWith(1030, 970).join(""), "differ from the DEM by 30 m");
        VERIFY_SAYS(warningsWith(305, 304).join(""), "feet", "--height-unit");
        VERIFY_SAYS(warningsWith(1000, 1400).join(""), "row 4 (B) has a height");
    }

    void aCoarseDemIsWarnedOf()
    {
        QCOMPARE(planned(m_project)->warnings, QStringList());
        m_project.terrain.cellSize = 40;
        VERIFY_SAYS(planned(m_project)->warnings.join(""), "cells of 40 m", "--cell");
        m_project.terrain.paths = {
            m_files.writeRaster("srtm.tif", hills,
                                {.geotransform = {testOrigin.x, 100, 0, testOrigin.y + 1200, 0, -100},
                                 .columns = 12,
                                 .rows = 12})};
        VERIFY_SAYS(planned(m_project)->warnings.join(""), "srtm.tif is coarse", "100 m");
    }

    void whatPassesALimitIsRefused()
    {
        m_project.terrain.cellSize = 0.1;
        VERIFY_SAYS(refusalOf(m_project), "limit is 20 million", "--cell 0.5");
        m_project.terrain = {};
        QStringList rows{"CAMP 0 0 0"};
        while (rows.size() < 18) {
            rows.append(fill("H%1 %1 0 10", rows.size()));
        }
        useHoles(rows);
        m_project.algorithm = Algorithm::Exact;
        VERIFY_SAYS(refusalOf(m_project), "at most 16 holes", "has 17");
        while (rows.size() < limits::holes + 2) {
            rows.append(fill("H%1 %1 0 10", rows.size()));
        }
        useHoles(rows);
        VERIFY_SAYS(refusalOf(m_project), "limit is 5000");
        for (const auto& [name, limit] :
             {std::pair{"big.csv", limits::tableBytes}, {"big.geojson", limits::vectorTextBytes}}) {
            m_project.collars.path = m_files.write(name, "hole");
            QVERIFY(QFile::resize(m_project.collars.path, limit + 1));
            VERIFY_SAYS(refusalOf(m_project), name, "the limit for such a file");
        }
    }

    void aWorkbookThatUnpacksPastTheLimitIsRefused()
    {
        VSILFILE* member =
            VSIFOpenL(QString("/vsizip/" + m_files.path("bomb.xlsx") + "/xl/sheet.xml").toUtf8(), "wb");
        const QByteArray spaces(limits::megabyte, ' ');
        for (qint64 written = 0; written <= limits::workbookBytes; written += spaces.size()) {
            VSIFWriteL(spaces.data(), 1, spaces.size(), member);
        }
        VSIFCloseL(member);
        m_project.collars.path = m_files.path("bomb.xlsx");
        VERIFY_SAYS(refusalOf(m_project), "bomb.xlsx holds 81 MB");
    }

    void aTruncatedFileIsRefused()
    {
        const QString csv = m_project.collars.path;
        for (const auto& [name, part] : {std::pair{"cut.xlsx", "cut.xlsx"},
                                         {"cut.geojson", "cut.geojson"},
                                         {"a.shp", "a.shp"},
                                         {"b.shp", "b.dbf"},
                                         {"cut.gpkg", "cut.gpkg"}}) {
            m_project.collars.path = m_files.translateVector(csv, name, {"-a_srs", "EPSG:32611"});
            QVERIFY(QFile::resize(m_files.path(part), QFileInfo(m_files.path(part)).size() * 2 / 3));
            VERIFY_SAYS(refusalOf(m_project), name, "damaged");
        }
    }

private:
    void useHoles(const QStringList& rows)
    {
        m_project.collars.path = m_files.write("holes.csv", collarCsv(rows));
    }

    Sandbox m_files;
    DrillProject m_project;
};

QTEST_GUILESS_MAIN(InputsTest)
#include "InputsTest.moc"
