#pragma once

#include "planners/drilling/fleet/Fleet.h"
#include "tables/Table.h"

namespace rigroute::drilling {

/// A table with a rig in each row.
struct FleetTable {
    std::vector<Rig> rigs;
    QStringList warnings;

    /// `calendar` turns metres per day or per hour into metres per shift. Throws InputError.
    static FleetTable read(const Table& table, const Calendar& calendar);
};

/// How much a table looks like one of rigs, to choose among the sheets of a workbook.
double fleetLikeness(const Table& table);

/// What FleetTable::read() reads back as the same rigs.
QByteArray fleetCsv(const std::vector<Rig>& rigs);

} // namespace rigroute::drilling
