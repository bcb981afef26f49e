#include "gis/tables/LayerTable.h"

#include "gis/Gdal.h"
#include "gis/tables/KmlFolders.h"
#include "tables/CodePages.h"
#include "tables/TextDecoding.h"

#include <QStringDecoder>

namespace rigroute {
namespace {

/// A point, or the only one of a collection, such as a collar that is grouped with its trace.
const OGRPoint* pointOf(const OGRGeometry* shape)
{
    const auto isPoint = [](const OGRGeometry* part) {
        return part && wkbFlatten(part->getGeometryType()) == wkbPoint && !part->IsEmpty();
    };
    if (shape && OGR_GT_IsSubClassOf(shape->getGeometryType(), wkbGeometryCollection)) {
        const OGRGeometryCollection& parts = *shape->toGeometryCollection();
        const bool hasOne = std::ranges::count_if(parts, isPoint) == 1;
        shape = hasOne ? *std::ranges::find_if(parts, isPoint) : nullptr;
    }
    return isPoint(shape) ? shape->toPoint() : nullptr;
}

/// Whether GDAL would misread a DBF file's text. It takes the header's mark for "the code page of this
/// computer" to mean Latin-1, and most programs write that mark whatever the text.
bool hasVagueCodePage(OGRLayer& layer)
{
    const auto item = [&](const char* name) { return QByteArray(layer.GetMetadataItem(name, "SHAPEFILE")); };
    return item("ENCODING_FROM_CPG").isEmpty() && item("LDID_VALUE") == "87";
}

/// The names of a layer's fields and the start of its text, with a line to each.
QByteArray textSampleOf(OGRLayer& layer)
{
    constexpr qsizetype sampleBytes = 1 << 20;
    QByteArray sample;
    const auto add = [&sample](QByteArrayView text) {
        if (std::ranges::any_of(text, [](char byte) { return (byte & 0x80) != 0; })) {
            sample.append(text).append('\n');
        }
    };
    const OGRFeatureDefn& fields = *layer.GetLayerDefn();
    for (int field = 0; field < fields.GetFieldCount(); ++field) {
        add(fields.GetFieldDefn(field)->GetNameRef());
    }
    for (const auto& feature : layer) {
        for (int field = 0; field < fields.GetFieldCount() && sample.size() < sampleBytes; ++field) {
            add(fields.GetFieldDefn(field)->GetType() == OFTString ? feature->GetFieldAsString(field) : "");
        }
    }
    return sample;
}

class LayerReader {
public:
    /// The layer gives its text in `encoding`, which may be empty if that is not known.
    LayerReader(OGRLayer& layer, const QString& path, const QString& encoding) : m_layer(layer)
    {
        m_table.path = path;
        m_table.format.sheet = QString::fromUtf8(layer.GetName());
        const QString found = encoding.isEmpty() ? encodingOf(textSampleOf(layer)) : encoding;
        if (found != "UTF-8") {
            m_table.format.encoding = found;
        }
        if (found != "UTF-8" && encoding.isEmpty()) {
            m_table.warnings.append(guessedEncodingWarning(path, found));
        }
        requireEncoding(found);
        m_decoder = QStringDecoder(decoderName(found).constData(), QStringDecoder::Flag::Stateless);
    }

    Table read() &&
    {
        m_table.hasGeometry = m_layer.GetGeomType() != wkbNone;
        readHeader();
        int line = 0;
        int offTheEarth = 0;
        for (const auto& feature : m_layer) {
            if (m_table.hasGeometry) {
                const OGRPoint* point = pointOf(feature->GetGeometryRef());
                m_table.addCell(point ? exactText(point->getX()) : QString());
                m_table.addCell(point ? exactText(point->getY()) : QString());
                offTheEarth += point && std::abs(point->getY()) > 360 ? 1 : 0;
            }
            for (int field = 0; field < feature->GetFieldCount(); ++field) {
                m_table.addCell(textOf(*feature, field));
            }
            m_table.endRow(++line);
        }
        // GeoJSON that names no CRS counts as longitude and latitude, even where it holds grid coordinates.
        const Crs crs = fromOgr(m_layer.GetSpatialRef());
        m_table.crs = crs.isGeographic() && offTheEarth * 2 > line ? QString() : crs.wkt();
        return std::move(m_table);
    }

private:
    void readHeader()
    {
        if (m_table.hasGeometry) {
            m_table.addCell(tr("X of the point"));
            m_table.addCell(tr("Y of the point"));
        }
        const OGRFeatureDefn& fields = *m_layer.GetLayerDefn();
        for (int field = 0; field < fields.GetFieldCount(); ++field) {
            // GPX gives its extensions a prefix.
            const QString name = decoded(fields.GetFieldDefn(field)->GetNameRef());
            m_table.addCell(name.startsWith("ogr_") ? name.sliced(4) : name);
        }
        m_table.endRow(0);
    }

    QString decoded(QByteArrayView bytes)
    {
        m_decoder.resetState();
        return m_decoder.decode(bytes);
    }

    QString textOf(const OGRFeature& feature, int field)
    {
        if (!feature.IsFieldSetAndNotNull(field)) {
            return {};
        }
        return feature.GetFieldDefnRef(field)->GetType() == OFTReal
                   ? exactText(feature.GetFieldAsDouble(field))
                   : decoded(feature.GetFieldAsString(field));
    }

    OGRLayer& m_layer;
    Table m_table;
    QStringDecoder m_decoder;
};

} // namespace

QString exactText(double number)
{
    const QString text = QString::number(number, 'f', QLocale::FloatingPointShortest);
    return text.indexOf('.') == text.size() - 4 && text.contains('.') ? text + '0' : text;
}

Table readLayerTable(const QString& path, const TableFormat& format, const TableMerit& merit)
{
    const GdalErrors errors;
    const GDALDatasetUniquePtr dataset = openVector(path, errors);
    const QString driver = dataset->GetDriverName();
    // GDAL gives the text of these as it stands, unless the file declares its encoding.
    const bool isShapefile = driver == "ESRI Shapefile";
    const bool mayBeLegacy = isShapefile || driver == "MapInfo File";
    constexpr std::array<const char*, 2> notRecoded{"ENCODING=", nullptr};
    const GDALDatasetUniquePtr raw = isShapefile ? openVector(path, errors, notRecoded.data()) : nullptr;
    const auto tableOf = [&](OGRLayer& layer) {
        OGRLayer* const rawLayer = raw ? raw->GetLayerByName(layer.GetName()) : nullptr;
        if (rawLayer && (!format.encoding.isEmpty() || hasVagueCodePage(layer))) {
            return LayerReader(*rawLayer, path, format.encoding).read();
        }
        const bool isUnicode = !mayBeLegacy || encodingOf(textSampleOf(layer)) == "UTF-8";
        return LayerReader(layer, path, isUnicode ? "UTF-8" : format.encoding).read();
    };

    const bool hasFolders = driver.endsWith("KML");
    std::vector<Table> folders;
    TableChoice choice(path, format.sheet, merit);
    for (OGRLayer* layer : dataset->GetLayers()) {
        if (hasFolders || choice.wants(QString::fromUtf8(layer->GetName()))) {
            Table table = tableOf(*layer);
            table.format.decimalMark = format.decimalMark;
            if (hasFolders) {
                folders.push_back(std::move(table));
            } else {
                choice.offer(std::move(table));
            }
        }
    }
    if (errors.any()) {
        throw damaged(path, errors);
    }
    return hasFolders ? joinFolders(folders, format.sheet, merit) : std::move(choice).best();
}

} // namespace rigroute
