#include "project/ProjectFile.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

#include <QTcpServer>
#include <QTcpSocket>

#include <cpl_http.h>
#include <cpl_vsi.h>

#include <future>

using namespace rigroute;
using namespace rigroute::drilling;

/// Files that point at a server of the test's own, on the loopback address, which must never hear from them.
class OfflineTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        qputenv("no_proxy", "127.0.0.1");
        QVERIFY(m_server.listen(QHostAddress::LocalHost));
        m_url = fill("http://127.0.0.1:%1/dem.tif", m_server.serverPort());
        connect(&m_server, &QTcpServer::newConnection, this, [this] {
            ++m_requests;
            m_server.nextPendingConnection()->abort();
        });
    }

    /// Shows that the server would hear a request. It runs before anything has set GDAL up.
    void plainGdalDoesReachTheServer()
    {
        QVERIFY(requestsDuring([this] { CPLHTTPDestroyResult(CPLHTTPFetch(m_url.toUtf8(), nullptr)); }) > 0);
        VSIStatBufL status{};
        QVERIFY(requestsDuring([&] {
                    QVERIFY(VSIStatL(QString("/vsicurl/" + m_url + "0").toUtf8(), &status) != 0);
                }) > 0);
    }

    void noRasterMakesARequest_data()
    {
        QTest::addColumn<QString>("prefix");
        for (const char* prefix :
             {"", "/vsicurl/", "/vsicurl_streaming/", "/vsicurl?url=", "/vsigzip//vsicurl/", "NETCDF:"}) {
            QTest::newRow(*prefix == 0 ? "http" : prefix) << prefix;
        }
    }

    void noRasterMakesARequest()
    {
        QFETCH(QString, prefix);
        const Sandbox files;
        // The netCDF library has a client of its own.
        const QString remote = prefix == "NETCDF:" ? fill("NETCDF:\"%1\":z", m_url) : prefix + m_url;
        const QByteArray mosaic =
            fill(
                R"(<VRTDataset rasterXSize="60" rasterYSize="60"><GeoTransform>500000,20,0,4001200,0,-20</GeoTransform>)"
                R"(<VRTRasterBand dataType="Float32" band="1"><SimpleSource><SourceFilename>%1</SourceFilename>)"
                R"(</SimpleSource></VRTRasterBand></VRTDataset>)",
                remote)
                .toUtf8();
        files.write("beside.tif.ovr", mosaic);
        // Only the tiles of the outer mosaic are checked before it is opened.
        const QByteArray outer =
            QByteArray(mosaic).replace(remote.toUtf8(), files.path("mosaic.vrt").toUtf8());
        files.write(
            "named.tif.aux.xml",
            fill(
                R"(<PAMDataset><Metadata domain="OVERVIEWS"><MDI key="OVERVIEW_FILE">%1</MDI></Metadata></PAMDataset>)",
                remote)
                .toUtf8());
        const QByteArray service =
            fill(
                R"(<GDAL_WMS><Service name="TMS"><ServerUrl>%1</ServerUrl></Service><DataWindow><TileLevel>1</TileLevel></DataWindow></GDAL_WMS>)",
                m_url)
                .toUtf8();
        const auto heightIn = [](const QString& path) {
            // Cells this large make GDAL look for overviews.
            const Dem dem({{path}});
            return dem.read({dem.crs(), 1}, {testOrigin + Point{300, 300}, 200, 3, 3}, Dem::Care::Preview, {})
                .height(1, 1);
        };
        QStringList outcomes;
        const int requests = requestsDuring([&] {
            for (const QString& path :
                 {remote, files.write("mosaic.tif", mosaic), files.write("mosaic.vrt", mosaic),
                  files.write("outer.vrt", outer), files.write("service.tif", service),
                  files.writeRaster("beside.tif", level), files.writeRaster("named.tif", level)}) {
                float height = 0;
                thrownBy<InputError>([&] { height = heightIn(path); });
                outcomes.append(height == 100 ? "read" : "refused");
            }
        });
        QCOMPARE(requests, 0);
        QCOMPARE(outcomes.join(' '), "refused refused refused refused refused read read");
    }

    void noProjectMakesARequest()
    {
        const Sandbox files;
        DrillProject project = files.smallProject();
        project.constraints.noGo = {
            files.write(
                "shapes.geojson",
                fill(R"({"type":"FeatureCollection","crs":{"type":"link","properties":{"href":"%1"}},)"
                     R"("features":[]})",
                     m_url)
                    .toUtf8()),
            files.write(
                "mosaic.shp",
                fill("<OGRVRTDataSource><OGRVRTLayer name='a'><SrcDataSource>/vsicurl/%1</SrcDataSource>"
                     "</OGRVRTLayer></OGRVRTDataSource>",
                     m_url)
                    .toUtf8())};
        DrillProject remote = project;
        remote.terrain.paths = {"/vsicurl/" + m_url};
        remote.collars.crs = m_url;
        QString refusals;
        QCOMPARE(requestsDuring([&] {
                     for (const DrillProject& each : {project, remote}) {
                         saveProject(each, files.path("other.rigroute"));
                         refusals += refusalOf(loadCampaign(files.path("other.rigroute")));
                     }
                 }),
                 0);
        VERIFY_SAYS(refusals, "does not exist", "not a known coordinate system");
    }

private:
    /// The work has a thread of its own, so that the server can answer it.
    int requestsDuring(const std::function<void()>& work)
    {
        m_requests = 0;
        std::future<void> done = std::async(std::launch::async, work);
        while (done.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
            QTest::qWait(5);
        }
        done.get();
        QTest::qWait(20);
        return m_requests;
    }

    QTcpServer m_server;
    QString m_url;
    int m_requests = 0;
};

QTEST_GUILESS_MAIN(OfflineTest)
#include "OfflineTest.moc"
