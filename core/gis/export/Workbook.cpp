#include "gis/export/Workbook.h"

#include "gis/export/DatasetWriter.h"

#include <map>

namespace rigroute {

namespace {

/// A time becomes a date and a text, since the columns are too narrow for both and would show only hashes.
Sheet withTimesApart(Sheet sheet)
{
    for (qsizetype column = sheet.headers.size() - 1; column >= 0; --column) {
        if (std::ranges::any_of(sheet.rows, [&](const QVariantList& row) {
                return row[column].typeId() == QMetaType::QDateTime;
            })) {
            sheet.headers.insert(column + 1, sheet.headers[column] + "_time");
            for (QVariantList& row : sheet.rows) {
                const QDateTime time = row[column].toDateTime();
                row[column] = time.date();
                row.insert(column + 1, time.toString("HH:mm"));
            }
        }
    }
    return sheet;
}

/// Excel calls a workbook damaged if a cell has more text than it allows. The rest goes on in further
/// columns, cut at a space so that no id is split.
Sheet withLongTextsSplit(Sheet sheet)
{
    constexpr qsizetype longestText = 32'767;
    QString name;
    int part = 1;
    for (qsizetype column = 0; column < sheet.headers.size(); ++column) {
        const auto isLong = [column](const QVariantList& row) {
            return row[column].typeId() == QMetaType::QString && row[column].toString().size() > longestText;
        };
        if (std::ranges::none_of(sheet.rows, isLong)) {
            part = 1;
            continue;
        }
        name = part == 1 ? sheet.headers[column] : name;
        sheet.headers.insert(column + 1, fill("%1_continued_%2", name, part++));
        for (QVariantList& row : sheet.rows) {
            row.insert(column + 1, QVariant());
            if (isLong(row)) {
                const QString text = row[column].toString();
                const qsizetype space = text.lastIndexOf(' ', longestText);
                const qsizetype cut =
                    space > 0 ? space : longestText - (text[longestText].isLowSurrogate() ? 1 : 0);
                row[column] = text.first(cut);
                row[column + 1] = text.sliced(space > 0 ? cut + 1 : cut);
            }
        }
    }
    return sheet;
}

Layer::Type typeOf(const Sheet& sheet, qsizetype column)
{
    static const std::map<int, Layer::Type> types{{QMetaType::Int, Layer::Type::Integer},
                                                  {QMetaType::Double, Layer::Type::Real},
                                                  {QMetaType::QDate, Layer::Type::Date}};
    const auto filled =
        std::ranges::find_if(sheet.rows, [&](const QVariantList& row) { return row[column].isValid(); });
    const auto type = filled == sheet.rows.end() ? types.end() : types.find((*filled)[column].typeId());
    return type == types.end() ? Layer::Type::Text : type->second;
}

} // namespace

void writeWorkbook(const QString& path, std::span<const Sheet> sheets, const Job& job)
{
    DatasetWriter writer(job, path, "XLSX");
    for (const Sheet& given : sheets) {
        const Sheet sheet = withLongTextsSplit(withTimesApart(given));
        std::vector<Layer::Field> fields;
        for (const QString& header : sheet.headers) {
            fields.push_back({header, typeOf(sheet, std::ssize(fields))});
        }
        writer.addLayer(sheet.name, wkbNone, nullptr, fields);
        for (const QVariantList& row : sheet.rows) {
            writer.addFeature(row);
        }
    }
    writer.finish();
}

} // namespace rigroute
