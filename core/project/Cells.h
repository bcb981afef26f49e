#pragma once

#include <QStringList>

#include <array>
#include <map>

namespace rigroute {

/// A small table that is kept in the project as the planner typed it, so it may be half made. The first row
/// is the header. Numbers have a decimal point.
using Cells = QList<QStringList>;

enum class MineTable { Faces, Shovels, Trucks, Compatibility, Goals };
using MineTables = std::map<MineTable, Cells>;
inline constexpr std::array everyMineTable{MineTable::Faces, MineTable::Shovels, MineTable::Trucks,
                                           MineTable::Compatibility, MineTable::Goals};

} // namespace rigroute
