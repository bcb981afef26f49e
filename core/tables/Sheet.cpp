#include "tables/Sheet.h"

#include "tables/CsvText.h"

namespace rigroute {

QString cellText(const QVariant& cell)
{
    return cell.typeId() == QMetaType::QDateTime ? isoText(cell.toDateTime()) : cell.toString();
}

QByteArray Sheet::csv() const
{
    CsvText text;
    for (const QString& header : headers) {
        text << header;
    }
    text.endRow();
    for (const QVariantList& row : rows) {
        for (const QVariant& cell : row) {
            if (cell.typeId() == QMetaType::Double || cell.typeId() == QMetaType::Int) {
                text << cell.toDouble();
            } else {
                text << cellText(cell);
            }
        }
        text.endRow();
    }
    return text.bytes();
}

} // namespace rigroute
