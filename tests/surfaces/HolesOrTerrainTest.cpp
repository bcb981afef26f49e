#include "gis/dem/GroundShapes.h"
#include "support/Checks.h"
#include "surfaces/SampleGround.h"

using namespace rigroute;
using namespace rigroute::sample;
using namespace rigroute::surfaces;

namespace {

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

} // namespace

class HolesOrTerrainTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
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
    Sandbox m_files;
};

QTEST_GUILESS_MAIN(HolesOrTerrainTest)
#include "HolesOrTerrainTest.moc"
