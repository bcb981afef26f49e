#include "collars/CollarColumns.h"

#include "base/Messages.h"
#include "base/Names.h"
#include "collars/ColumnNames.h"
#include "collars/PositionCells.h"
#include "collars/SystemColumns.h"
#include "tables/HeaderWords.h"
#include "tables/Numbers.h"

#include <QSet>

namespace rigroute {
namespace {

constexpr int none = CollarColumns::none;
constexpr int rowsSearchedForHeader = 200;
constexpr int cellsSearchedForHeader = 3000;
constexpr int columnsSearched = 300;
constexpr int sampleRows = 500;

int countNumbers(const Table& table, int row)
{
    int count = 0;
    for (int column = 0; column < std::min(table.width(row), columnsSearched); ++column) {
        count += isNumber(table.cell(row, column)) ? 1 : 0;
    }
    return count;
}

/// How well a row names the roles, each in a column of its own.
double headerMerit(const Table& table, int row)
{
    std::map<Role, double> best;
    for (int column = 0; column < std::min(table.width(row), columnsSearched); ++column) {
        const ColumnName name(table.cell(row, column).toString());
        const Role role = std::ranges::max({Role::X, Role::Y, Role::Depth, Role::Id}, {},
                                           [&](Role r) { return name.fit(r); });
        best[role] = std::max(best[role], name.fit(role));
    }
    return best[Role::X] + best[Role::Y] + best[Role::Depth] + best[Role::Id];
}

/// The best of the rows above the data, or the last of them if none has a known name.
int findHeader(const Table& table)
{
    int header = none;
    double best = 0;
    int cellsLeft = cellsSearchedForHeader;
    for (int row = 0; row < std::min(table.rowCount(), rowsSearchedForHeader) && cellsLeft > 0; ++row) {
        cellsLeft -= table.width(row);
        const int numbers = countNumbers(table, row);
        if (numbers >= 3 && numbers * 2 >= table.width(row) && !table.cell(row, 0).startsWith(u"H0")) {
            break;
        }
        const auto isPosition = [](const QString& cell) {
            return PositionCells::split(cell, {}).has_value();
        };
        if (best > 0 && std::ranges::any_of(table.cells(row).mid(1, columnsSearched), isPosition)) {
            break;
        }
        const double merit = table.width(row) > 1 ? headerMerit(table, row) : 0;
        const bool isPlainHeader = best == 0 && numbers == 0 && table.width(row) > 2;
        if ((merit > best && (numbers < 2 || merit > 15)) || isPlainHeader) {
            best = merit;
            header = row;
        }
    }
    return header;
}

/// A header may be spread over two rows: names with their units below, or a second row for some columns.
QString headerOf(const Table& table, int row, int column, bool goesOn)
{
    QString header = table.cell(row, column).toString();
    const bool isBare = header.isEmpty() || (parseUnit(withoutBrackets(header)) && header.size() < 5);
    if (isBare && row > 0 && table.width(row - 1) > 2 && countNumbers(table, row - 1) == 0) {
        header = table.cell(row - 1, column).toString() + ' ' + header;
    }
    const QStringView below = goesOn ? withoutBrackets(table.cell(row + 1, column)) : QStringView();
    return fill(parseUnit(below) ? "%1 (%2)" : "%1 %2", header, below).simplified();
}

class RoleFinder {
public:
    RoleFinder(const Table& table, CollarColumns& found)
        : m_table(table),
          m_found(found),
          m_endRow(std::min(table.rowCount(), found.firstDataRow + sampleRows))
    {
        for (const QString& header :
             found.headers.first(std::min<qsizetype>(found.headers.size(), columnsSearched))) {
            m_names.emplace_back(found.headerRow == none ? QString() : header);
        }
    }

