#pragma once

#include <QTableWidget>

namespace rigroute {

/// A read-only table: names down the left, and figures flush right.
class FigureTable : public QTableWidget {
public:
    FigureTable(const QString& name, const QStringList& headers, int textColumns = 1);

    void setRows(const QList<QStringList>& rows);
    /// Makes it as high as this many rows.
    void showRows(int count);

private:
    int m_textColumns;
};

} // namespace rigroute
