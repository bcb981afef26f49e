#include "gis/TableFile.h"

#include "base/Limits.h"
#include "files/Files.h"
#include "gis/Gdal.h"
#include "tables/DelimitedText.h"

#include <QFileInfo>

namespace rigroute {
namespace {

/// The shortest text that reads back as the same number, and that cannot be taken for grouped thousands.
QString exactly(double number)
{
    const QString text = QString::number(number, 'f', QLocale::FloatingPointShortest);
    return text.indexOf('.') == text.size() - 4 && text.contains('.') ? text + '0' : text;
}

QString textOf(const OGRFeature& feature, int field)
{
    if (!feature.IsFieldSetAndNotNull(field)) {
        return {};
    }
    return feature.GetFieldDefnRef(field)->GetType() == OFTReal
               ? exactly(feature.GetFieldAsDouble(field))
               : QString::fromUtf8(feature.GetFieldAsString(field));
}

const OGRPoint* pointOf(const OGRGeometry* shape)
{
    if (shape && wkbFlatten(shape->getGeometryType()) == wkbMultiPoint &&
        shape->toMultiPoint()->getNumGeometries() == 1) {
        shape = shape->toMultiPoint()->getGeometryRef(0);
    }
    return shape && wkbFlatten(shape->getGeometryType()) == wkbPoint && !shape->IsEmpty() ? shape->toPoint()
                                                                                          : nullptr;
}

void readSheet(OGRLayer& layer, Table& table)
{
    for (const auto& feature : layer) {
        for (int field = 0; field < feature->GetFieldCount(); ++field) {
            table.addCell(textOf(*feature, field));
        }
        table.endRow(static_cast<int>(feature->GetFID()));
    }
}

void readFeatures(OGRLayer& layer, Table& table)
{
    table.hasGeometry = layer.GetGeomType() != wkbNone;
    const Crs crs = fromOgr(layer.GetSpatialRef());
    if (table.hasGeometry) {
        table.addCell(tr("X of the point"));
        table.addCell(tr("Y of the point"));
    }
    const OGRFeatureDefn& fields = *layer.GetLayerDefn();
    for (int field = 0; field < fields.GetFieldCount(); ++field) {
        // GPX gives its extensions a prefix.
        const QString name = fields.GetFieldDefn(field)->GetNameRef();
        table.addCell(name.startsWith("ogr_") ? name.sliced(4) : name);
    }
    table.endRow(0);
    int line = 0;
    int offTheEarth = 0;
    for (const auto& feature : layer) {
        if (table.hasGeometry) {
            const OGRPoint* point = pointOf(feature->GetGeometryRef());
            table.addCell(point ? exactly(point->getX()) : QString());
            table.addCell(point ? exactly(point->getY()) : QString());
            offTheEarth += point && std::abs(point->getY()) > 360 ? 1 : 0;
        }
        for (int field = 0; field < feature->GetFieldCount(); ++field) {
            table.addCell(textOf(*feature, field));
        }
        table.endRow(++line);
    }
    // GeoJSON that names no CRS counts as longitude and latitude, even where it holds grid coordinates.
    table.crs = crs.isGeographic() && offTheEarth * 2 > line ? QString() : crs.wkt();
}

Table readLayers(const QString& path, const TableFormat& format, const TableMerit& merit)
{
    const GdalErrors errors;
    const GDALDatasetUniquePtr dataset = openVector(path, errors);
    const bool isWorkbook = QStringList{"XLSX", "ODS", "XLS"}.contains(dataset->GetDriverName());
    QStringList sheets;
    std::multimap<double, Table, std::greater<>> tables;
    for (OGRLayer* layer : dataset->GetLayers()) {
        sheets.append(QString::fromUtf8(layer->GetName()));
        if (!format.sheet.isEmpty() && sheets.last().compare(format.sheet, Qt::CaseInsensitive) != 0) {
            continue;
        }
        Table table;
        table.path = path;
        table.format = {.decimalMark = format.decimalMark, .sheet = sheets.last()};
        if (isWorkbook) {
            readSheet(*layer, table);
        } else {
            readFeatures(*layer, table);
        }
        const double worth = table.rowCount() < 2 ? -1 : 0;
        tables.emplace(merit && worth == 0 ? merit(table) : worth, std::move(table));
    }
    if (errors.any()) {
        throw damaged(path, errors);
    }
    if (tables.empty()) {
        throw InputError(fill(tr("%1 has no sheet or layer \"%2\". It has %3."), fileName(path), format.sheet,
                              listOf(sheets, 30)));
    }
    Table best = std::move(tables.begin()->second);
    best.sheets = sheets;
    if (const auto second = std::next(tables.begin());
        second != tables.end() && second->first == tables.begin()->first) {
        best.warnings.append(fill(
            tr(R"(%1: "%2" was read, but "%3" would do as well; choose it if that is the one (--sheet).)"),
            fileName(path), best.format.sheet, second->second.format.sheet));
    }
    return best;
}

} // namespace

Table readTable(const QString& path, const TableFormat& format, const TableMerit& merit)
{
    static const QStringList layered{"xlsx", "xlsm", "ods", "shp", "gpkg", "geojson", "json", "kml", "kmz",
                                     "gpx",  "gml",  "fgb", "gdb", "dbf",  "sqlite",  "zip",  "mif"};
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (layered.contains(suffix)) {
        return readLayers(path, format, merit);
    }
    const QByteArray bytes = readFile(path, limits::tableBytes);
    // These two suffixes are also given to plain text.
    if ((suffix == "xls" && bytes.startsWith("\xd0\xcf")) ||
        (suffix == "tab" && bytes.startsWith("!table"))) {
        return readLayers(path, format, merit);
    }
    return parseDelimitedText(bytes, format, path);
}

Table readFurtherTable(const QString& path, const TableFormat& collars, const TableMerit& merit)
{
    Table table = readTable(path, {.decimalMark = collars.decimalMark}, merit);
    const auto isCodePage = [](const QString& encoding) {
        return !encoding.isEmpty() && !encoding.startsWith("UTF", Qt::CaseInsensitive);
    };
    if (isCodePage(table.format.encoding) && isCodePage(collars.encoding)) {
        return readTable(path, {.encoding = collars.encoding, .decimalMark = collars.decimalMark}, merit);
    }
    return table;
}

} // namespace rigroute
