#include "collars/CollarTable.h"

#include "base/Limits.h"
#include "support/Checks.h"
#include "tables/DelimitedText.h"

#include <QStringEncoder>

using namespace rigroute;

namespace {

CollarTable read(const QByteArray& bytes, const CollarSource& source = {})
{
    return CollarTable::read(std::make_shared<Table>(parseDelimitedText(bytes, source.format, "collars.csv")),
                             source);
}

/// "id x y depth" for each row, joined by bars.
QString valuesOf(const CollarTable& table)
{
    QStringList rows;
    for (const Collar& collar : table.collars) {
        rows.append(fill("%1 %2 %3 %4", collar.id, collar.at.value_or(Point{}).x,
                         collar.at.value_or(Point{}).y, collar.depth.value_or(-1)));
    }
    return rows.join(" | ");
}

QString problemsOf(const CollarTable& table)
{
    return table.describe([](const Collar&, const Problem&) { return true; }).join('\n');
}

QByteArray encoded(const QString& text, const char* encoding, bool withMark = false)
{
    return QStringEncoder(encoding, withMark ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default)
        .encode(text);
}

const QString clean = "hole,x,y,depth\n007,612300.25,7812400.5,150.5\nB 2,612390,7812480,1200\n";
const QString cleanValues = "007 612300.25 7812400.5 150.5 | B 2 612390 7812480 1200";

} // namespace

class CollarTableTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyFormGivesTheSameHoles_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const auto add = [](const char* name, const QString& text) { QTest::newRow(name) << text.toUtf8(); };
        const auto with = [](const QString& from, const QString& to) {
            return QString(clean).replace(from, to);
        };
        add("commas", clean);
        add("semicolons", with(",", ";"));
        add("tabs", with(",", "\t"));
        add("pipes", with(",", " | "));
        add("Windows line ends", with("\n", "\r\n") + '\x1a');
        add("old Mac line ends", with("\n", "\r").chopped(1));
        add("trailing delimiters", with("\n", ",,\n"));
        add("Excel's hint", "sep=;\n" + with(",", ";"));
        add("spaces", "hole x y depth (m)\n007   612300.25 7812400.5  150.5\n\"B 2\" 612390 7812480 1200\n");
        add("aligned", "Hole ID   East       North      Total depth\n007       612300.25  7812400.5  "
                       "150.5\n\"B 2\"     612390     7812480    1200\n");
        add("decimal commas",
            "hole;x;y;depth\n007;612.300,25;7.812.400,5;150,5\nB 2;612.390;7.812.480;1.200\n");
        add("quoted thousands", "hole,x,y,depth\n=\"007\",\"612,300.25\",\"7,812,400.5\",150.5\nB "
                                "2,\"612,390\",\"7,812,480\",\"1,200\"\n");
        add("spaced thousands",
            "hole;x;y;depth\n007;612 300,25;7 812 400,5;150,5 m\nB 2;612 390;7 812 480;1 200 m\n");
        add("line breaks", "\"Hole\nID\",\"Easting\n(m)\",Northing,Note,Depth\n007,612300.25,7812400.5,\"a "
                           "\"\"b\"\",\nc\",150.5\nB 2,612390,7812480,12\" casing,1200\n");
        add("title, units and totals",
            "Drill plan, 2027\nBy: "
            "survey,,\n\nhole,x,y,depth\n,m,m,m\n007,612300.25,7812400.5,150.5\n,,,\nhole,x,y,depth\n"
            "B 2,612390,7812480,1200\nTotal,,,1350.5\n# 3\" rods\n");
        add("decoys", "No,Grid_Name,Hole_Type,Precollar_Depth,MGA_N,MGA_E,Local_East,Local_North,HoleID,"
                      "Water depth,Max_Depth\n"
                      "1,MGA,RC,20,7812400.5,612300.25,10,20,007,5,150.5\n2,MGA,RC,NA,7812480,612390,30,40,B "
                      "2,6,1200\n");
        add("a header in two rows",
            "Hole ID,Collar,,Depth\n,Easting,Northing,(m)\n" + clean.section('\n', 1));
        add("a header as a comment",
            "# hole x y depth\n007 612300.25 7812400.5 150.5\n\"B 2\" 612390 7812480 1200\n");
        add("well-known text",
            "WKT,name,depth\nPOINT (612300.25 7812400.5),007,150.5\nPoint Z (612390 7812480 9),B 2,1200\n");
        add("depths in two units", "hole,x,y,Depth (ft),Depth (m)\n007,612300.25,7812400.5,493.8,150.5\nB "
                                   "2,612390,7812480,3937,1200\n");
        add("an empty twin",
            "hole,x,y,Depth,Length\n007,612300.25,7812400.5,,150.5\nB 2,612390,7812480,NULL,1200\n");
        QTest::newRow("UTF-8 with a mark") << encoded(clean, "UTF-8", true);
        QTest::newRow("UTF-16") << encoded(clean, "UTF-16LE", true);
        QTest::newRow("UTF-16 without a mark") << encoded(clean, "UTF-16BE");
    }

    void everyFormGivesTheSameHoles()
    {
        QFETCH(QByteArray, bytes);
        const CollarTable table = read(bytes);
        QCOMPARE(valuesOf(table), cleanValues);
        QCOMPARE(problemsOf(table) + table.questions.join("") + table.warnings.join(""), "");
    }

    void namesAreKnownInFiveLanguages()
    {
        for (const QString header :
             {"BHID,XCOLLAR,YCOLLAR,MAXDEPTH", "DrillHole,UTM_East,UTM_North,Planned EOH",
              "Sondaje,Este,Norte,Profundidad", "Pozo,COORD_X,COORD_Y,Longitud",
              "Furo,Leste,Norte,Comprimento (m)", "N° sondage,Est,Nord,Profondeur prévue",
              "Номер скважины,Восток,Север,\"Глубина, м\"", "name,E_GDA94_Z50,N_GDA94_Z50,TD",
              "Site,mE,mN,Metres", "hole,XPT,YPT,TDEPTH", "Trou,Abscisse,Ordonnée,Longueur"}) {
            const CollarTable table = read((header + '\n' + clean.section('\n', 1)).toUtf8());
            QVERIFY2(valuesOf(table) == cleanValues && table.questions.isEmpty(), qPrintable(header));
        }
    }

    void legacyCodePagesAreToldApartAndNamed()
    {
        for (const auto& [id, encoding] :
             {std::pair{"Poço-São", "Windows-1252"}, {"Скв-1", "Windows-1251"}, {"Скважина", "IBM866"}}) {
            const CollarTable table = read(encoded(fill("hole;x;y;depth\n%1;1;2;3\n", id), encoding));
            QCOMPARE(table.collars[0].id, id);
            VERIFY_SAYS(table.warnings.join(""), encoding);
        }
        QCOMPARE(read(encoded("hole,x,y\n孔1,1,2\n", "Shift_JIS"), {.format = {"Shift_JIS"}}).collars[0].id,
                 "孔1");
    }

    void aStrayByteOrASplitAccentLeavesAnIdAsItIs()
    {
        QCOMPARE(read("hole,x,y,note\nPoço-São,1,2,\xff\n").collars[0].id, "Poço-São");
        QCOMPARE(read("hole,x,y\nPoc\u0327o,1,2\n").collars[0].id, "Poço");
    }

    void thePositionIsTheCollarOnTheMap()
    {
        for (const QByteArray headers :
             {"Pattern X,Pattern Y,Collar E,Collar N", "Toe Easting,Toe Northing,Start E,Start N",
              "X,Y,Collar X,Collar Y", "Mid East,Mid North,CollarE,CollarN",
              "Este fondo,Norte fondo,X boca,Y boca", "Local grid X,Local grid Y,UTM X,UTM Y",
              "Local grid X,Local grid Y,E,N", "Grid X,Grid Y,UTM E,UTM N",
              "Local grid Easting,Local grid Northing,UTM E,UTM N",
              "Local grid E,Local grid N,Easting,Northing"}) {
            const CollarTable table = read("Hole," + headers + ",Depth\nA,1,2,612300,7812400,15\n");
            QVERIFY2(valuesOf(table) == "A 612300 7812400 15" && table.questions.isEmpty(), headers);
        }
    }

    void degreesAreReadWhereverTheTableKeepsThem()
    {
        for (const QByteArray text :
             {"id;Lat deg;Lat min;Lat sec;Lon deg;Lon min;Lon sec\nA;-20;30;0;-70;15;0",
              "id;Latitude;Min;N/S;Longitude;Min;E/W\nA;20;30;S;70;15;W",
              "id;Latitude (S);Longitude (W)\nA;20.5;70.25", "id;X;Y\nA;20°30'S;70°15'W",
              "id;Lat/Long;RL\nA;-20.5, -70.25;9", "id;Position;RL\nA;S 20° 30' W 70° 15';9",
              "id;GPS\nA;20°30'00\"S, 70°15'00\"W"}) {
            const CollarTable table = read(text, {.format = {.delimiter = Delimiter::Semicolon}});
            QVERIFY2(valuesOf(table) == "A -70.25 -20.5 -1" && table.isGeographic, text);
        }
    }

    void aGridReferenceGivesItsZoneAndPlace()
    {
        // The Washington Monument, Honolulu, Sydney's opera house, and Longyearbyen.
        const CollarTable table =
            read("id,ref\nA,18SUJ2348306479\nB,4Q FJ 1234 6789\nC,56hlh3490052288\nD,33XWG1483\n"
                 "E,18SAJ2348306479\nF,18SUJ234830647\nG,18SUT2348306479\n");
        VERIFY_SAYS(valuesOf(table), "A 323483 4306479", "B 612340 2367890", "C 334900 6252288",
                    "D 514000 8683000");
        QCOMPARE(valuesOf(read("hole,MGRS\n22DDH0012,18S UJ 23483\u00a006479\n")),
                 "22DDH0012 323483 4306479 -1");
        QCOMPARE(table.collars[0].zone + table.collars[2].zone, "18N56M");
        VERIFY_SAYS(problemsOf(table), "(D) has a grid reference that is only good to 1000 m",
                    "(E) has \"18SAJ", "(F) has \"18SUJ", "(G) has \"18SUT");
    }

    void idsAreFoundByTheirValuesUnderAnUnknownHeader()
    {
        const CollarTable table =
            read("Alue,Pvm,Reikä,X,Y,Comment\nItä,1.2.2027,R-1,5,6,wet\nItä,2.2.2027,R-2,7,8,dry\n");
        QCOMPARE(valuesOf(table), "R-1 5 6 -1 | R-2 7 8 -1");
        QCOMPARE(table.warnings, QStringList());
        VERIFY_SAYS(read("Reikä,Alue,X,Y\nR-1,Itä,5,6\nR-2,Länsi,7,8\n").warnings.join(""),
                    "\"Alue\" could be the id");
    }

    void theStatutoryTemplateGivesItsCrs()
    {
        const CollarTable table = read(
            "H0002\tVersion\t4\nH0501\tGeodetic_datum\tGDA2020\nH0531\tProjection_zone\t51\n"
            "H1000\tHole_id\tEasting\tNorthing\tDepth\nH1001\t\tmetres\tmetres\tmetres\nH1004\t\t1\t1\t0.1\n"
            "D\tA1\t400000\t6500000\t80\nEOF\n");
        QCOMPARE(valuesOf(table), "A1 400000 6500000 80");
        QCOMPARE(table.crs, "EPSG:7851");
    }

    void unitsAndAnglesAreNoted()
    {
        const CollarTable feet =
            read("Site,Northing (ft),Easting_ft,Depth (ft)\nA,20,10,500\nB,40,30,30.48 m\n");
        QCOMPARE(valuesOf(feet), "A 10 20 500 | B 30 40 100");
        QVERIFY(feet.coordinateUnit == LengthUnit::Foot && feet.depthUnit == LengthUnit::Foot);
        const CollarTable mixed =
            read("hole,x,y,Depth,Depth_Units,Elevation_UOM\nA,1,2,100,m,ft\nB,3,4,1000,ft,m\n");
        QCOMPARE(valuesOf(mixed), "A 1 2 100 | B 3 4 304.8");
        const CollarTable angles = read("Pozo;Latitud;Longitud;Profundidad\nA;33°30'S;70°15'36\"O;90\n");
        QCOMPARE(valuesOf(angles), "A -70.26 -33.5 90");
        QVERIFY(angles.isGeographic);
        QVERIFY(!read("id,longitude,latitude\nA,612300,7812400\n").isGeographic);
    }

    void twoEqualReadingsAreAQuestionThatAFlagSettles()
    {
        const QByteArray grids = "hole,AMG_East,AMG_North,MGA_East,MGA_North,depth\nA,1,2,3,4,5\n";
        VERIFY_SAYS(read(grids).questions.join(""), "AMG_North", "MGA_North", "--y-column");
        const CollarTable settled = read(grids, {.columns = {{Role::Y, "mga_north"}}});
        QCOMPARE(valuesOf(settled) + settled.questions.join(""), "A 3 4 5");

        const QByteArray doubtful = "hole;x;y;depth\nA;10;20;1,250\n";
        VERIFY_SAYS(read(doubtful).questions.join(""), "row 2", "1.25", "1250", "--decimal");
        QCOMPARE(valuesOf(read(doubtful, {.format = {.decimalMark = DecimalMark::Point}})), "A 10 20 1250");
        VERIFY_SAYS(read("A,10,20,30\nB,11,21,31\n").questions.join(""), "no header", "--depth-column");
        VERIFY_SAYS(thrownBy<InputError>([&] { read(grids, {.columns = {{Role::X, "Este"}}}); }), "\"Este\"",
                    "AMG_East");
    }

    void eachProblemIsNamedByRowAndHole()
    {
        const CollarTable table =
            read("hole,x,y,depth\nA,512300,8101200,100\n\nB,512380,8101290,n/a\nC,8101350,512420,100\n"
                 "D,5124607,8101410,100\nE,512510,8101480,-5\nA,512440,8101150,100\nG,512250,,100\nH,512250,"
                 "8101330,deep\n"
                 "I,512250,5,8101330,90\nJ,512260,8101300,90\nK,512270,8101310,90000\n");
        VERIFY_SAYS(problemsOf(table), "collars.csv: row 4 (B) has no depth",
                    "row 5 (C) seems to have x and y swapped", "row 6 (D) seems to have lost a decimal point",
                    "row 7 (E) has a negative depth", "row 8 (A) repeats the id of row 2",
                    "row 9 (G) has no position", "row 10 (H) has \"deep\" for a depth",
                    "row 11 (I) has 5 values under 4 headers", "a depth of over 20000 m", "row 13 (K)");
        QVERIFY(!problemsOf(table).contains("(J)"));
    }

    void aHoleWithoutAPositionIsNeverTakenForARemark()
    {
        for (const QString row : {"Alpha,,,", "DH 12,,,80", "Total-3,,,80", "DH13,,,Total depth unknown"}) {
            VERIFY_SAYS(problemsOf(read((clean + row).toUtf8())), "row 4", "has no position");
        }
        VERIFY_SAYS(read((clean + "Checked by the surveyor\nMean,1,2,3").toUtf8()).warnings.join(""),
                    "row 4 and 5");
        QCOMPARE(read((clean + "Soma Norte,612300,7812400,90").toUtf8()).collars.size(), 3);
    }

    void rowsAreFilteredMendedAndLeftOut()
    {
        CollarSource source{.filterColumn = "status", .filterValues = {"planned"}};
        source.editOf("A", 1).values = {{Role::Id, "A2"}, {Role::Depth, "7.5"}};
        source.editOf("C").isLeftOut = true;
        const CollarTable table =
            read("hole,x,y,depth,Status\nA,1,2,3,Planned\nB,1,2,3,Done\nA,4,5,?,PLANNED\nC,1,2,-3,Planned\n",
                 source);
        QCOMPARE(valuesOf(table), "A 1 2 3 | A2 4 5 7.5 | C 1 2 -3");
        QVERIFY(table.collars[2].isLeftOut);
        QCOMPARE(problemsOf(table), "");
    }

    void damagedAndOversizedTextIsRefused()
    {
        const auto refusal = [](const QByteArray& bytes) {
            return thrownBy<InputError>([&] { read(bytes); });
        };
        VERIFY_SAYS(refusal("hole,x,y\nA,1,2\n\"B,3"), "collars.csv, row 3", "cut short");
        VERIFY_SAYS(refusal(encoded(clean, "UTF-16LE", true).chopped(1)), "not whole");
        VERIFY_SAYS(refusal(QByteArray("\x89PNG\r\n\0\0\0\0\0\0\x01", 13)), "not a table");
        VERIFY_SAYS(refusal(QByteArray("1,").repeated(limits::tableColumns + 1)), "columns");
        VERIFY_SAYS(refusal(QByteArray("1\n").repeated(limits::tableRows + 1)), "1000000 rows");
        VERIFY_SAYS(problemsOf(read("hole,x,y,depth\n" + QByteArray(255, 'A') + ",1,2,3")),
                    "longer than 254");
    }
};

QTEST_GUILESS_MAIN(CollarTableTest)
#include "CollarTableTest.moc"
