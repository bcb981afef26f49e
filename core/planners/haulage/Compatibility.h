#pragma once

#include "planners/haulage/search/Mine.h"
#include "tables/Table.h"

namespace rigroute::haulage {

/// The trucks, or the shovels, that each name stands for, with the names in lower case. A row that has a
/// count stands for several, each of which also has a name of its own.
using Machines = QHash<QString, std::vector<int>>;

/// Sets which shovels load each truck, from a table with the shovels across and the trucks down, or the other
/// way round. A pair that it does not list is left as it is. Throws InputError.
void readCompatibility(const Table& table, const Machines& trucks, const Machines& shovels, Mine& mine);

} // namespace rigroute::haulage