    void findByName()
    {
        // Spanish has one word for longitude and length, so it takes a latitude to make it the first.
        findWholePositions(true);
        choose(Role::Y);
        choose(Role::X);
        findWholePositions(false);
        choose(Role::Depth);
        choose(Role::Z);
        choose(Role::Id);
        for (const Role role :
             {Role::RigType, Role::Priority, Role::Rig, Role::Status, Role::Dip, Role::Azimuth}) {
            chooseIfPlain(role);
        }
        for (int column = 0; column < std::ssize(m_names); ++column) {
            if (m_names[column].isDepthUnit()) {
                m_found.depthUnitColumn = column;
            }
        }
        if (m_table.crs.isEmpty()) {
            findSystemColumns(m_found);
        }
        findIdByValues();
    }

    /// Without names, the usual order is all there is: id, x, y, z, depth.
    void findByOrder()
    {
        std::vector<int> numeric;
        for (int column = 0; column < std::ssize(m_names); ++column) {
            if (!isTaken(column) && !isRowNumber(column) && numberShare(column) > 0.5) {
                numeric.push_back(column);
            } else if (!isTaken(column) && !m_found.columns.contains(Role::Id)) {
                m_found.columns[Role::Id] = column;
            }
        }
        if (numeric.size() < 2 || m_found.columns.contains(Role::X) || m_found.columns.contains(Role::Y)) {
            return;
        }
        m_found.columns.insert({{Role::X, numeric[0]}, {Role::Y, numeric[1]}});
        m_found.warnings.append(fill(tr("%1 has no header, so columns %2 and %3 were taken for x and y."),
                                     m_table.name(), numeric[0] + 1, numeric[1] + 1));
        if (numeric.size() > 2 && m_found.columns.emplace(Role::Depth, numeric.back()).second) {
            const QString text =
                fill(tr("%1 has no header, and column %2 was taken for the depth. Name the columns in a "
                        "first row, or say which is the depth (--depth-column)."),
                     m_table.name(), numeric.back() + 1);
            (numeric.size() == 4 ? m_found.warnings : m_found.questions).append(text);
        }
    }

private:
    /// A hole's value may be a column that has another role too, such as its depth.
    bool isTaken(int column) const
    {
        return std::ranges::any_of(m_found.columns, [column](const auto& entry) {
            return entry.second == column && entry.first != Role::Value;
        });
    }

    template <class Test>
    int countRows(Test test) const
    {
        int count = 0;
        for (int row = m_found.firstDataRow; row < m_endRow; ++row) {
            count += test(row) ? 1 : 0;
        }
        return count;
    }

    int filled(int column) const
    {
        return countRows([&](int row) { return !isBlank(m_table.cell(row, column)); });
    }

    double numberShare(int column) const
    {
        return countRows([&](int row) { return isNumber(m_table.cell(row, column)); }) /
               std::max(1.0, 1.0 * filled(column));
    }

    bool isRowNumber(int column) const
    {
        const auto counts = [&](int row) {
            return m_table.cell(row, column) == QString::number(row - m_found.firstDataRow + 1);
        };
        return filled(column) > 1 && countRows(counts) == filled(column);
    }

    /// A column with both coordinates in each cell, where no others hold them. One that is named for both is
    /// looked for first, or it would be taken for one of them.
    void findWholePositions(bool isNamedForBoth)
    {
        for (int column = 0; column < std::ssize(m_names); ++column) {
            const QString& header = m_found.headers[column];
            const auto holdsBoth = [&](int row) {
                return PositionCells::split(m_table.cell(row, column), header).has_value();
            };
            const auto namesBoth = [](const ColumnName& name) {
                return name.fit(Role::X) > 0 && name.fit(Role::Y) > 0;
            };
            const auto namesOne = [&](const ColumnName& name) {
                return name.fit(Role::X) > 0 && !namesBoth(name);
            };
            // Holes have names like 22DDH0012, which is also a grid reference.
            const bool isId = column == 0 && m_names[column].fit(Role::Id) > 0;
            if (m_found[Role::X] == none && m_found[Role::Y] == none && !isId &&
                (!isNamedForBoth ||
                 (namesBoth(m_names[column]) && std::ranges::none_of(m_names, namesOne))) &&
                countRows(holdsBoth) > 0) {
                m_found.columns[Role::X] = m_found.columns[Role::Y] = column;
            }
        }
    }

