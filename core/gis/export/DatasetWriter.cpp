#include "gis/export/DatasetWriter.h"

namespace rigroute {

DatasetWriter::DatasetWriter(Job job, QString path, const char* driver, const char* option)
    : m_job(std::move(job)), m_path(std::move(path)), m_driver(driver)
{
    GDALDriver* const found = GetGDALDriverManager()->GetDriverByName(driver);
    if (!found) {
        throw Failure(
            fill(tr("%1 cannot be written, as this computer's GDAL has no %2 driver. Choose another format."),
                 fileName(m_path), driver));
    }
    CPLStringList options;
    m_dataset.reset(found->Create(m_path.toUtf8(), 0, 0, 0, GDT_Unknown,
                                  option ? options.AddString(option).List() : nullptr));
    require(m_dataset != nullptr);
    m_isBatched = m_dataset->TestCapability(ODsCTransactions) && m_dataset->StartTransaction() == OGRERR_NONE;
}

void DatasetWriter::require(bool holds) const
{
    m_job.throwIfStopped();
    if (!holds || m_errors.any()) {
        throw Failure(
            fill(tr("%1 could not be written%2. Earlier files are unchanged; check that the disk has room."),
                 fileName(m_path), m_errors.detail()));
    }
}

void DatasetWriter::addLayer(const QString& name, OGRwkbGeometryType type,
                             const OGRSpatialReference* reference, const std::vector<Layer::Field>& fields,
                             const char* option)
{
    CPLStringList options;
    // Some drivers keep a counted reference to the system.
    const auto release = [](OGRSpatialReference* copy) { copy->Release(); };
    const std::unique_ptr<OGRSpatialReference, decltype(release)> shared(
        reference && !reference->IsEmpty() ? reference->Clone() : nullptr, release);
    {
        // For a mine grid, the GeoPackage driver reports that WKT 1 cannot hold it, and then stores WKT 2.
        std::optional<GdalErrors> ignored;
        if (fromOgr(reference).isMineGrid()) {
            ignored.emplace();
        }
        m_layer = m_dataset->CreateLayer(name.toUtf8(), shared.get(), type,
                                         option ? options.AddString(option).List() : nullptr);
    }
    require(m_layer != nullptr);
    m_counts.emplace_back(name, 0);
    m_fields.clear();
    for (const Layer::Field& field : fields) {
        const QByteArray fieldName = field.name.toUtf8();
        OGRFieldDefn definition(
            fieldName, std::array{OFTInteger, OFTReal, OFTString, OFTDate}[static_cast<int>(field.type)]);
        if (field.type == Layer::Type::Real && m_driver == "ESRI Shapefile") {
            definition.SetWidth(16);
            definition.SetPrecision(3);
        }
        require(m_layer->GetLayerDefn()->GetFieldIndex(fieldName) >= 0 ||
                m_layer->CreateField(&definition) == OGRERR_NONE);
        m_fields.emplace_back(m_layer->GetLayerDefn()->GetFieldIndex(fieldName), field.type);
    }
}

void DatasetWriter::addFeature(const QVariantList& values, std::unique_ptr<OGRGeometry> geometry,
                               const QString& style)
{
    OGRFeature feature(m_layer->GetLayerDefn());
    for (qsizetype i = 0; i < values.size(); ++i) {
        const auto [field, type] = m_fields[i];
        const QVariant& value = values[i];
        if (!value.isValid() || (type == Layer::Type::Date && !value.toDate().isValid())) {
            continue;
        }
        if (type >= Layer::Type::Text) {
            feature.SetField(field, cellText(value).toUtf8().constData());
        } else {
            feature.SetField(field, std::round(value.toDouble() * 1000) / 1000);
        }
    }
    if (geometry) {
        feature.SetGeometryDirectly(geometry.release());
    }
    if (!style.isEmpty()) {
        feature.SetStyleString(style.toUtf8());
    }
    require(m_layer->CreateFeature(&feature) == OGRERR_NONE);
    ++m_counts.back().second;
}

void DatasetWriter::finish()
{
    require(!m_isBatched || m_dataset->CommitTransaction() == OGRERR_NONE);
    m_dataset.reset();
    const QByteArray driver = m_driver.toUtf8();
    const std::array<const char*, 2> drivers{driver.constData(), nullptr};
    m_dataset.reset(GDALDataset::Open(m_path.toUtf8(), GDAL_OF_VECTOR, drivers.data()));
    require(m_dataset != nullptr);
    for (const auto& [name, written] : m_counts) {
        OGRLayer* const stored = m_dataset->GetLayerByName(name.toUtf8());
        std::size_t count = 0;
        while (stored && OGRFeatureUniquePtr(stored->GetNextFeature())) {
            m_job.throwIfStopped();
            ++count;
        }
        // A sheet's header is read back as a row.
        require(count == written || (m_driver == "XLSX" && count == written + 1));
    }
}

} // namespace rigroute
