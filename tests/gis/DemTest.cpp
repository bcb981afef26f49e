#include "gis/Gdal.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

using namespace rigroute;
using namespace rigroute::drilling;

Q_DECLARE_METATYPE(RasterSpec)

namespace {

double plane(Point at)
{
    return 700 + 0.2 * at.x - 0.1 * at.y;
}

const Grid middle{testOrigin + Point{305, 305}, 10, 60, 60};

Terrain read(const TerrainSource& source, const Grid& grid = middle)
{
    return Dem(source).read({Crs::parse("EPSG:32611"), 1}, grid, Dem::Care::Exact, {});
}

/// Infinite if a cell is void.
double worstError(const Terrain& terrain, const HeightFunction& surface)
{
    double worst = 0;
    for (int row = 0; row < terrain.grid().rows; ++row) {
        for (int column = 0; column < terrain.grid().columns; ++column) {
            const double error = std::abs(terrain.height(column, row) -
                                          surface(terrain.grid().centre(column, row) - testOrigin));
            worst = std::isnan(error) ? infinity : std::max(worst, error);
        }
    }
    return worst;
}

/// The default raster's ground, in another CRS.
RasterSpec specIn(const QString& crs)
{
    const Reprojection there(Crs::parse("EPSG:32611"), Crs::parse(crs));
    const Box box = Box::around(std::array{there(testOrigin), there(testOrigin + Point{1200, 1200})});
    return {.crs = crs,
            .geotransform = {box.low.x, box.width() / 120, 0, box.high.y, 0, -box.height() / 120}};
}

const QString utmInFeet = "+proj=utm +zone=11 +datum=WGS84 +units=us-ft";

} // namespace

class DemTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPlaneIsThePlaneHoweverItIsStored_data()
    {
        QTest::addColumn<RasterSpec>("spec");
        QTest::addColumn<double>("metresPerValue");
        const auto [x, y] = testOrigin;
        RasterSpec declared = specIn(utmInFeet);
        declared.unit = "m";
        QTest::newRow("north-up") << RasterSpec() << 1.0;
        QTest::newRow("south-up") << RasterSpec{.geotransform = {x, 10, 0, y, 0, 10}} << 1.0;
        QTest::newRow("rotated") << RasterSpec{.geotransform = {x - 240, 8, 6, y + 720, 6, -8}} << 1.0;
        QTest::newRow("oblong cells")
            << RasterSpec{.geotransform = {x, 30, 0, y + 1200, 0, -5}, .columns = 40, .rows = 240} << 1.0;
        QTest::newRow("lidar") << RasterSpec{.geotransform = {x + 250, 2, 0, y + 950, 0, -2},
                                             .columns = 350,
                                             .rows = 350}
                               << 1.0;
        QTest::newRow("longitude and latitude") << specIn("EPSG:4326") << 1.0;
        QTest::newRow("Web Mercator") << specIn("EPSG:3857") << 1.0;
        QTest::newRow("feet, undeclared") << specIn(utmInFeet) << 1200.0 / 3937;
        QTest::newRow("feet, with heights in metres") << declared << 1.0;
        QTest::newRow("a vertical CRS in feet") << RasterSpec{.crs = "EPSG:32611+6360"} << 1200.0 / 3937;
        QTest::newRow("scale and offset") << RasterSpec{.scale = 0.1, .offset = 650} << 0.1;
    }

    void aPlaneIsThePlaneHoweverItIsStored()
    {
        QFETCH(RasterSpec, spec);
        QFETCH(double, metresPerValue);
        const QString path = m_files.writeRaster(
            "dem.tif", [&](Point at) { return (plane(at) - spec.offset) / metresPerValue; }, spec);
        VERIFY_NEAR(worstError(read({{path}}), plane), 0, 0.06);
    }

    void everyFormatIsRead()
    {
        const QString source = m_files.writeRaster("dem.tif", hills);
        for (const auto& [name, driver] : {std::pair{"a.asc", "AAIGrid"},
                                           {"b.img", "HFA"},
                                           {"c.grd", "GSBG"},
                                           {"d.grd", "GSAG"},
                                           {"e.grd", "GS7BG"},
                                           {"f.xyz", "XYZ"},
                                           {"g.ers", "ERS"},
                                           {"h.bil", "EHdr"}}) {
            QVERIFY2(worstError(read({{m_files.translateRaster(source, name, {"-of", driver})}}), hills) <
                         0.01,
                     driver);
        }
    }

    void anSrtmTileIsPlacedByItsName()
    {
        const Dem dem({{m_files.write("N36W117.hgt", QByteArray("\x03\xe8").repeated(1201 * 1201))}});
        QVERIFY(dem.covers(std::array{Point{-116.5, 36.5}, Point{-117.5, 36.5}}, Crs::longitudeLatitude()) ==
                (std::vector{true, false}));
        QCOMPARE(read({{m_files.path("N36W117.hgt")}}).height(30, 30), 1000);
    }

    void tilesMeetWithoutASeamAndTheFinestCounts()
    {
        const auto [x, y] = testOrigin;
        const QString west = m_files.writeRaster("west.tif", plane, {.columns = 60});
        const QString east = m_files.writeRaster(
            "east.tif", plane, {.geotransform = {x + 600, 10, 0, y + 1200, 0, -10}, .columns = 60});
        const QString coarse = m_files.writeRaster(
            "coarse.tif", level, {.geotransform = {x, 30, 0, y + 1200, 0, -30}, .columns = 80, .rows = 40});
        const TerrainSource source{{coarse, east, west}};
        VERIFY_NEAR(worstError(read(source, {testOrigin + Point{302, 302}, 7, 80, 80}), plane), 0, 0.001);
        QCOMPARE(read(source, {testOrigin + Point{1800, 600}, 10, 1, 1}).height(0, 0), 100);
    }

    void finerGroundIsAveraged()
    {
        const auto bumpy = [](Point at) { return 100 + (std::fmod(at.x, 4) < 2 ? 1 : -1); };
        const QString path = m_files.writeRaster(
            "dem.tif", bumpy, {.geotransform = {testOrigin.x, 2, 0, testOrigin.y + 240, 0, -2}});
        VERIFY_NEAR(worstError(read({{path}}, {testOrigin + Point{21, 21}, 8, 20, 20}), level), 0, 0.001);
    }

    void noStandInForNoDataLeaksIntoAHeight()
    {
        for (const double standIn :
             {std::nan(""), -9999.0, -9999.9, -32768.0, 32767.0, -3.4e38, 3.4e38, 0.0}) {
            const QString path =
                m_files.writeRaster("dem.tif", [=](Point at) { return at.x > 600 ? standIn : 100; },
                                    {.noData = standIn == 0 ? std::optional(0.0) : std::nullopt});
            const Terrain terrain = read({{path}}, {testOrigin + Point{589, 300}, 10, 3, 1});
            QCOMPARE(terrain.height(1, 0), 100);
            QVERIFY(std::isnan(terrain.height(2, 0)));
        }
    }

    void theAssumedHeightUnitCanBeChanged()
    {
        const QString path = m_files.writeRaster("dem.tif", level);
        QVERIFY(Dem({{path}}).isHeightUnitAssumed());
        VERIFY_NEAR(read({.paths = {path}, .heightUnit = LengthUnit::Foot}).height(0, 0), 30.48, 1e-4);
    }

    void onlyAFrameThatIsTrueToScaleIsKept()
    {
        QCOMPARE(MapFrame::trueToScale(Crs::parse("2227"), {6'000'000, 2'100'000}).crs().code(), "EPSG:2227");
        QCOMPARE(MapFrame::trueToScale(Crs::parse("3857"), {1'200'000, 8'400'000}).crs().code(),
                 "EPSG:32632");
        QCOMPARE(MapFrame::trueToScale(Crs::parse("4326"), {-70.2, -33.5}).crs().code(), "EPSG:32719");
    }

    /// The file declares 1.6 TB of heights, so only a reader that keeps to its window comes back.
    void onlyTheWindowOfAHugeDemIsRead()
    {
        constexpr int side = 640'000;
        const std::array<const char*, 5> options{"SPARSE_OK=YES", "TILED=YES", "BLOCKXSIZE=1024",
                                                 "BLOCKYSIZE=1024"};
        GDALDatasetUniquePtr huge(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
            m_files.path("huge.tif").toUtf8(), side, side, 1, GDT_Float32, options.data()));
        std::array geotransform{testOrigin.x - 300'000, 1.0, 0.0, testOrigin.y + 300'000, 0.0, -1.0};
        huge->SetGeoTransform(geotransform.data());
        huge.reset();
        QCOMPARE(read({{m_files.path("huge.tif")}}).height(30, 30), 0);
    }

    void whatIsNoDemIsRefused()
    {
        const auto refusal = [](const QString& path) {
            return thrownBy<InputError>([&] { read({{path}}); });
        };
        const QByteArray whole = contentsOf(m_files.writeRaster("dem.tif", plane));
        VERIFY_SAYS(refusal(m_files.path("absent.tif")), "absent.tif", "does not exist");
        VERIFY_SAYS(refusal(m_files.write("text.tif", "no raster")), "text.tif", "GeoTIFF");
        VERIFY_SAYS(refusal(m_files.write("cut.tif", whole.left(whole.size() / 3))), "cut.tif", "damaged");
        VERIFY_SAYS(
            refusal(m_files.write(
                "cut.asc", "ncols 120\nnrows 120\nxllcorner 500000\nyllcorner 4000000\ncellsize 10\n1 2 3")),
            "cut.asc", "damaged");
        for (const char* driver : {"AAIGrid", "GSAG", "GSBG", "HFA"}) {
            const QString cut =
                m_files.translateRaster(m_files.path("dem.tif"), QString(driver) + ".cut", {"-of", driver});
            QVERIFY(QFile::resize(cut, QFileInfo(cut).size() / 8));
            VERIFY_SAYS(refusal(cut), driver, "damaged");
        }
        for (const auto& [name, bands, words] :
             {std::tuple{"photo.tif", 3, "picture"}, {"bare.tif", 1, "georeferencing"}}) {
            GDALClose(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(m_files.path(name).toUtf8(), 9,
                                                                               9, bands, GDT_Byte, nullptr));
            VERIFY_SAYS(refusal(m_files.path(name)), name, words);
        }
    }

private:
    Sandbox m_files;
};

QTEST_GUILESS_MAIN(DemTest)
#include "DemTest.moc"
