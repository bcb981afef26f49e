#pragma once

#include "gis/Crs.h"

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

// What the readers and writers of this folder share. No other folder may include it.

namespace rigroute {

/// Sets GDAL up, once, so that it reads local files only: it is left without the drivers, file systems and
/// callbacks that could reach a network, whatever a file or its sidecars ask for.
void prepareGdal();

/// While it lives, GDAL's messages on this thread go here and not to standard error.
class GdalErrors {
public:
    GdalErrors();
    ~GdalErrors();
    GdalErrors(const GdalErrors&) = delete;
    GdalErrors& operator=(const GdalErrors&) = delete;

    bool any() const { return !m_first.isEmpty(); }
    /// The first failure, in brackets after a space; or nothing.
    QString detail() const;

private:
    QString m_first;
};

/// Null if no driver of that kind (GDAL_OF_RASTER or GDAL_OF_VECTOR) knows the file.
GDALDatasetUniquePtr openDataset(const QString& path, unsigned kind, const char* const* options = nullptr);

/// The same for a file of features, with limits on its size. Throws InputError.
GDALDatasetUniquePtr openVector(const QString& path, const GdalErrors& errors,
                                const char* const* options = nullptr);

/// The name by which GDAL knows a zipped workbook or KMZ as a folder. Throws InputError if it unpacks to more
/// than the limit.
QByteArray openArchive(const QString& path);

/// Says that a file is damaged.
InputError damaged(const QString& path, const GdalErrors& errors);

/// With x east and y north, whatever order the authority gives the axes.
OGRSpatialReference toOgr(const Crs& crs);
Crs fromOgr(const OGRSpatialReference* reference);

} // namespace rigroute
