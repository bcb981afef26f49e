#pragma once

#include "pareto/Topsis.h"
#include "tables/Table.h"

namespace rigroute {

/// Options to rank: a name in each row, and then its costs.
struct OptionTable {
    QStringList names;
    CostTable costs;
    QStringList warnings;

    /// The table must have `costCount` columns of numbers besides the names. Other columns of words, and
    /// totals, are passed over.
    static OptionTable read(const Table& table, int costCount);
};

} // namespace rigroute
