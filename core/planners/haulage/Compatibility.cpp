#include "planners/haulage/Compatibility.h"

#include "base/Limits.h"
#include "planners/haulage/MineTables.h"
#include "tables/Records.h"

namespace rigroute::haulage {
namespace {

QString keyOf(QStringView name)
{
    return name.toString().simplified().left(limits::nameLength).toLower();
}

/// The machines that are listed along one side of the table.
struct Side {
    const Machines* machines;
    MineTable home;

    bool isAcross(const Table& table, int row) const
    {
        return std::ranges::any_of(table.cells(row).mid(1),
                                   [this](const QString& cell) { return machines->contains(keyOf(cell)); });
    }

    /// Those that a cell names. Throws InputError if it is no known name.
    const std::vector<int>& namedAt(const Table& table, int row, int column) const
    {
        if (const auto found = machines->constFind(keyOf(table.cell(row, column)));
            found != machines->cend()) {
            return *found;
        }
        throw InputError(fill(
            tr(R"(%1: column %2 holds "%3", which is not in the table "%4". Mend the name, or remove it.)"),
            table.where(row), column + 1, table.cell(row, column).left(40), titleOf(home)));
    }
};

/// Titles stand alone in their rows, in whichever column.
int headerOf(const Table& table, const Side& trucks, const Side& shovels)
{
    for (int row = 0; row < table.rowCount(); ++row) {
        const QStringList cells = table.cells(row);
        if (cells.size() - cells.count(QString()) > 1 || shovels.isAcross(table, row) ||
            trucks.isAcross(table, row)) {
            return row;
        }
    }
    return 0;
}

bool fitsAt(const Table& table, int header, int row, int column)
{
    const QString cell = table.cell(row, column).toString();
    if (const std::optional<bool> answer = parseYesOrNo(cell); answer || isBlank(cell)) {
        return answer.value_or(false);
    }
    throw InputError(fill(tr(R"(%1: column "%2" holds "%3". Write yes or no.)"), table.where(row),
                          table.cell(header, column), cell.left(40)));
}

void bar(const std::vector<int>& trucks, const std::vector<int>& shovels, Mine& mine)
{
    for (const int truck : trucks) {
        for (const int shovel : shovels) {
            mine.trucks[truck].fits[shovel] = false;
        }
    }
}

} // namespace

void readCompatibility(const Table& table, const Machines& trucks, const Machines& shovels, Mine& mine)
{
    Side down{&trucks, MineTable::Trucks};
    Side across{&shovels, MineTable::Shovels};
    const int header = headerOf(table, down, across);
    const bool isTurned =
        table.rowCount() > 0 && down.isAcross(table, header) && !across.isAcross(table, header);
    if (isTurned) {
        std::swap(down, across);
    }
    for (int row = header + 1; row < table.rowCount(); ++row) {
        // A remark says nothing of any pair.
        const bool isRemark = table.width(row) == 1 && !down.machines->contains(keyOf(table.cell(row, 0))) &&
                              table.cell(row, 0).count(' ') > 2;
        for (int column = 1; !isRemark && column < std::max(table.width(header), table.width(row));
             ++column) {
            // Every pair fits until it is said not to, so a "yes" to a machine that has gone does no harm.
            if (!fitsAt(table, header, row, column)) {
                const std::vector<int>& own = down.namedAt(table, row, 0);
                const std::vector<int>& others = across.namedAt(table, header, column);
                if (isTurned) {
                    bar(others, own, mine);
                } else {
                    bar(own, others, mine);
                }
            }
        }
    }
}

} // namespace rigroute::haulage
