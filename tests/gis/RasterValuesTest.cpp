#include "gis/Gdal.h"
#include "inputs/Inputs.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

#include <gdal_utils.h>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

double slope(Point at)
{
    return 700 + 0.1 * at.x;
}

struct Reading {
    Terrain terrain;
    QString warnings;

    double at(Point place) const { return terrain.heightAt(testOrigin + place); }
};

Reading read(const TerrainSource& source, double cellSize = 10)
{
    const Dem dem(source);
    QStringList warnings = dem.warnings();
    const Grid grid =
        Grid::covering({testOrigin, testOrigin + Point{1200, 1200}}, cellSize, testOrigin + Point{5, 5});
    const Terrain terrain = dem.read({Crs::parse("EPSG:32611"), 1}, grid, Dem::Care::Exact, {}, &warnings);
    return {terrain, warnings.join(' ')};
}

GDALDatasetUniquePtr update(const QString& path)
{
    return GDALDatasetUniquePtr(GDALDataset::Open(path.toUtf8(), GDAL_OF_RASTER | GDAL_OF_UPDATE));
}

/// A round lake of 250 m radius, in the middle of a bowl.
double lake(Point at)
{
    return 400 + 0.05 * std::max(0.0, distance(at, {600, 600}) - 250);
}

} // namespace

