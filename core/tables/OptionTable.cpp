#include "tables/OptionTable.h"

#include "base/Messages.h"
#include "tables/HeaderWords.h"
#include "tables/Numbers.h"

namespace rigroute {
namespace {

/// One that names a unit of length is taken in metres, and a percentage as a share.
std::optional<double> costIn(QStringView cell, DecimalMark mark = DecimalMark::Point)
{
    if (cell.endsWith('%')) {
        const std::optional<double> percent = parseNumber(cell.chopped(1).trimmed(), mark);
        return percent ? std::optional(*percent / 100) : std::nullopt;
    }
    const std::optional<Length> cost = parseLength(cell, mark);
    return cost ? std::optional(cost->value * metresIn(cost->unit.value_or(LengthUnit::Metre)))
                : std::nullopt;
}

int firstRowWithNumbers(const Table& table)
{
    for (int row = 0; row < table.rowCount(); ++row) {
        const QStringList costs = table.cells(row).sliced(1);
        const bool isTitle =
            row + 1 < table.rowCount() && table.width(row) < table.width(row + 1) &&
            std::ranges::none_of(table.cells(row + 1), [](const QString& cell) { return isNumber(cell); });
        if (!isTitle &&
            std::ranges::any_of(costs, [](const QString& cell) { return costIn(cell).has_value(); })) {
            return row;
        }
    }
    throw InputError(fill(tr("%1 has no row with a name and then costs."), table.name()));
}

bool holdsCosts(const Table& table, const std::vector<int>& rows, int column)
{
    return std::ranges::any_of(rows, [&](int row) { return costIn(table.cell(row, column)).has_value(); });
}

/// A row of sums would change every option's closeness.
bool isTotal(const Table& table, int row)
{
    return says(wordsOf(table.cell(row, 0)), "^(grand |sub ?)?(totals?|totales|sum|suma|soma|average|mean)$");
}

/// The first column, unless it has numbers and the costs need it.
int nameColumnOf(const Table& table, const std::vector<int>& rows, int costCount)
{
    std::vector<int> worded;
    for (int column = 0; column < table.columnCount(); ++column) {
        if (!holdsCosts(table, rows, column)) {
            worded.push_back(column);
        }
    }
    const bool needsEveryNumber = table.columnCount() - std::ssize(worded) == costCount;
    const auto names =
        std::ranges::find_if(worded, [&](int column) { return !table.cell(rows.front(), column).isEmpty(); });
    return needsEveryNumber && names != worded.end() && holdsCosts(table, rows, 0) ? *names : 0;
}

} // namespace

OptionTable OptionTable::read(const Table& table, int costCount)
{
    OptionTable options{.warnings = table.warnings};
    const int first = firstRowWithNumbers(table);
    std::vector<int> rows;
    for (int row = first; row < table.rowCount(); ++row) {
        if (table.width(row) < 2) {
            options.warnings.append(fill(tr("%1 has no costs, and was left out."), table.where(row)));
        } else if (row > first + 1 && isTotal(table, row)) {
            options.warnings.append(fill(tr("%1 was taken for a total, and left out."), table.where(row)));
        } else {
            rows.push_back(row);
        }
    }
    const int nameColumn = nameColumnOf(table, rows, costCount);
    if (nameColumn > 0) {
        options.warnings.append(fill(tr("%1: column %2 was taken for the names, and column 1 for a cost."),
                                     table.name(), nameColumn + 1));
    }
    for (const int row : rows) {
        options.names.append(table.cell(row, nameColumn).toString());
    }
    options.costs.resize(rows.size());
    for (int column = 0; column < table.columnCount(); ++column) {
        if (column == nameColumn || !holdsCosts(table, rows, column)) {
            continue;
        }
        const ColumnMark mark = markOf(table, column, first);
        if (mark.doubtfulRow) {
            throw InputError(doubtAbout(table, *mark.doubtfulRow, column));
        }
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const QStringView cell = table.cell(rows[i], column);
            const std::optional<double> cost = costIn(cell, mark.mark);
            if (!cost || std::abs(*cost) > 1e300) {
                throw InputError(
                    fill(tr("%1: column %2 holds \"%3\". Give every option a number for each cost."),
                         table.where(rows[i]), column + 1, cell.left(40)));
            }
            options.costs[i].push_back(*cost);
        }
    }
    if (std::ssize(options.costs.front()) != costCount) {
        throw InputError(
            fill(tr("%1 has %2 columns of costs, but there are %3 weights. Give one weight for each."),
                 table.name(), options.costs.front().size(), costCount));
    }
    return options;
}

} // namespace rigroute
