#include "gis/dem/RasterFile.h"

#include "base/Limits.h"
#include "files/Files.h"
#include "gis/dem/HeightUnits.h"
#include "gis/dem/RasterPictures.h"
#include "surfaces/formats/Formats.h"
#include "tables/HeaderWords.h"

#include <QDir>

namespace rigroute {
namespace {

QString driverFor(const QString& path)
{
    const GdalErrors errors;
    GDALDriverH driver =
        GDALIdentifyDriverEx(QFileInfo(path).absoluteFilePath().toUtf8(), GDAL_OF_RASTER, nullptr, nullptr);
    return driver ? GDALGetDriverShortName(driver) : "";
}

/// Nothing but local files can be reached in any case. This only says so in good time.
void requireLocalTiles(const QString& path)
{
    static const QRegularExpression source(R"(<Source(?:Filename|Dataset)([^>]*)>([^<]*)<)");
    const QString text = QString::fromUtf8(readFile(path, limits::vectorTextBytes));
    for (const QRegularExpressionMatch& match : source.globalMatch(text)) {
        const QString name = match.captured(2).trimmed().replace("&amp;", "&");
        const bool isInsideAFile =
            name.startsWith("NETCDF:") || name.startsWith("/vsizip/") || name.startsWith("/vsigzip/");
        const QDir folder = match.captured(1).contains('1') ? QFileInfo(path).dir() : QDir();
        const QFileInfo tile(folder, name);
        if (!isInsideAFile && !tile.isFile() && !tile.isDir()) {
            throw InputError(
                fill(tr("%1 is a mosaic that needs %2, which is not a file on this computer. Put "
                        "its tiles beside it, or choose the tiles themselves."),
                     fileName(path), name.left(200)));
        }
    }
}

GDALDatasetUniquePtr gridOfHeights(GDALDataset& container, const QString& path)
{
    const CPLStringList items(CSLDuplicate(container.GetMetadata("SUBDATASETS")));
    QStringList names;
    for (int number = 1; const char* name = items.FetchNameValue(CPLSPrintf("SUBDATASET_%d_NAME", number));
         ++number) {
        names.append(name);
    }
    QStringList variables;
    QStringList heights;
    for (const QString& name : names) {
        const QString words = wordsOf(variables.emplace_back(name.section(':', -1)));
        if (says(words, "elevation|elev|height|altitude|z|dem|dtm|topo|terrain|orog|band 1|band1") &&
            !says(words, "error|uncertainty|std|count|num|mask|bounds|bnds")) {
            heights.append(name);
        }
    }
    if (heights.size() > 1 || (heights.isEmpty() && !names.isEmpty())) {
        throw InputError(fill(tr("%1 has the grids %2, and it is not clear which holds the heights. Export "
                                 "that one as a GeoTIFF."),
                              fileName(path), listOf(variables)));
    }
    return GDALDatasetUniquePtr(
        heights.isEmpty() ? nullptr : GDALDataset::Open(heights.first().toUtf8(), GDAL_OF_RASTER));
}

void requireReadableBlocks(GDALRasterBand& band, const QString& path)
{
    int width = 0;
    int height = 0;
    band.GetBlockSize(&width, &height);
    if (1.0 * width * height * GDALGetDataTypeSizeBytes(band.GetRasterDataType()) >
        limits::rasterBlockBytes) {
        throw InputError(fill(
            tr("%1 is stored in pieces of %2 by %3 cells, too large to read. Save it as a tiled GeoTIFF."),
            fileName(path), width, height));
    }
}

std::optional<double> declaredHeightUnit(GDALDataset& dataset, const QString& path, QStringList& warnings)
{
    const QString name = QString(dataset.GetRasterBand(1)->GetUnitType()).trimmed();
    if (const std::optional<double> named = heightUnitNamed(name)) {
        return named;
    }
    if (const std::optional<double> unit = heightUnitOfSystem(dataset.GetSpatialRef())) {
        return unit;
    }
    // An ArcInfo grid is a folder, which is named by itself or by any file in it.
    const QFileInfo file(path);
    const QString grid = (file.isDir() ? path : file.path()) + "/prj.adf";
    const bool isArcInfo = QString(dataset.GetDriverName()) == "AIG";
    const std::optional<double> inPrj =
        heightUnitOfPrj(isArcInfo ? sidecarText(grid, "adf") : sidecarText(path, "prj"));
    if (!inPrj && !name.isEmpty() && !says(wordsOf(name), "unknown|unspecified|none|undefined")) {
        warnings.append(
            fill(tr("%1 gives its values in \"%2\", which is no unit of height that RigRoute knows. "
                    "Check that it is the DEM, and set the unit (--height-unit)."),
                 fileName(path), name.left(40)));
    }
    return inPrj;
}

} // namespace

GDALDatasetUniquePtr openRaster(const QString& path)
{
    GDALDatasetUniquePtr dataset = openDataset(path, GDAL_OF_RASTER);
    return dataset && dataset->GetRasterCount() == 0 ? gridOfHeights(*dataset, path) : std::move(dataset);
}

std::optional<DemTile> rasterTile(const QString& path, const TerrainSource& source, QStringList& warnings)
{
    if (!QFileInfo(path).isDir()) {
        requireFile(path);
    }
    const QString driver = driverFor(path);
    // GDAL reads a text of points only if it is a lattice in one order, but it can unzip one.
    const bool isPointText = driver == "XYZ" && !path.endsWith(".gz");
    const bool isRasterNamedDtm = path.endsWith(".dtm", Qt::CaseInsensitive) && !driver.isEmpty();
    if (isPointText || (surfaces::hasSurfaceSuffix(path) && !isRasterNamedDtm)) {
        return std::nullopt;
    }
    if (driver == "VRT") {
        requireLocalTiles(path);
    }
    const GdalErrors errors;
    const GDALDatasetUniquePtr dataset = openRaster(path);
    if (!dataset) {
        // These hold layers of shapes as well as rasters.
        if (driver.isEmpty() || driver == "GPKG" || driver == "SQLite") {
            return std::nullopt;
        }
        throw damaged(path, errors);
    }
    GDALRasterBand& band = *dataset->GetRasterBand(1);
    requireReadableBlocks(band, path);
    DemTile tile{.path = path,
                 .columns = dataset->GetRasterXSize(),
                 .rows = dataset->GetRasterYSize(),
                 .scale = band.GetScale(),
                 .offset = band.GetOffset()};
    std::array<double, 6> geotransform{};
    const bool isPlaced =
        dataset->GetGeoTransform(geotransform.data()) == CE_None && tile.place(geotransform);
    const double pixelSide = std::hypot(geotransform[1], geotransform[4]);
    requireNoColours(*dataset, path);
    if (!source.heightUnit) {
        warnings += requireNoShading(*dataset, path);
        tile.declaredHeightUnit = declaredHeightUnit(*dataset, path, warnings);
    }
    if (!isPlaced) {
        throw InputError(
            fill(tr("%1 does not say where it lies or how large its cells are. Export it again with "
                    "its georeferencing, or put its world file beside it."),
                 fileName(path)));
    }
    tile.crs =
        systemByValues(source, fromOgr(dataset->GetSpatialRef()), tile.box(), pixelSide, path, warnings);
    int hasNoData = FALSE;
    const double noData = band.GetNoDataValue(&hasNoData);
    tile.noData = hasNoData ? std::optional(noData) : std::nullopt;
    return tile;
}

QString sidecarText(const QString& path, const QString& suffix)
{
    QFile file(surfaces::fileBeside(path, suffix));
    return file.exists() && file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.read(limits::megabyte))
                                                           : QString();
}

} // namespace rigroute