/// Rasters whose values are not all heights, or not in metres.
class RasterValuesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anAlphaBandOfAnyTypeIsAMask()
    {
        const QString source = m_files.writeRaster("dem.tif", slope);
        for (const QString type : {"Float32", "Int16", "UInt16"}) {
            const QString path = m_files.translateRaster(
                source, type + ".tif",
                {"-ot", type, "-b", "1", "-b", "1", "-colorinterp_2", "alpha", "-a_nodata", "1"});
            double clear = 0;
            QCOMPARE(update(path)->GetRasterBand(2)->RasterIO(GF_Write, 0, 0, 30, 120, &clear, 1, 1,
                                                              GDT_Float64, 0, 0),
                     CE_None);
            QVERIFY(std::isnan(read({{path}}).at({200, 600})));
            VERIFY_NEAR(read({{path}}).at({400, 600}), 740, 1);
        }
    }

    void overviewsThatAveragedNoDataAreNotUsed()
    {
        const auto speckled = [](Point at) {
            return std::fmod(at.x, 80) < 10 && std::fmod(at.y, 80) < 10 ? -9999 : 3000;
        };
        const QString path = m_files.writeRaster("speckled.tif", speckled);
        std::array factors{2, 4};
        QCOMPARE(
            update(path)->BuildOverviews("AVERAGE", 2, factors.data(), 0, nullptr, nullptr, nullptr, nullptr),
            CE_None);
        QCOMPARE(read({{path}}, 300).terrain.height(2, 2), 3000);
    }

    void everyDeclaredUnitOfHeightCounts()
    {
        for (const auto& [unit, metres] : {std::pair{"international foot", 0.3048},
                                           {"Clarke's foot", 0.3047972654},
                                           {"US feet", 1200.0 / 3937},
                                           {"ftUS", 1200.0 / 3937},
                                           {"Centimetres", 0.01},
                                           {"decimeter", 0.1},
                                           {"m above sea level", 1.0},
                                           {"yard", 0.9144}}) {
            const Reading reading = read({{m_files.writeRaster("unit.tif", slope, {.unit = unit})}});
            VERIFY_NEAR(reading.at({500, 500}), 750 * metres, 0.01);
            QCOMPARE(reading.warnings, "");
        }
        VERIFY_SAYS(read({{m_files.writeRaster("unit.tif", slope, {.unit = "nT"})}}).warnings, "\"nT\"",
                    "--height-unit");

        const QString plain = m_files.writeRaster("plain.tif", slope);
        VERIFY_NEAR(read({.paths = {plain}, .crs = "EPSG:32611+6360"}).at({500, 500}), 228.6, 0.01);
        const QString grid = m_files.translateRaster(plain, "old.asc", {"-of", "AAIGrid"});
        m_files.write("old.prj",
                      "Projection UTM\nZone 11\nDatum WGS84\nUnits METERS\nZunits FEET\nParameters\n");
        VERIFY_NEAR(read({{grid}}).at({500, 500}), 228.6, 0.01);
    }

    void aStandInIsAHeightWhereTheGroundComesUpToIt()
    {
        const auto plateau = [](Point at) { return std::round(9990 + at.x / 60); };
        VERIFY_NEAR(read({{m_files.writeRaster("feet.tif", plateau, {.unit = "ft"})}}).at({540, 600}),
                    9999 * 0.3048, 0.01);
        const auto holed = [](Point at) { return distance(at, {540, 600}) < 200 ? 9999 : slope(at); };
        QVERIFY(std::isnan(read({{m_files.writeRaster("holed.tif", holed)}}).at({540, 600})));
    }

    void zerosArePaddingBelowACliffAndHeightsOnAShore()
    {
        const Reading padded = read({{m_files.writeRaster(
            "padded.tif", [](Point at) { return at.x + at.y < 500 ? 0 : slope(at); })}});
        QVERIFY(std::isnan(padded.at({100, 100})));
        VERIFY_SAYS(padded.warnings, "padded.tif", "padding");
        const Reading shore =
            read({{m_files.writeRaster("shore.tif", [](Point at) { return std::round(at.x / 100) - 2; })}});
        QCOMPARE(shore.at({200, 600}), 0);
        QCOMPARE(shore.warnings, "");
    }

    void aPictureIsNoDem()
    {
        const auto refusal = [](const QString& path) {
            return thrownBy<InputError>([&] { read({{path}}); });
        };
        const QString source = m_files.writeRaster("dem.tif", hills);
        VERIFY_SAYS(refusal(m_files.translateRaster(source, "a.tif",
                                                    {"-ot", "UInt16", "-b", "1", "-b", "1", "-b", "1",
                                                     "-colorinterp", "red,green,blue"})),
                    "picture");

        const QString low =
            m_files.translateRaster(m_files.writeRaster("low.tif", [](Point at) { return 20 + at.x / 10; }),
                                    "b.tif", {"-ot", "Byte"});
        QCOMPARE(read({{low}}).warnings, "");
        GDALColorTable palette;
        const GDALColorEntry green{0, 200, 0, 255};
        palette.SetColorEntry(0, &green);
        update(low)->GetRasterBand(1)->SetColorTable(&palette);
        VERIFY_SAYS(refusal(low), "palette", "--height-unit");
        VERIFY_NEAR(read({.paths = {low}, .heightUnit = LengthUnit::Metre}).at({600, 600}), 80, 1);

        GDALClose(GDALDEMProcessing(m_files.path("c.tif").toUtf8(), openDataset(source, GDAL_OF_RASTER).get(),
                                    "hillshade", nullptr, nullptr, nullptr));
        QString said;
        said += thrownBy<InputError>([&] { said = read({{m_files.path("c.tif")}}).warnings; });
        VERIFY_SAYS(said, "c.tif", "hillshade");
    }

    void netCdfAndALocalMosaicAreRead()
    {
        const QString source = m_files.writeRaster("tile.tif", slope);
        VERIFY_NEAR(read({{m_files.translateRaster(source, "a.nc", {"-of", "netCDF"})}}).at({500, 900}), 750,
                    0.01);
        const QString two = m_files.translateRaster(
            source, "b.nc", {"-of", "netCDF", "-b", "1", "-b", "1", "-scale_2", "0", "1", "0", "2"});
        VERIFY_NEAR(read({{two}}).at({500, 900}), 750, 0.01);
        const QString mosaic = m_files.translateRaster(source, "a.vrt", {"-of", "VRT"});
        VERIFY_NEAR(read({{mosaic}}).at({500, 900}), 750, 0.01);
        QVERIFY(QFile::remove(source));
        VERIFY_SAYS(thrownBy<InputError>([&] { read({{mosaic}}); }), "a.vrt", "tile.tif");
    }

    void roadsGoRoundFlatWater()
    {
        DrillProject project = projectOn(lake, {"CAMP 205 605 0", "A 995 605 100"});
        // Two tangents from 395 m to a circle of 250 m, and the arc between them.
        const double round = 2 * std::sqrt(395 * 395 - 250 * 250) + 500 * std::asin(250.0 / 395);
        VERIFY_NEAR(oneWay(project), round, 0.04 * round);
        VERIFY_SAYS(warningsOf(project), "as water is", "at 400 m", "--drive-on-flats");
        project.terrain.drivesOnFlats = true;
        VERIFY_NEAR(oneWay(project), 790, 2);
    }

    void flatGroundThatMustBeUsedIsOnlyNamed()
    {
        VERIFY_SAYS(warningsOf(projectOn(lake, {"CAMP 205 605 0", "A 605 605 100"})), "A site stands on it");
        const DrillProject river =
            projectOn([](Point at) { return 400 + 0.05 * std::max(0.0, std::abs(at.x - 600) - 50); },
                      {"CAMP 205 605 0", "A 995 605 100"});
        VERIFY_SAYS(warningsOf(river), "cannot go round");
        VERIFY_NEAR(oneWay(river), 790, 2);
        const auto basin = [](Point at) { return std::round(400 + distance(at, {600, 600}) / 250); };
        QCOMPARE(warningsOf(projectOn(basin, {"CAMP 205 605 0", "A 995 605 100"})), "");
    }

private:
    DrillProject projectOn(const HeightFunction& ground, const QStringList& rows) const
    {
        DrillProject project = m_files.smallProject();
        project.terrain.paths = {m_files.writeRaster("ground.tif", ground)};
        project.collars.path = m_files.write("two.csv", collarCsv(rows));
        project.rigs = 1;
        return project;
    }

    static double oneWay(const DrillProject& project)
    {
        return planned(project)->front.entries()[0].objectives[0] / 2;
    }
    static QString warningsOf(const DrillProject& project)
    {
        return Inputs::of(project, {}).warnings.join(' ');
    }

    Sandbox m_files;
};

QTEST_GUILESS_MAIN(RasterValuesTest)
#include "RasterValuesTest.moc"
