#include "collars/PositionCells.h"

#include "collars/ColumnNames.h"
#include "tables/HeaderWords.h"
#include "tables/Numbers.h"

namespace rigroute {
namespace {

bool isLatitude(QStringView angle)
{
    const QChar side = hemisphereOf(angle);
    return side == 'N' || side == 'S';
}

bool isLongitude(QStringView angle)
{
    const QChar side = hemisphereOf(angle);
    return side == 'E' || side == 'W';
}

std::optional<PositionCells::Texts> splitDegrees(const QString& cell, const QString& header)
{
    constexpr qsizetype longest = 80;
    if (cell.size() > longest) {
        return std::nullopt;
    }
    const bool isLatitudeFirst = header.contains(compiled("lat.*(lon|lng)"));
    const bool saysOrder = isLatitudeFirst || header.contains(compiled("(lon|lng).*lat"));
    for (const QRegularExpressionMatch& gap : compiled(R"(\s*[;/,]\s*|\s+)").globalMatch(cell)) {
        const QString first = cell.first(gap.capturedStart());
        const QString second = cell.sliced(gap.capturedEnd());
        const bool arePlain = saysOrder && first.count('.') == 1 && second.count('.') == 1 &&
                              isNumber(first) && isNumber(second);
        if (isLatitude(first) && isLongitude(second)) {
            return PositionCells::Texts{second, first};
        }
        if (isLongitude(first) && isLatitude(second)) {
            return PositionCells::Texts{first, second};
        }
        if (arePlain) {
            return isLatitudeFirst ? PositionCells::Texts{second, first}
                                   : PositionCells::Texts{first, second};
        }
    }
    return std::nullopt;
}

} // namespace

PositionCells::PositionCells(const Table& table, const CollarColumns& columns)
    : m_table(table), m_columns(columns), m_x(axisOf(Role::X)), m_y(axisOf(Role::Y))
{
}

PositionCells::Axis PositionCells::axisOf(Role role) const
{
    Axis axis{m_columns[role]};
    const QString header = m_columns.headers.value(axis.column);
    if (!ColumnName(header).isGeographic()) {
        return axis;
    }
    const auto nextSays = [&](const char* pattern) {
        const int next = axis.column + static_cast<int>(axis.parts.size()) + 1;
        return says(wordsOf(m_columns.headers.value(next)), fill("(?:lat|long?)?(?:%1)", pattern));
    };
    for (const char* part : {"m|mm|mins?|minut[eo]s", "s|ss|secs?|seg|seconds|segundos"}) {
        if (!nextSays(part)) {
            break;
        }
        axis.parts.push_back(axis.column + static_cast<int>(axis.parts.size()) + 1);
    }
    if (nextSays(role == Role::X ? "hem\\w*|dir|ref|ew|e per w" : "hem\\w*|dir|ref|ns|n per s")) {
        axis.sideColumn = axis.column + static_cast<int>(axis.parts.size()) + 1;
    } else if (const QString words = wordsOf(header); !says(words, "per|d m s")) {
        const bool isNegative = says(words, role == Role::X ? "w|west|oeste|ouest" : "s|south|sur|sul|sud");
        axis.side = isNegative ? QString(role == Role::X ? "W" : "S") : QString();
    }
    return axis;
}

QString PositionCells::textOf(int row, const Axis& axis) const
{
    QString text = m_table.cell(row, axis.column).toString();
    if (isBlank(text)) {
        return text;
    }
    // The parts may have their own marks, which spaces can stand between.
    for (const int column : axis.parts) {
        text += ' ' + m_table.cell(row, column).toString();
    }
    const QString side = axis.side + m_table.cell(row, axis.sideColumn).toString();
    if (!side.isEmpty() && hemisphereOf(text).isNull()) {
        text += ' ' + side;
    }
    return text.trimmed();
}

PositionCells::Texts PositionCells::of(int row) const
{
    if (m_x.column == m_y.column && m_x.column != CollarColumns::none) {
        const QString cell = m_table.cell(row, m_x.column).toString();
        return split(cell, m_columns.headers[m_x.column]).value_or(Texts{cell, cell});
    }
    Texts texts{textOf(row, m_x), textOf(row, m_y)};
    // Hemispheres say which is which, whatever the columns are called.
    if (isLatitude(texts.x) && isLongitude(texts.y)) {
        std::swap(texts.x, texts.y);
    }
    return texts;
}

std::optional<PositionCells::Texts> PositionCells::split(QStringView cell, const QString& header)
{
    if (cell.startsWith(u"POINT", Qt::CaseInsensitive) && cell.endsWith(')')) {
        const QList<QStringView> numbers =
            cell.sliced(cell.lastIndexOf('(') + 1).chopped(1).split(' ', Qt::SkipEmptyParts);
        return Texts{numbers.value(0).toString(), numbers.value(1).toString()};
    }
    if (const std::optional<GridReference> reference = GridReference::parse(cell)) {
        return Texts{QString::number(reference->at.x, 'f', 4), QString::number(reference->at.y, 'f', 4),
                     reference};
    }
    return splitDegrees(cell.toString(), header);
}

} // namespace rigroute
