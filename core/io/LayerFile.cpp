#include "LayerFile.h"

#include "Gdal.h"

namespace rigroute {
namespace {

class LayerWriter {
public:
    LayerWriter(LayerFormat format, const MapFrame& frame, const Crs& crs)
        : m_format(format),
          m_link(frame, crs),
          m_crs(crs),
          m_metresPerHeight(crs.isLocal() ? frame.metresPerUnit() : crs.metresPerUnit())
    {
    }

    bool write(GDALDataset& dataset, const Layer& layer) const
    {
        OGRSpatialReference reference = toOgr(m_crs);
        CPLStringList options;
        if (m_format == LayerFormat::Shapefile) {
            options.SetNameValue("ENCODING", "UTF-8");
        } else if (m_crs.isLocal()) {
            // Given no system, a GeoPackage claims longitude and latitude.
            reference.SetLocalCS("Undefined Cartesian SRS");
        }
        OGRLayer* const target = dataset.CreateLayer(
            layer.name.toUtf8(), reference.IsEmpty() ? nullptr : &reference,
            layer.shape == Layer::Shape::Points ? wkbPoint25D : wkbLineString25D, options.List());
        return target &&
               std::ranges::all_of(layer.fields,
                                   [&](const Layer::Field& field) { return addField(*target, field); }) &&
               std::ranges::all_of(layer.features, [&](const Layer::Feature& feature) {
                   return addFeature(*target, layer, feature);
               });
    }

private:
    bool addField(OGRLayer& target, const Layer::Field& field) const
    {
        OGRFieldDefn definition(field.name.toUtf8(), std::array{OFTInteger, OFTReal, OFTString,
                                                                OFTDate}[static_cast<int>(field.type)]);
        if (field.type == Layer::Type::Real && m_format == LayerFormat::Shapefile) {
            definition.SetWidth(16);
            definition.SetPrecision(3);
        }
        return target.CreateField(&definition) == OGRERR_NONE;
    }

    bool addFeature(OGRLayer& target, const Layer& layer, const Layer::Feature& feature) const
    {
        OGRFeature written(target.GetLayerDefn());
        for (int field = 0; field < feature.values.size(); ++field) {
            if (const QVariant& value = feature.values[field];
                layer.fields[field].type == Layer::Type::Date && !value.toDate().isValid()) {
                written.SetFieldNull(field);
            } else if (layer.fields[field].type >= Layer::Type::Text) {
                written.SetField(field, value.toString().toUtf8().constData());
            } else {
                written.SetField(field, roundToMillimetre(value.toDouble()));
            }
        }
        Line places;
        std::ranges::transform(feature.points, std::back_inserter(places), &RoadPoint::at);
        m_link.fromMap(places);
        OGRLineString line;
        line.setNumPoints(static_cast<int>(places.size()));
        for (int i = 0; i < std::ssize(places); ++i) {
            line.setPoint(i, places[i].x, places[i].y, feature.points[i].z / m_metresPerHeight);
        }
        OGRPoint first;
        line.StartPoint(&first);
        written.SetGeometry(layer.shape == Layer::Shape::Points ? static_cast<OGRGeometry*>(&first) : &line);
        return std::ranges::all_of(places, &Point::isFinite) && target.CreateFeature(&written) == OGRERR_NONE;
    }

    LayerFormat m_format;
    MapFrame::Link m_link;
    const Crs& m_crs;
    double m_metresPerHeight;
};

/// Closing a dataset reports nothing, so a full disk shows only here.
bool readsBack(const QString& path, std::span<const Layer> layers)
{
    const GDALDatasetUniquePtr dataset(GDALDataset::Open(path.toUtf8(), GDAL_OF_VECTOR));
    const auto isWhole = [&](const Layer& layer) {
        OGRLayer* const stored = dataset->GetLayerByName(layer.name.toUtf8());
        std::size_t count = 0;
        while (stored && OGRFeatureUniquePtr(stored->GetNextFeature())) {
            ++count;
        }
        return stored && count == layer.features.size();
    };
    return dataset && std::ranges::all_of(layers, isWhole);
}

} // namespace

void writeLayers(const QString& path, LayerFormat format, std::span<const Layer> layers,
                 const MapFrame& frame, const Crs& crs)
{
    const GdalErrors errors;
    const LayerWriter writer(format, frame, crs);
    GDALDriver* const driver =
        GetGDALDriverManager()->GetDriverByName(format == LayerFormat::Shapefile ? "ESRI Shapefile" : "GPKG");
    GDALDatasetUniquePtr dataset(driver->Create(path.toUtf8(), 0, 0, 0, GDT_Unknown, nullptr));
    const bool isBatched =
        dataset && dataset->TestCapability(ODsCTransactions) && dataset->StartTransaction() == OGRERR_NONE;
    const bool isWritten =
        dataset &&
        std::ranges::all_of(layers, [&](const Layer& layer) { return writer.write(*dataset, layer); }) &&
        (!isBatched || dataset->CommitTransaction() == OGRERR_NONE);
    dataset.reset();
    if (!isWritten || errors.any() || !readsBack(path, layers) || errors.any()) {
        throw Failure(
            fill(tr("%1 could not be written%2. Earlier files are unchanged; check that the disk has room."),
                 fileName(path), errors.detail()));
    }
}

} // namespace rigroute
