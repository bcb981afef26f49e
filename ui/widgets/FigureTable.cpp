#include "widgets/FigureTable.h"

#include "widgets/Appearance.h"

#include <QHeaderView>

namespace rigroute {

void makePlain(QTableView& table)
{
    table.horizontalHeader()->setHighlightSections(false);
    table.verticalHeader()->hide();
    table.verticalHeader()->setMinimumSectionSize(0);
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 7);
    table.setSelectionBehavior(QTableView::SelectRows);
    table.setShowGrid(false);
    table.setAlternatingRowColors(true);
    table.setWordWrap(false);
    table.setTabKeyNavigation(false);
}

FigureTable::FigureTable(const QString& name, const QStringList& headers, int textColumns)
    : m_textColumns(textColumns)
{
    setObjectName(name);
    setAccessibleName(name);
    setColumnCount(static_cast<int>(headers.size()));
    setHorizontalHeaderLabels(headers);
    for (int column = 0; column < columnCount(); ++column) {
        horizontalHeaderItem(column)->setTextAlignment(
            (column < textColumns ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    }
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    setEditTriggers(NoEditTriggers);
    setSelectionMode(SingleSelection);
    makePlain(*this);
}

void FigureTable::setRows(const QList<QStringList>& rows, const QList<QColor>& swatches)
{
    setRowCount(static_cast<int>(rows.size()));
    // Told of each cell, the header would measure every column each time.
    QSignalBlocker blocker(model());
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            auto* cell = new QTableWidgetItem(rows[row].value(column));
            cell->setTextAlignment((column < m_textColumns ? Qt::AlignLeft : Qt::AlignRight) |
                                   Qt::AlignVCenter);
            if (column == 0 && row < swatches.size()) {
                cell->setIcon(swatch(swatches[row]));
            }
            setItem(row, column, cell);
        }
    }
    blocker.unblock();
    if (!rows.isEmpty()) {
        Q_EMIT model()->dataChanged(model()->index(0, 0), model()->index(rowCount() - 1, columnCount() - 1));
    }
}

void FigureTable::embolden(int row)
{
    QFont bold = font();
    bold.setBold(true);
    for (int column = 0; row >= 0 && column < columnCount(); ++column) {
        item(row, column)->setFont(bold);
    }
}

void FigureTable::fitColumns(int stretchy)
{
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setSectionResizeMode(stretchy, QHeaderView::Stretch);
}

void FigureTable::showRows(int count)
{
    setFixedHeight(horizontalHeader()->sizeHint().height() + count * verticalHeader()->defaultSectionSize() +
                   2 * frameWidth());
}

} // namespace rigroute
