#pragma once
#include "base/Messages.h"
#include "base/Names.h"

namespace rigroute {

enum class DecimalMark { Point, Comma };
template <>
inline const QStringList namesOf<DecimalMark>{"point", "comma"};

/// In the order in which they are tried.
enum class Delimiter { Tab, Semicolon, Pipe, Comma, Space };
template <>
inline const QStringList namesOf<Delimiter>{"tab", "semicolon", "pipe", "comma", "space"};

/// How a file is to be split into cells.
struct TableFormat {
    QString encoding;
    std::optional<Delimiter> delimiter;
    std::optional<DecimalMark> decimalMark;
    QString sheet; ///< Or layer.

    bool operator==(const TableFormat&) const = default;
};

/// Cells of text, as a file has them: title rows, header and all. Blank rows are dropped.
class Table {
public:
    QString path;
    /// How the file was read. A decimal mark here settles "1,234" and "1.234".
    TableFormat format;
    QString crs;              ///< The file's own, if it has one.
    bool hasGeometry = false; ///< The first two columns are the x and y of points.
    QStringList sheets;       ///< All that the file has.
    QStringList warnings;

    /// Adds a cell to the row being built. Throws InputError past the limits.
    void addCell(QStringView text);
    /// Ends that row. `line` is its number as the user's editor shows it.
    void endRow(int line);

    int rowCount() const { return static_cast<int>(m_rows.size()); }
    int columnCount() const { return m_columns; }
    /// Up to the last cell that is not empty.
    int width(int row) const { return m_rows[row].width; }
    int line(int row) const { return m_rows[row].line; }
    /// Without space around it. Empty beyond the row's end, and for column -1.
    QStringView cell(int row, int column) const;
    QStringList cells(int row) const;

    /// "collars.csv", with the sheet if it has one; and "collars.csv, row 7".
    QString name() const;
    QString where(int row) const;

private:
    struct Row {
        int firstCell;
        int width;
        int line;
    };

    // One string holds all cells, since a matrix has millions.
    QString m_text;
    std::vector<int> m_cellEnds{0};
    std::vector<Row> m_rows;
    int m_rowStart = 0;
    int m_columns = 0;
};

/// Whether a cell is empty or says that it is: NULL, NA, a dash and the like.
bool isBlank(QStringView cell);

} // namespace rigroute
