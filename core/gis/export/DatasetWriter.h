#pragma once

#include "base/Job.h"
#include "gis/Gdal.h"
#include "gis/export/Layer.h"

namespace rigroute {

/// Writes a file of any of GDAL's vector formats, a layer at a time. Every step throws Failure if it fails,
/// and Cancelled if the job is stopped.
class DatasetWriter {
public:
    /// An option is "NAME=VALUE", or null.
    DatasetWriter(Job job, QString path, const char* driver, const char* option = nullptr);

    /// A field that the format has of its own is used as it is. `reference` may be null.
    void addLayer(const QString& name, OGRwkbGeometryType type, const OGRSpatialReference* reference,
                  const std::vector<Layer::Field>& fields, const char* option = nullptr);
    /// To the last layer. A value that is not valid stays empty. `style` is in OGR's notation.
    void addFeature(const QVariantList& values, std::unique_ptr<OGRGeometry> geometry = {},
                    const QString& style = {});

    /// Closes the file and reads it back: closing reports nothing, so a full disk shows only then.
    void finish();

private:
    void require(bool holds) const;

    Job m_job;
    GdalErrors m_errors;
    QString m_path;
    QString m_driver;
    GDALDatasetUniquePtr m_dataset;
    bool m_isBatched = false;
    OGRLayer* m_layer = nullptr;
    std::vector<std::pair<int, Layer::Type>> m_fields;
    std::vector<std::pair<QString, std::size_t>> m_counts;
};

} // namespace rigroute
