#include "tables/Table.h"

#include "base/Limits.h"

namespace rigroute {
namespace {

bool isPadding(QChar character)
{
    return character.isSpace() || character.category() == QChar::Other_Format;
}

/// Takes off what spreadsheets put round a text to keep it text: ="007", and the apostrophe of '=1+1.
QStringView unguarded(QStringView text)
{
    while (!text.isEmpty() && isPadding(text.front())) {
        text = text.sliced(1);
    }
    while (!text.isEmpty() && isPadding(text.back())) {
        text.chop(1);
    }
    if (text.size() > 2 && text.startsWith(u"=\"") && text.endsWith('"') && text.count('"') == 2) {
        return text.sliced(2).chopped(1);
    }
    const bool isGuarded = text.size() > 1 && text.front() == '\'' && QStringView(u"=+-@'").contains(text[1]);
    return isGuarded ? text.sliced(1) : text;
}

} // namespace

void Table::addCell(QStringView text)
{
    const auto cells = static_cast<int>(m_cellEnds.size());
    if (cells > limits::tableCells || cells - m_rowStart > limits::tableColumns) {
        throw InputError(
            fill(tr("%1 has more than %2 columns or %3 cells. Save only the part that is needed."), name(),
                 limits::tableColumns, limits::tableCells));
    }
    // A workbook can show one long text in any number of cells.
    if (m_text.size() + text.size() > limits::tableBytes) {
        throw InputError(fill(tr("%1 has more than %2 MB of text. Save only the part that is needed."),
                              name(), limits::tableBytes / limits::megabyte));
    }
    text = unguarded(text);
    if (std::ranges::any_of(
            text, [](QChar character) { return character.unicode() >= 0x300 && character.isMark(); })) {
        // Some systems store an accent apart from its letter, and an id must match either way.
        m_text.append(text.toString().normalized(QString::NormalizationForm_C));
    } else {
        m_text.append(text);
    }
    m_cellEnds.push_back(static_cast<int>(m_text.size()));
}

void Table::endRow(int line)
{
    while (std::ssize(m_cellEnds) > m_rowStart + 1 && m_cellEnds.back() == m_cellEnds.end()[-2]) {
        m_cellEnds.pop_back();
    }
    const int width = static_cast<int>(m_cellEnds.size()) - 1 - m_rowStart;
    if (width == 0) {
        return;
    }
    if (rowCount() == limits::tableRows) {
        throw InputError(fill(tr("%1 has more than %2 rows. Save only the rows that are needed."), name(),
                              limits::tableRows));
    }
    m_rows.push_back({m_rowStart, width, line});
    m_rowStart += width;
    m_columns = std::max(m_columns, width);
}

QStringView Table::cell(int row, int column) const
{
    if (column < 0 || column >= width(row)) {
        return {};
    }
    const int index = m_rows[row].firstCell + column;
    return QStringView(m_text).sliced(m_cellEnds[index], m_cellEnds[index + 1] - m_cellEnds[index]);
}

QStringList Table::cells(int row) const
{
    QStringList all;
    for (int column = 0; column < width(row); ++column) {
        all.append(cell(row, column).toString());
    }
    return all;
}

QString Table::name() const
{
    return format.sheet.isEmpty() || hasGeometry ? fileName(path)
                                                 : fill(tr("%1 (sheet %2)"), fileName(path), format.sheet);
}

QString Table::where(int row) const
{
    return fill(tr("%1, row %2"), name(), line(row));
}

bool isBlank(QStringView cell)
{
    static const QStringList blanks{"null", "na",  "n/a",    "#n/a",   "n.a.", "nan", "none", "nil",
                                    "nd",   "n/d", "s/d",    "-",      "--",   "\\N", "?",    "tbd",
                                    "tba",  "tbc", "<null>", "(null)", "–",    "—",   "нет",  "н/д"};
    return cell.isEmpty() || (!cell.front().isDigit() && blanks.contains(cell, Qt::CaseInsensitive));
}

} // namespace rigroute
