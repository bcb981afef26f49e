#include "FigureTable.h"

#include <QHeaderView>

namespace rigroute {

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
    horizontalHeader()->setHighlightSections(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setWordWrap(false);
}

void FigureTable::setRows(const QList<QStringList>& rows)
{
    setRowCount(static_cast<int>(rows.size()));
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            auto* cell = new QTableWidgetItem(rows[row].value(column));
            cell->setTextAlignment((column < m_textColumns ? Qt::AlignLeft : Qt::AlignRight) |
                                   Qt::AlignVCenter);
            setItem(row, column, cell);
        }
    }
}

void FigureTable::showRows(int count)
{
    setFixedHeight(horizontalHeader()->sizeHint().height() + count * verticalHeader()->defaultSectionSize() +
                   2 * frameWidth());
}

} // namespace rigroute