    /// Whether nearly every row with a position has a short text of its own there. A few repeats are slips.
    bool holdsNames(int column) const
    {
        constexpr qsizetype longestName = 40;
        constexpr double leastShare = 0.75;
        QSet<QStringView> names;
        const int placed = countRows([&](int row) {
            const QStringView cell = m_table.cell(row, column);
            const bool isPlaced = !isBlank(m_table.cell(row, m_found[Role::X]));
            const bool isDate = cell.toString().contains(compiled(R"(^\d{1,4}([-./])\w{1,3}\1\d{2,4}\b)"));
            if (isPlaced && !isBlank(cell) && !isDate && !parseLength(cell, DecimalMark::Point) &&
                cell.size() <= longestName && cell.count(' ') <= 2) {
                names.insert(cell);
            }
            return isPlaced;
        });
        return placed > 0 && static_cast<double>(names.size()) >= leastShare * placed;
    }

    /// For a header in a language that is not known.
    void findIdByValues()
    {
        std::vector<int> candidates;
        for (int column = 0; column < std::ssize(m_names) && !m_found.columns.contains(Role::Id); ++column) {
            if (!isTaken(column) && !m_names[column].isRuledOut(Role::Id) && holdsNames(column)) {
                candidates.push_back(column);
            }
        }
        if (!candidates.empty()) {
            m_found.columns[Role::Id] = candidates.front();
        }
        if (candidates.size() > 1) {
            m_found.warnings.append(fill(
                tr(R"(%1: both "%2" and "%3" could be the id column. The first was taken; choose the other if that is wrong (--id-column).)"),
                m_table.name(), m_found.headers[candidates[0]], m_found.headers[candidates[1]]));
        }
    }

    double merit(Role role, int column) const
    {
        const ColumnName& name = m_names[column];
        double merit = isTaken(column) ? 0 : name.fit(role);
        if (merit == 0) {
            return 0;
        }
        const double fullness = filled(column) / std::max(1.0, 1.0 * (m_endRow - m_found.firstDataRow));
        if (role == Role::Id) {
            QSet<QStringView> distinct;
            for (int row = m_found.firstDataRow; row < m_endRow; ++row) {
                distinct.insert(m_table.cell(row, column));
            }
            const bool repeats = distinct.size() * 2 <= filled(column);
            // A repeat is a slip in a column that is plainly the id, but tells against one that only might
            // be.
            const bool isOutdone = distinct.size() < filled(column) && merit < 5;
            merit *= (repeats || isOutdone ? 0.3 : 1) * (isRowNumber(column) ? 0.6 : 1);
        } else if (fullness > 0 && numberShare(column) < 0.3) {
            return 0;
        }
        if (const int y = m_found[Role::Y]; role == Role::X && y != none && y < std::ssize(m_names)) {
            if (name.isGeographic() && !m_names[y].isGeographic()) {
                return 0;
            }
            merit += name.qualifiers() == m_names[y].qualifiers() &&
                             name.isGeographic() == m_names[y].isGeographic()
                         ? 5
                         : 0;
        }
        merit += name.unit() == LengthUnit::Metre ? 0.01 : 0;
        return merit * (fullness < 0.5 ? 0.1 + fullness : 1);
    }

    /// Most tables have no column for these roles, so it takes a name with no other word in it.
    void chooseIfPlain(Role role)
    {
        constexpr double plain = 8;
        std::pair best{plain, none};
        for (int column = static_cast<int>(m_names.size()) - 1; column >= 0; --column) {
            if (!isTaken(column) && m_names[column].fit(role) >= best.first) {
                best = std::pair(m_names[column].fit(role), column);
            }
        }
        if (best.second != none) {
            m_found.columns.emplace(role, best.second);
        }
    }

