#pragma once

#include "planners/haulage/NamedMine.h"
#include "tables/Table.h"

namespace rigroute::haulage {

/// "Faces", as the window, a workbook's sheet and the messages call it.
QString titleOf(MineTable table);

/// Throws InputError, which names the table, the row and the column. A missing or empty table of
/// compatibility says that every shovel loads every truck.
NamedMine readMine(const std::map<MineTable, Table>& tables, QStringList& warnings);
NamedMine readMine(const MineTables& tables, QStringList& warnings);

/// What readMine() reads back as the same mine. For an empty mine, the headers and the rows of ore and waste.
MineTables tablesOf(const NamedMine& named);

} // namespace rigroute::haulage
