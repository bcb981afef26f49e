#pragma once

#include "collars/CollarSource.h"
#include "tables/Table.h"

namespace rigroute {

/// Where a collar table's header is, and what each column is for.
struct CollarColumns {
    static constexpr int none = -1;

    int headerRow = none;
    int firstDataRow = 0;
    QStringList
        headers; ///< With their parts from the rows above and below. "Column 3" where the file has no name.
    std::map<Role, int> columns; ///< X and Y share a column that holds whole positions.
    int depthUnitColumn = none;
    int hemisphereColumn = none;
    /// The zone's header does not say UTM or the like, so it may as well be a zone of the ore.
    bool isZoneDoubtful = false;
    QStringList warnings;
    /// Where two readings are equally likely. The first was taken, but no plan is made until the user
    /// says.
    QStringList questions;

    /// Finds the roles from the names, and checks them against the values. `given` overrides that.
    static CollarColumns find(const Table& table, const std::map<Role, QString>& given);

    int operator[](Role role) const { return columns.contains(role) ? columns.at(role) : none; }
    /// The column with a name, or a number from 1. Throws InputError if there is none.
    int columnNamed(const QString& name, const Table& table) const;
};

/// How much a table looks like one of collars, to choose among the sheets of a workbook.
double collarLikeness(const Table& table);

} // namespace rigroute
