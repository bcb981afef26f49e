#include "widgets/SheetDialog.h"

#include "base/Messages.h"
#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"
#include "widgets/FormDialog.h"

#include <QHeaderView>

namespace rigroute {

QList<QStringList> shownRows(const Sheet& sheet)
{
    const auto textOf = [](const QVariant& cell) {
        if (cell.typeId() == QMetaType::Bool) {
            return cell.toBool() ? tr("Yes") : tr("No");
        }
        return cell.typeId() == QMetaType::Double
                   ? QLocale().toString(cell.toDouble(), 'f', QLocale::FloatingPointShortest)
                   : cellText(cell);
    };
    QList<QStringList> rows;
    for (const QVariantList& row : sheet.rows) {
        std::ranges::transform(row, std::back_inserter(rows.emplace_back()), textOf);
    }
    return rows;
}

void showMethods(const Sheet& sheet, const QString& note, QWidget* parent)
{
    QStringList headers = sheet.headers;
    for (QString& header : headers) {
        header.replace("_percent", ", %").replace('_', ' ').front() = header.front().toUpper();
    }
    auto* table = new FigureTable(tr("Methods"), headers);
    table->setRows(shownRows(sheet));
    table->showRows(table->rowCount());
    table->setMinimumWidth(static_cast<int>(headers.size()) *
                           table->fontMetrics().horizontalAdvance("Proven optimal  "));
    auto* dialog = new FormDialog(tr("The methods compared"), parent);
    dialog->note(table);
    dialog->note(noteLabel(note));
    dialog->open();
}

} // namespace rigroute
