#pragma once

#include <QTableWidget>

namespace rigroute {

/// Gives a table the look of all the window's: close, striped rows that are selected whole.
void makePlain(QTableView& table);

/// A read-only table: names down the left, and figures flush right.
class FigureTable : public QTableWidget {
public:
    FigureTable(const QString& name, const QStringList& headers, int textColumns = 1);

    /// The first so many rows start with a patch of colour.
    void setRows(const QList<QStringList>& rows, const QList<QColor>& swatches = {});
    void embolden(int row);
    /// Makes the figures' columns as wide as they need, and gives the rest to one.
    void fitColumns(int stretchy = 0);
    /// Makes it as high as this many rows.
    void showRows(int count);

private:
    int m_textColumns;
};

} // namespace rigroute
