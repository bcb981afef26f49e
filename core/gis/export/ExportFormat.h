#pragma once

#include "base/Job.h"
#include "base/Names.h"
#include "gis/MapFrame.h"
#include "gis/export/Layer.h"

namespace rigroute {

enum class ExportFormat { Shapefile, GeoPackage, Dxf, Kml, Gpx, Workbook, Csv, GeoTiff, LandXml, Permit };
/// But for the last two, they are the files' suffixes too.
template <>
inline const QStringList namesOf<ExportFormat>{"shp",  "gpkg", "dxf", "kml",     "gpx",
                                               "xlsx", "csv",  "tif", "landxml", "permit"};

struct FormatTraits {
    QString label;
    /// Writes 3D features in `crs`, with heights in its own unit, and reads the file back to be sure of it.
    /// Throws Failure and Cancelled. Null for a format that holds no layers.
    void (*writeLayers)(const QString& path, std::span<const Layer> layers, const MapFrame& frame,
                        const Crs& crs, const Job& job) = nullptr;
    bool needsEarth = false; ///< It is always in WGS 84, so a local grid cannot be written.
    bool isOfEarthworks = false;
};

FormatTraits traitsOf(ExportFormat format);

/// What an export writes.
struct Deliverables {
    std::vector<ExportFormat> formats{ExportFormat::Shapefile, ExportFormat::GeoPackage, ExportFormat::Csv};
    QString crs; ///< Empty for the DEM's, where that is projected.

    bool operator==(const Deliverables&) const = default;

    bool has(ExportFormat format) const { return std::ranges::count(formats, format) > 0; }
    static std::vector<ExportFormat> everyFormat();
};

} // namespace rigroute
