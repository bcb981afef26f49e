#include "base/Collect.h"
#include "gis/shapes/ClosureDates.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

const QByteArray square =
    "\"POLYGON ((500100 4000100, 500300 4000100, 500300 4000300, 500100 4000300, 500100 4000100))\"";

QByteArray geoJson(const QByteArray& properties, const QByteArray& geometry)
{
    return R"({"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {)" + properties +
           R"(}, "geometry": )" + geometry + "}]}";
}

/// "name: dates" for each, with the number of its areas if it has any; or the obstacles.
QString summaryOf(const Inputs& inputs)
{
    const auto line = [](const Closure& closure) {
        return closure.name + ": " + datesText(closure) +
               (closure.areas.empty() ? QString() : fill(" in %1", closure.areas.size()));
    };
    return (inputs.obstacles + collect<QStringList>(inputs.closures, line)).join(" | ");
}

} // namespace

class ClosuresTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { m_project = m_files.smallProject(); }

    void aSeasonIsReadHoweverItIsWritten()
    {
        for (const char* text :
             {"15 Nov to 30 Apr", "11-15..04-30", "--11-15/--04-30", "--11-15..--04-30", "Nov 15 - Apr 30",
              "15 Nov-30 Apr", "15-Nov-30-Apr", "from 15th November until April", "15/11 – 30/04",
              "11/15-4/30", "15.11.-30.04.", "15-11 to 30-04", "2027-11-15 to 2028-04-30",
              "2027-11-15/2028-04-30", "November 15, 2027 - April 30, 2028",
              "15 de noviembre al 30 de abril"}) {
            QString read;
            const QString refusal = thrownBy<InputError>([&] { read = datesText(parseSiteClosure(text)); });
            QVERIFY2(read == "15 Nov to 30 Apr", qPrintable(text + (": " + read) + refusal));
        }
        QCOMPARE(datesText(parseSiteClosure("03-01..06-05")), "1 Mar to 5 Jun");
        QCOMPARE(datesText(parseSiteClosure("01/03 to 30/06")), "1 Mar to 30 Jun");
        QCOMPARE(datesText(parseSiteClosure("Dec-Feb")), "1 Dec to 29 Feb");
        QCOMPARE(datesText(parseSiteClosure("July")), "1 Jul to 31 Jul");
        QCOMPARE(datesText(parseSiteClosure("25 Dec")), "25 Dec to 25 Dec");
    }

    void aSeasonWithNoPlainMeaningIsRefused()
    {
        const auto refusal = [](const char* text) {
            return thrownBy<InputError>([&] { parseSiteClosure(text); });
        };
        VERIFY_SAYS(refusal("01/03 to 05/06"), "01/03", "month");
        VERIFY_SAYS(refusal("2027-01-01 to 2028-06-30"), "more than a year");
        for (const char* text :
             {"", "winter", "31 Apr to 5 May", "15 Nov to", "1-15 Nov", "2027-11-15 to soon", "13-13"}) {
            VERIFY_SAYS(refusal(text), "15 Nov to 30 Apr");
        }
    }

    void aTableClosesTheWholeSite()
    {
        for (const char* text :
             {"name,from,to\nWet season,11-15,04-30\n",
              "Closures 2027\n\nName;Start date;End date\nWet season;15 Nov;30 Apr\n",
              "closed_to\tclosed_from\treason\n30/4\t15/11\tWet season\n",
              "name,dates\nWet season,15 Nov - 30 Apr\n", "Season,Shut\nWet season,Nov 15 to Apr 30\n",
              "name,start_month,start_day,end_month,end_day\nWet season,11,15,4,30\n",
              "name,first,last,WKT\n# none yet\nWet season,--11-15,April,\n"}) {
            const Inputs inputs = with(m_files.write("site.csv", text));
            QCOMPARE(summaryOf(inputs), "Wet season: 15 Nov to 30 Apr");
            QCOMPARE(inputs.warnings, QStringList());
        }
        QCOMPARE(summaryOf(with(m_files.write("site.csv", "dates\n15 Nov - 30 Apr\n"))),
                 ": 15 Nov to 30 Apr");
        QCOMPARE(summaryOf(with(m_files.write("site.csv", "from,to\n01/03,05/06\n15/11,01/12\n"))),
                 ": 1 Mar to 5 Jun | : 15 Nov to 1 Dec");
        QCOMPARE(summaryOf(with(m_files.write("site.geojson",
                                              geoJson(R"("from": "01/03/27", "to": "30/06/27")", "null")))),
                 ": 1 Mar to 30 Jun");

        const QString dated =
            m_files.write("dated.csv", "begin,until\n2027-11-15,2028-04-30\n2027-07-01,2027-07-04\n");
        const Inputs inputs = with(m_files.translateVector(dated, "dated.xlsx", {"-nlt", "NONE"}));
        QCOMPARE(summaryOf(inputs), ": 15 Nov to 30 Apr | : 1 Jul to 4 Jul");
        QCOMPARE(inputs.warnings.filter("yearly").size(), 1);
    }

    void areasComeOntoTheMapFromEveryFormat()
    {
        const QString csv = m_files.write(
            "areas.csv", "name,closed_from,closed_to,WKT\nGrouse,1 Mar,30 Jun," + square +
                             "\nFar,1 Mar,30 Jun," + QByteArray(square).replace("500", "600") + '\n');
        QStringList paths{csv, m_files.translateVector(csv, "areas.shp", {"-a_srs", "EPSG:32611"})};
        for (const char* name : {"areas.geojson", "areas.gpkg", "areas.kml"}) {
            paths.append(m_files.translateVector(csv, name, {"-s_srs", "EPSG:32611", "-t_srs", "EPSG:4326"}));
        }
        for (const bool hasDem : {true, false}) {
            if (!hasDem) {
                m_project.terrain = {};
                m_project.collars.crs = "EPSG:32611";
            }
            for (const QString& path : paths) {
                const Inputs inputs = with(path);
                QCOMPARE(path + summaryOf(inputs), path + "Grouse: 1 Mar to 30 Jun in 1");
                const Area& area = inputs.closures[0].areas[0];
                QVERIFY(area.contains(testOrigin + Point{101, 299}) &&
                        !area.contains(testOrigin + Point{99, 299}));
            }
        }
    }

    void areasOnALocalGridStayOnIt()
    {
        m_project = {};
        m_project.collars.path = m_files.write("local.csv", "hole,x,y,depth\nA,0,0,10\nB,100,0,10\n");
        const QByteArray dates = R"("start": "03-01", "end": "06-30")";
        const Inputs inputs = with(m_files.write(
            "local.geojson",
            geoJson(dates,
                    R"({"type": "Polygon", "coordinates": [[[80,-20],[120,-20],[100,30],[80,-20]]]})")));
        QCOMPARE(summaryOf(inputs), ": 1 Mar to 30 Jun in 1");
        QVERIFY(inputs.closures[0].areas[0].contains({100, 0}));
        VERIFY_SAYS(
            summaryOf(with(m_files.write(
                "degrees.geojson",
                geoJson(dates, R"({"type": "Polygon", "coordinates": [[[8,2],[8.1,2],[8,2.1],[8,2]]]})")))),
            "longitude", "--crs");
    }

    void farAreasDoNotCloseTheWholeSite()
    {
        const Inputs inputs = with(m_files.write(
            "far.csv", "from,to,WKT\nMar,Jun," + QByteArray(square).replace("500", "600") + '\n'));
        QCOMPARE(summaryOf(inputs), "");
        VERIFY_SAYS(inputs.warnings.join(' '), "far.csv", "no areas near");
    }

    void aFaultNamesItsFileAndFeature()
    {
        const auto refusal = [this](const char* name, const QByteArray& bytes) {
            return with(m_files.write(name, bytes)).obstacles.join('\n');
        };
        const QByteArray line =
            R"({"type": "LineString", "coordinates": [[500100,4000100],[500200,4000100]]})";
        VERIFY_SAYS(refusal("a.geojson", geoJson(R"("name": "Creek", "from": "Mar", "to": "Jun")", line)),
                    "a.geojson, feature 1 (Creek)", "polygon");
        VERIFY_SAYS(refusal("b.geojson", geoJson(R"("from": "Mar", "to": null)", "null")),
                    "b.geojson, feature 1", "last day");
        VERIFY_SAYS(refusal("c.geojson", geoJson(R"("name": "Creek")", "null")), "c.geojson",
                    "\"from\" and \"to\"");
        VERIFY_SAYS(refusal("d.csv", "from,to\n01/03,05/06\n"), "d.csv, row 2", "01/03", "month");
        VERIFY_SAYS(refusal("e.csv", "from,to\nMar,Jun\nspring,Jun\n"), "e.csv, row 3", "spring", "15 Nov");
        VERIFY_SAYS(refusal("f.csv", "from,to,x,y\nMar,Jun,500100,4000100\n"), "f.csv", "polygon");
        VERIFY_SAYS(refusal("g.csv", "from,to,shape\nMar,Jun," + QByteArray(square).replace('"', "") + '\n'),
                    "g.csv, row 2", "quotes");
        VERIFY_SAYS(refusal("h.csv", "Wet,15 Nov - 30 Apr\nNests,1 Mar - 30 Jun\n"), "h.csv",
                    "\"from\" and \"to\"");
        VERIFY_SAYS(refusal("i.csv", "open_from,open_to\nMar,Jun\n"), "i.csv", "\"from\" and \"to\"");
        VERIFY_SAYS(refusal("j.csv", "name,open\nA,Mar - Jun\n"), "j.csv", "\"from\" and \"to\"");
        VERIFY_SAYS(with(m_files.path("lost.shp")).obstacles.join(' '), "lost.shp");
    }

    void aHolesDatesComeFromDateFieldsAndWorkbooks()
    {
        m_files.write("typed.csvt", "String,Real,Real,Real,Date,DateTime");
        const QString csv = m_files.write(
            "typed.csv",
            "hole,x,y,depth,not_before,not_after\nA,500100,4000100,50,2027-03-04,2027-05-06 12:30:00\n");
        m_project.depot = {};
        for (const QString& path : {m_files.translateVector(csv, "typed.gpkg", {"-a_srs", "EPSG:32611"}),
                                    m_files.translateVector(csv, "typed.shp", {"-a_srs", "EPSG:32611"}),
                                    m_files.translateVector(csv, "typed.xlsx", {"-nlt", "NONE"}),
                                    m_files.translateVector(csv, "typed.ods", {"-nlt", "NONE"})}) {
            m_project.collars.path = path;
            const Collar hole = Inputs::of(m_project, {}).collars->collars[0];
            QVERIFY2(hole.notBefore == QDate(2027, 3, 4) && hole.notAfter == QDate(2027, 5, 6),
                     qPrintable(path));
        }
    }

private:
    Inputs with(const QString& path)
    {
        m_project.closureFiles = QStringList{path};
        return Inputs::of(m_project, {});
    }

    Sandbox m_files;
    DrillProject m_project;
};

QTEST_GUILESS_MAIN(ClosuresTest)
#include "ClosuresTest.moc"