    void choose(Role role)
    {
        if (m_found.columns.contains(role)) {
            return;
        }
        std::vector<std::pair<double, int>> ranked;
        for (int column = 0; column < std::ssize(m_names); ++column) {
            if (const double value = merit(role, column); value > 0) {
                ranked.emplace_back(-value, column);
            }
        }
        std::ranges::sort(ranked);
        if (ranked.empty()) {
            return;
        }
        const int best = m_found.columns[role] = ranked[0].second;
        const auto differs = [&](int row) {
            return m_table.cell(row, best) != m_table.cell(row, ranked[1].second);
        };
        // The same name in two units is the same value.
        if (ranked.size() == 1 || role == Role::Z || countRows(differs) == 0 ||
            m_names[best].isTwinOf(m_names[ranked[1].second])) {
            return;
        }
        const double lead = ranked[1].first - ranked[0].first;
        const QString text = fill(tr(R"(%1: both "%2" and "%3" could be the %4 column.)"), m_table.name(),
                                  m_found.headers[best], m_found.headers[ranked[1].second], nameOf(role));
        if (lead < 0.2 && role != Role::Id) {
            m_found.questions.append(fill(tr("%1 Say which it is (--%2-column)."), text, nameOf(role)));
        } else if (lead < (role == Role::Depth ? 3.5 : 0.2)) {
            m_found.warnings.append(
                fill(tr("%1 The first was taken; choose the other if that is wrong (--%2-column)."), text,
                     nameOf(role)));
        }
    }

    const Table& m_table;
    CollarColumns& m_found;
    int m_endRow;
    std::vector<ColumnName> m_names;
};

} // namespace

CollarColumns CollarColumns::find(const Table& table, const std::map<Role, QString>& given)
{
    CollarColumns found{.headerRow = table.hasGeometry ? 0 : findHeader(table)};
    found.firstDataRow = found.headerRow + 1;
    const bool hasUnits = found.headerRow != none && isUnitRow(table, found.firstDataRow, true);
    for (int column = 0; column < table.columnCount(); ++column) {
        const QString header =
            found.headerRow == none ? QString() : headerOf(table, found.headerRow, column, hasUnits);
        found.headers.append(header.isEmpty() ? fill(tr("Column %1"), column + 1) : header);
    }
    found.firstDataRow += hasUnits ? 1 : 0;

    for (const auto& [role, name] : given) {
        found.columns[role] = name.isEmpty() ? none : found.columnNamed(name, table);
    }
    if (table.hasGeometry) {
        found.columns.insert({{Role::X, 0}, {Role::Y, 1}});
    }
    RoleFinder finder(table, found);
    if (found.headerRow == none) {
        finder.findByOrder();
    } else {
        finder.findByName();
    }
    return found;
}

int CollarColumns::columnNamed(const QString& name, const Table& table) const
{
    const QString wanted = name.simplified();
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (int column = 0; column < headers.size(); ++column) {
            if (headers[column].compare(wanted, sensitivity) == 0 ||
                (headerRow != none && table.cell(headerRow, column).compare(wanted, sensitivity) == 0)) {
                return column;
            }
        }
    }
    if (const int number = wanted.toInt(); number >= 1 && number <= headers.size()) {
        return number - 1;
    }
    throw InputError(
        fill(tr("%1 has no column \"%2\". Its columns are %3."), table.name(), name, listOf(headers, 30)));
}

double collarLikeness(const Table& table)
{
    if (table.rowCount() < 2) {
        return 0;
    }
    const CollarColumns found = CollarColumns::find(table, {});
    const auto has = [&](Role role) { return found[role] != none ? 1 : 0; };
    const QString sheet = folded(table.format.sheet);
    const bool isCalledSo = sheet.contains("collar") || sheet.contains("colar") || sheet.contains("hole");
    return (found.headerRow == none ? 0.2 : 1) *
               (4 * has(Role::X) * has(Role::Y) + 2 * has(Role::Depth) + has(Role::Id)) +
           (isCalledSo ? 0.5 : 0);
}

} // namespace rigroute
