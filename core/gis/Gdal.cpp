#include "gis/Gdal.h"

#include "base/Limits.h"
#include "files/Files.h"

#include <QFileInfo>

#include <cpl_http.h>
#include <cpl_vsi_virtual.h>

#include <mutex>

namespace rigroute {
namespace {

void keepLocalDrivers()
{
    const QStringList kept{"GTiff",      "AAIGrid",
                           "AIG",        "GRASSASCIIGrid",
                           "SRTMHGT",    "USGSDEM",
                           "DTED",       "HFA",
                           "ERS",        "GSAG",
                           "GSBG",       "GS7BG",
                           "XYZ",        "EHdr",
                           "ENVI",       "SAGA",
                           "GXF",        "BT",
                           "RST",        "NWT_GRD",
                           "ZMap",       "PNG",
                           "JPEG",       "JP2OpenJPEG",
                           "MEM",        "Memory",
                           "GPKG",       "KML",
                           "GPX",        "ESRI Shapefile",
                           "GeoJSON",    "LIBKML",
                           "GeoJSONSeq", "TopoJSON",
                           "DXF",        "DGN",
                           "GML",        "CSV",
                           "XLSX",       "MapInfo File",
                           "ODS",        "XLS",
                           "FlatGeobuf", "OpenFileGDB",
                           "SQLite",     "OGR_GMT",
                           "ESRIJSON",   "OSM",
                           "VRT",        "netCDF"};
    GDALDriverManager& manager = *GetGDALDriverManager();
    for (int index = manager.GetDriverCount() - 1; index >= 0; --index) {
        if (GDALDriver* driver = manager.GetDriver(index); !kept.contains(driver->GetDescription())) {
            manager.DeregisterDriver(driver);
            GDALDestroyDriver(driver);
        }
    }
}

/// A mosaic may name anything as its tile. The netCDF library has a network client of its own, and the memory
/// driver would take an address for a name.
void keepLocalNames()
{
    GDALDriverManager& manager = *GetGDALDriverManager();
    manager.GetDriverByName("MEM")->pfnOpen = nullptr;
    GDALDriver* const netCdf = manager.GetDriverByName("netCDF");
    if (!netCdf) {
        return;
    }
    static const auto open = netCdf->pfnOpen;
    netCdf->pfnOpen = [](GDALOpenInfo* info) -> GDALDataset* {
        // A file, or NETCDF:"file":variable.
        const QString name = info->pszFilename;
        const bool isGrid = name.startsWith("NETCDF:", Qt::CaseInsensitive);
        const QString file = isGrid ? name.section(':', 1, -2).remove('"') : name;
        return !name.contains("://") && QFileInfo(file).isFile() ? open(info) : nullptr;
    };
}

/// A sidecar may name any path, so each remote file system is replaced by one that has no files.
void keepLocalFileSystems()
{
    const QStringList kept{"/vsimem/", "/vsizip/", "/vsigzip/", "/vsisubfile/"};
    // GDAL forgets a handler that is replaced. They are kept within reach, so that they are no leak.
    static auto* const replaced = new std::vector<VSIFilesystemHandler*>;
    const std::unique_ptr<VSIFilesystemPluginCallbacksStruct,
                          decltype(&VSIFreeFilesystemPluginCallbacksStruct)>
        nothing(VSIAllocFilesystemPluginCallbacksStruct(), &VSIFreeFilesystemPluginCallbacksStruct);
    nothing->open = [](void*, const char*, const char*) -> void* { return nullptr; };
    nothing->stat = [](void*, const char*, VSIStatBufL*, int) { return -1; };
    nothing->read_dir = [](void*, const char*, int) -> char** { return nullptr; };
    // The new handlers point at these names.
    static auto* const prefixes = new CPLStringList(VSIGetFileSystemsPrefixes());
    prefixes->AddString("/vsicurl?");
    for (int index = 0; index < prefixes->size(); ++index) {
        if (const char* prefix = (*prefixes)[index]; !kept.contains(prefix)) {
            replaced->push_back(VSIFileManager::GetHandler(prefix));
            VSIInstallPluginHandler(prefix, nothing.get());
        }
    }
}

CPLHTTPResult* refuseFetch(const char* /*url*/, CSLConstList /*options*/, GDALProgressFunc /*progress*/,
                           void* /*progressData*/, CPLHTTPFetchWriteFunc /*write*/, void* /*writeData*/,
                           void* /*data*/)
{
    auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    result->pszErrBuf = CPLStrdup("RigRoute does not use the network");
    return result;
}

qint64 unpackedBytes(const QByteArray& archive)
{
    const CPLStringList members(VSIReadDirRecursive(archive));
    qint64 sum = 0;
    for (int index = 0; index < members.size(); ++index) {
        VSIStatBufL status{};
        sum += VSIStatL(QByteArray(archive + '/' + members[index]), &status) == 0
                   ? std::min<qint64>(status.st_size, 1LL << 40)
                   : 0;
    }
    return sum;
}

} // namespace

void prepareGdal()
{
    static std::once_flag once;
    std::call_once(once, [] {
        CPLSetErrorHandler(CPLQuietErrorHandler);
        CPLSetConfigOption("GDAL_DRIVER_PATH", "disable");
        CPLSetConfigOption("CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO");
        CPLSetConfigOption("GTIFF_REPORT_COMPD_CS", "YES");
        CPLSetConfigOption("GDAL_VRT_ENABLE_PYTHON", "NO");
        CPLSetConfigOption("GML_DOWNLOAD_WFS_SCHEMA", "NO");
        // GDAL would take 01/03/27 for a day in 2001.
        CPLSetConfigOption("OGR_GEOJSON_DATE_AS_STRING", "YES");
        // Workbooks are read as they stand, so that the header is found in one way for every form.
        for (const char* format : {"XLSX", "ODS", "XLS"}) {
            CPLSetConfigOption(CPLSPrintf("OGR_%s_HEADERS", format), "DISABLE");
            CPLSetConfigOption(CPLSPrintf("OGR_%s_FIELD_TYPES", format), "STRING");
        }
        GDALAllRegister();
        GDALSetCacheMax64(200 * limits::megabyte);
        keepLocalDrivers();
        keepLocalNames();
        keepLocalFileSystems();
        CPLHTTPSetFetchCallback(refuseFetch, nullptr);
        OSRSetPROJEnableNetwork(FALSE);
    });
}

GdalErrors::GdalErrors()
{
    prepareGdal();
    const auto note = [](CPLErr level, CPLErrorNum, const char* message) {
        auto* const self = static_cast<GdalErrors*>(CPLGetErrorHandlerUserData());
        if (level >= CE_Failure && !self->any()) {
            self->m_first = QString::fromUtf8(message).simplified().left(200);
        }
    };
    CPLPushErrorHandlerEx(note, this);
}

GdalErrors::~GdalErrors()
{
    CPLPopErrorHandler();
}

QString GdalErrors::detail() const
{
    return any() ? " (" + m_first + ')' : QString();
}

GDALDatasetUniquePtr openDataset(const QString& path, unsigned kind, const char* const* options)
{
    prepareGdal();
    const QFileInfo file(path);
    // An Esri geodatabase or grid is a folder.
    if (!file.isDir() || (file.suffix() != "gdb" && !QFileInfo::exists(path + "/hdr.adf"))) {
        requireFile(path);
    }
    // An absolute path cannot be taken for a driver's connection string.
    const bool isZip = file.suffix().compare("zip", Qt::CaseInsensitive) == 0 && kind == GDAL_OF_VECTOR;
    const QString name = (isZip ? "/vsizip/" : "") + file.absoluteFilePath();
    return GDALDatasetUniquePtr(GDALDataset::Open(name.toUtf8(), kind | GDAL_OF_READONLY, nullptr, options));
}

QByteArray openArchive(const QString& path)
{
    prepareGdal();
    requireFile(path);
    QByteArray archive = "/vsizip/{" + QFileInfo(path).absoluteFilePath().toUtf8() + '}';
    requireAtMost(path, unpackedBytes(archive), limits::workbookBytes);
    return archive;
}

GDALDatasetUniquePtr openVector(const QString& path, const GdalErrors& errors, const char* const* options)
{
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    if (QStringList{"xlsx", "xlsm", "ods", "kmz"}.contains(suffix)) {
        openArchive(path);
    } else if (!QStringList{"shp", "gpkg", "fgb", "tab", "gdb", "sqlite"}.contains(suffix)) {
        requireAtMost(path, file.size(), limits::vectorTextBytes);
    }
    GDALDatasetUniquePtr dataset = openDataset(path, GDAL_OF_VECTOR, options);
    if (!dataset || dataset->GetLayerCount() == 0) {
        throw InputError(fill(tr("%1 is damaged, or is not a kind of file that RigRoute reads%2. Save it "
                                 "again, as CSV or xlsx for "
                                 "a table, or as a shapefile or GeoPackage for shapes."),
                              fileName(path), errors.detail()));
    }
    return dataset;
}

InputError damaged(const QString& path, const GdalErrors& errors)
{
    return InputError(
        fill(tr("%1 is damaged or cut short%2. Copy or export it again."), fileName(path), errors.detail()));
}

} // namespace rigroute
