#include "tables/OptionTable.h"

#include "base/Messages.h"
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

} // namespace

OptionTable OptionTable::read(const Table& table, int costCount)
{
    OptionTable options{.warnings = table.warnings};
    const int first = firstRowWithNumbers(table);
    std::vector<int> rows;
    for (int row = first; row < table.rowCount(); ++row) {
        if (table.width(row) > 1) {
            rows.push_back(row);
            options.names.append(table.cell(row, 0).toString());
        } else {
            options.warnings.append(fill(tr("%1 has no costs, and was left out."), table.where(row)));
        }
    }
    options.costs.resize(rows.size());
    for (int column = 1; column < table.columnCount(); ++column) {
        if (std::ranges::none_of(rows,
                                 [&](int row) { return costIn(table.cell(row, column)).has_value(); })) {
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
