#include "tables/workbooks/ShownTable.h"

#include "base/Collect.h"
#include "tables/Numbers.h"
#include "tables/workbooks/MergedCells.h"

namespace rigroute {
namespace {

using Cell = Worksheet::Cell;
using Kind = Worksheet::Kind;

/// "AB" for 27.
QString lettersOf(int column)
{
    QString letters;
    for (; column >= 0; column = column / 26 - 1) {
        letters.prepend(QChar('A' + column % 26));
    }
    return letters;
}

/// The addresses, such as B7, of the cells that pass a test.
QStringList cellsWhere(const Worksheet& sheet, const std::function<bool(const Cell&)>& test)
{
    QStringList addresses;
    for (const auto& [number, row] : sheet.rows) {
        for (const Cell& cell : row) {
            if (test(cell)) {
                addresses.append(lettersOf(cell.column) + QString::number(number + 1));
            }
        }
    }
    return addresses;
}

/// Whether a cell is a number that was stored as text, with a comma or with several points.
bool hasForeignMarks(const Cell& cell)
{
    return cell.kind == Kind::Text && (cell.text.contains(',') || cell.text.count('.') > 1) &&
           parseLength(cell.text, DecimalMark::Point);
}

bool isAmbiguous(const QString& text)
{
    const std::optional<Length> withPoint = parseLength(text, DecimalMark::Point);
    const std::optional<Length> withComma = parseLength(text, DecimalMark::Comma);
    return withPoint && withComma && withPoint->value != withComma->value;
}

/// The decimal mark of a table is judged from all its cells. So the true numbers of a sheet are written with
/// the mark of those that it holds as text, and in such a way that they have one meaning under either mark.
void matchDecimalMarks(Worksheet& sheet, std::optional<DecimalMark> given, const QString& name,
                       QStringList& warnings)
{
    const QStringList foreign = cellsWhere(sheet, hasForeignMarks);
    if (foreign.isEmpty() && given != DecimalMark::Comma) {
        return;
    }
    const auto showsComma = [](const Cell& cell) {
        return hasForeignMarks(cell) && !isAmbiguous(cell.text) &&
               (cell.text.lastIndexOf(',') > cell.text.lastIndexOf('.') ? cell.text.count(',') == 1
                                                                        : cell.text.count('.') > 1);
    };
    const qsizetype commas = cellsWhere(sheet, showsComma).size();
    const QStringList doubtful =
        cellsWhere(sheet, [](const Cell& cell) { return hasForeignMarks(cell) && isAmbiguous(cell.text); });
    const bool usesComma = 2 * commas > foreign.size() - doubtful.size();
    if (!given && doubtful.size() == foreign.size()) {
        warnings.append(fill(tr("%1 has a number as text in cell %2, where a comma could mark decimals or "
                                "thousands. Check the value, or say which mark is meant (--decimal)."),
                             name, listOf(doubtful)));
    }
    for (auto& [number, row] : sheet.rows) {
        for (Cell& cell : row) {
            const qsizetype point = cell.kind == Kind::Number ? cell.text.indexOf('.') : -1;
            if (point >= 0 && isAmbiguous(QString(cell.text).remove('%'))) {
                cell.text.insert(point + 4, '0');
            }
            if (point >= 0 && usesComma) {
                cell.text[point] = ',';
            }
        }
    }
}

class SheetReader {
public:
    SheetReader(Worksheet sheet, const QString& path, const TableFormat& format, const TableMerit& merit)
        : m_sheet(std::move(sheet)), m_merit(merit)
    {
        m_blank.path = path;
        m_blank.format = {.decimalMark = format.decimalMark, .sheet = m_sheet.name};
    }

    Table read() &&
    {
        fillMergedRows(m_sheet);
        leaveOutHiddenRows();
        matchDecimalMarks(m_sheet, m_blank.format.decimalMark, m_blank.name(), m_warnings);
        m_table = tableOf(m_sheet);
        if (!m_sheet.merges.empty()) {
            if (Worksheet joined = m_sheet; joinHeaderTiers(joined)) {
                adoptIfNoWorse(std::move(joined));
            }
        }
        if (m_merit && !m_sheet.hiddenColumns.empty()) {
            leaveOutHiddenColumns();
        }
        // #N/A is how a formula says that there is no value.
        warnOf(cellsWhere(m_sheet,
                          [](const Cell& cell) { return cell.kind == Kind::Error && !isBlank(cell.text); }),
               tr("%1 shows an error in place of a value in cell %2. Mend the formula if it matters."));
        warnOf(cellsWhere(m_sheet, [](const Cell& cell) { return cell.kind == Kind::Uncalculated; }),
               tr("%1 has no value for the formula in cell %2, since it was never calculated. Open the "
                  "workbook in a spreadsheet program, and save it."));
        m_table.warnings = m_warnings;
        return std::move(m_table);
    }

private:
    Table tableOf(const Worksheet& sheet) const
    {
        Table table = m_blank;
        for (const auto& [number, row] : sheet.rows) {
            for (int column = 0; const Cell& cell : row) {
                for (; column <= cell.column; ++column) {
                    table.addCell(column == cell.column ? QStringView(cell.text) : QStringView());
                }
            }
            table.endRow(number + 1);
        }
        return table;
    }

    bool adoptIfNoWorse(Worksheet changed)
    {
        Table table = tableOf(changed);
        if (worthOf(table, m_merit) < worthOf(m_table, m_merit)) {
            return false;
        }
        m_table = std::move(table);
        m_sheet = std::move(changed);
        return true;
    }

    void warnOf(const QStringList& places, const QString& message)
    {
        if (!places.isEmpty()) {
            m_warnings.append(fill(message, m_blank.name(), listOf(places)));
        }
    }

    void leaveOutHiddenRows()
    {
        QStringList numbers;
        for (const int row : m_sheet.hiddenRows) {
            m_sheet.rows.erase(row);
            numbers.append(QString::number(row + 1));
        }
        warnOf(numbers, tr("%1: what is hidden or filtered out was not read, which is row %2. To use a row, "
                           "show it and save the workbook."));
    }

    void leaveOutHiddenColumns()
    {
        Worksheet visible = m_sheet;
        std::set<int> emptied;
        for (auto& [number, row] : visible.rows) {
            std::erase_if(row, [&](const Cell& cell) {
                const bool isHidden = m_sheet.hiddenColumns.contains(cell.column);
                if (isHidden) {
                    emptied.insert(cell.column);
                }
                return isHidden;
            });
        }
        if (emptied.empty()) {
            return;
        }
        warnOf(collect<QStringList>(emptied, lettersOf),
               adoptIfNoWorse(std::move(visible))
                   ? tr("%1: what is hidden was not read, which is column %2. To use a column, show it and "
                        "save the workbook.")
                   : tr("%1: hidden column %2 had to be read, since the others are not enough."));
    }

    Worksheet m_sheet;
    const TableMerit& m_merit;
    Table m_blank;
    Table m_table;
    QStringList m_warnings;
};

} // namespace

Table shownTable(std::vector<Worksheet> sheets, const QString& path, const TableFormat& format,
                 const TableMerit& merit)
{
    TableChoice choice(path, format.sheet, merit);
    for (Worksheet& sheet : sheets) {
        if (const bool isHidden = sheet.isHidden; choice.wants(sheet.name)) {
            choice.offer(SheetReader(std::move(sheet), path, format, merit).read(), isHidden);
        }
    }
    return std::move(choice).best();
}

} // namespace rigroute
