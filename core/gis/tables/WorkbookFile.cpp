#include "gis/tables/WorkbookFile.h"

#include "base/Limits.h"
#include "gis/Gdal.h"
#include "tables/workbooks/NumberFormat.h"
#include "tables/workbooks/Ods.h"
#include "tables/workbooks/ShownTable.h"
#include "tables/workbooks/Xlsx.h"

#include <QRegularExpression>

namespace rigroute {
namespace {

/// Nothing if the member is missing or cannot be unpacked.
QByteArray memberOf(const QByteArray& archive, const QString& name)
{
    // The name comes from the file, and must not lead out of it.
    if (name.contains("..")) {
        return {};
    }
    GByte* bytes = nullptr;
    vsi_l_offset size = 0;
    const bool isRead = VSIIngestFile(nullptr, QByteArray(archive + '/' + name.toUtf8()), &bytes, &size,
                                      limits::workbookBytes) != 0;
    const std::unique_ptr<GByte, decltype(&VSIFree)> owner(bytes, &VSIFree);
    return isRead ? QByteArrayView(bytes, static_cast<qsizetype>(size)).toByteArray() : QByteArray();
}

/// GDAL gives every cell as text. A number is known by being written as C writes one.
CellValue valueOf(const QString& text)
{
    static const QRegularExpression fraction(R"(^-?(0|[1-9]\d*)\.\d*[1-9]$)");
    return {text.contains(fraction) ? Worksheet::Kind::Number : Worksheet::Kind::Text, text};
}

} // namespace

Table readWorkbook(const QString& path, const TableFormat& format, const TableMerit& merit)
{
    const GdalErrors quiet;
    const QByteArray archive = openArchive(path);
    if (const QByteArray content = memberOf(archive, "content.xml"); !content.isEmpty()) {
        return shownTable(parseOds(content, path), path, format, merit);
    }
    return shownTable(parseXlsx(std::bind_front(memberOf, archive), path), path, format, merit);
}

Table readOldWorkbook(const QString& path, const TableFormat& format, const TableMerit& merit)
{
    const GdalErrors errors;
    const GDALDatasetUniquePtr dataset = openVector(path, errors);
    std::vector<Worksheet> sheets;
    for (OGRLayer* layer : dataset->GetLayers()) {
        Worksheet& sheet = sheets.emplace_back(Worksheet{QString::fromUtf8(layer->GetName())});
        for (const auto& feature : *layer) {
            for (int field = 0; field < feature->GetFieldCount(); ++field) {
                if (auto [kind, text] = valueOf(feature->GetFieldAsString(field)); !text.isEmpty()) {
                    sheet.rows[static_cast<int>(feature->GetFID()) - 1].push_back(
                        {field, kind, std::move(text)});
                }
            }
        }
    }
    if (errors.any()) {
        throw damaged(path, errors);
    }
    const auto filled =
        std::ranges::count_if(sheets, [](const Worksheet& sheet) { return !sheet.rows.empty(); });
    Table table = shownTable(std::move(sheets), path, format, merit);
    if (filled > 1 && format.sheet.isEmpty()) {
        table.warnings.append(
            fill(tr("%1: the sheet \"%2\" was read. RigRoute cannot tell what an xls file hides, so check "
                    "that it is the one (--sheet), or save the workbook as xlsx."),
                 fileName(path), table.format.sheet));
    }
    return table;
}

} // namespace rigroute
