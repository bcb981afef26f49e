#include "gis/tables/TableFile.h"

#include "base/Limits.h"
#include "files/Files.h"
#include "gis/tables/DrawingFile.h"
#include "gis/tables/DrawnHoles.h"
#include "gis/tables/LayerTable.h"
#include "gis/tables/WorkbookFile.h"
#include "tables/DelimitedText.h"

#include <QFileInfo>

namespace rigroute {

Table readTable(const QString& path, const TableFormat& format, const TableMerit& merit)
{
    static const QStringList workbooks{"xlsx", "xlsm", "ods"};
    static const QStringList layered{"shp", "gpkg", "geojson", "json", "kml",    "kmz", "gpx",
                                     "gml", "fgb",  "gdb",     "dbf",  "sqlite", "zip", "mif"};
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (layered.contains(suffix)) {
        return readLayerTable(path, format, merit);
    }
    if (suffix == "dxf") {
        return tableOfHoles(readDrawing(path, format.encoding), path, format);
    }
    // A suffix is often wrong: xls is also given to plain text and to xlsx, and tab to plain text.
    const QByteArray bytes = workbooks.contains(suffix) ? QByteArray() : readFile(path, limits::tableBytes);
    if (workbooks.contains(suffix) || bytes.startsWith("PK\3\4")) {
        return readWorkbook(path, format, merit);
    }
    if (suffix == "xls" && bytes.startsWith("\xd0\xcf")) {
        return readOldWorkbook(path, format, merit);
    }
    if (suffix == "tab" && bytes.startsWith("!table")) {
        return readLayerTable(path, format, merit);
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
