#include "surfaces/formats/Parsers.h"
#include "surfaces/formats/PointColumns.h"
#include "surfaces/formats/Scanners.h"
#include "tables/DelimitedText.h"
#include "tables/Numbers.h"

// The first rows are read as any table is, to learn the layout. The rest may be millions, and are not.

namespace rigroute::surfaces {
namespace {

Table headOf(std::string_view bytes, const QString& path)
{
    constexpr std::size_t most = 16'000;
    std::string_view head = bytes.substr(0, most);
    if (bytes.size() > most) {
        head = head.substr(0, head.find_last_of("\r\n"));
    }
    QByteArray text = QByteArrayView(head).toByteArray();
    // The cut may fall inside a quoted cell.
    if (bytes.size() > most && text.count('"') % 2 == 1) {
        text.truncate(text.lastIndexOf('"'));
    }
    return parseDelimitedText(text, {}, path);
}

class RowReader {
public:
    RowReader(const PointColumns& layout, Delimiter delimiter)
        : m_layout(layout), m_delimiter(std::array{'\t', ';', '|', ',', ' '}[static_cast<int>(delimiter)])
    {
    }

    /// A value that is missing, or no number, is NaN.
    Vertex read(std::string_view line)
    {
        m_cells.clear();
        while (!line.empty()) {
            m_cells.push_back(takeCell(line));
        }
        while (!m_cells.empty() && m_cells.back().empty()) {
            m_cells.pop_back();
        }
        return {valueOf(0), valueOf(1), valueOf(2)};
    }

    /// Whether the last row has more numbers than the first, as it does if a comma has cut one in two.
    bool hasExtraNumbers() const
    {
        return m_delimiter == ',' && std::ssize(m_cells) > m_layout.mostColumns &&
               std::ranges::all_of(m_cells, [](std::string_view cell) { return numberIn(cell).has_value(); });
    }

private:
    std::string_view takeCell(std::string_view& line) const
    {
        const std::size_t start = line.find_first_not_of(' ');
        if (start == std::string_view::npos || line[start] != '"') {
            return m_delimiter == ' ' ? takeWord(line) : takeField(line, m_delimiter);
        }
        line.remove_prefix(start + 1);
        const std::string_view cell = takeField(line, '"');
        while (line.starts_with('"')) {
            line.remove_prefix(1);
            takeField(line, '"');
        }
        takeField(line, m_delimiter);
        return cell;
    }

    double valueOf(int axis)
    {
        const int column = m_layout.columns[axis];
        const std::string_view cell = column < std::ssize(m_cells) ? m_cells[column] : std::string_view();
        const DecimalMark mark = m_layout.marks[axis];
        std::optional<double> value;
        if (mark == DecimalMark::Point) {
            value = numberIn(cell);
        } else if (cell.find('.') == std::string_view::npos) {
            std::ranges::replace(m_copy.assign(cell), ',', '.');
            value = numberIn(m_copy);
        }
        if (const std::optional<Length> length = value ? std::nullopt : parseLength(textOf(cell), mark)) {
            value = length->value;
        }
        return value.value_or(std::nan(""));
    }

    const PointColumns& m_layout;
    char m_delimiter;
    std::vector<std::string_view> m_cells;
    std::string m_copy;
};

bool isComment(std::string_view line)
{
    return line.starts_with('#') || line.starts_with("//");
}

} // namespace

QStringList pointColumnNames(std::string_view bytes, const QString& path)
{
    SurfaceFile file(path);
    return PointColumns::of(headOf(bytes, path), file).names;
}

void parsePointText(std::string_view bytes, SurfaceFile& file, const Job& job)
{
    const Table head = headOf(bytes, file.path);
    const PointColumns layout = PointColumns::of(head, file);
    const std::int64_t lineCount = std::ranges::count(bytes, '\n');
    requirePointsAtMost(file.path, lineCount - layout.firstLine);
    std::vector<Vertex>& points = file.layer().shapes.points;
    points.reserve(lineCount + 1);

    RowReader rows(layout, *head.format.delimiter);
    std::int64_t partial = 0;
    int firstPartial = 0;
    for (LineScanner lines(bytes, file.path, job); !lines.atEnd();) {
        const std::string_view line = lines.next();
        if (lines.lineNumber() < layout.firstLine || isComment(line)) {
            continue;
        }
        const Vertex point = rows.read(line);
        if (rows.hasExtraNumbers()) {
            throw lines.fault(
                tr("the row has more numbers than the first, so a comma may stand for a decimal point"));
        }
        if (std::isfinite(point.x + point.y + point.z)) {
            points.push_back(point);
        } else if ((!std::isnan(point.x) || !std::isnan(point.y)) && partial++ == 0) {
            firstPartial = lines.lineNumber();
        }
    }
    if (partial > 0) {
        file.warn(tr("%1 has %2 without an x, a y or a height, the first on line %3. They were left out."),
                  countOf(partial, tr("row"), tr("rows")), firstPartial);
    }
}

} // namespace rigroute::surfaces
