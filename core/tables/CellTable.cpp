#include "tables/CellTable.h"

namespace rigroute {

Table tableOf(const Cells& cells, const QString& name)
{
    Table table;
    table.path = name;
    table.format.decimalMark = DecimalMark::Point;
    // The window numbers the rows under the header from 1.
    for (int line = 0; const QStringList& row : cells) {
        for (const QString& cell : row) {
            table.addCell(cell);
        }
        table.endRow(line++);
    }
    return table;
}

QString cellOf(std::optional<double> number)
{
    return number ? QString::number(*number, 'g', 13) : QString();
}

bool isNumberCell(const QString& cell)
{
    bool isNumber = false;
    cell.toDouble(&isNumber);
    return isNumber;
}

} // namespace rigroute
