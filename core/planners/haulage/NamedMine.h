#pragma once

#include "base/Names.h"
#include "planners/haulage/search/Mine.h"
#include "tables/CellTable.h"

#include <map>

namespace rigroute::haulage {

enum class MineTable { Faces, Shovels, Trucks, Compatibility, Goals };

using MineTables = std::map<MineTable, Cells>;

inline constexpr std::array everyMineTable{MineTable::Faces, MineTable::Shovels, MineTable::Trucks,
                                           MineTable::Compatibility, MineTable::Goals};

/// Stands for a maximum that the user left blank.
constexpr double noMineLimit = 1e6;

/// A mine, with what the user calls its parts.
struct NamedMine {
    Mine mine;
    QStringList grades;
    QStringList faces;
    QStringList shovels;
    QStringList trucks;
};

} // namespace rigroute::haulage

namespace rigroute {

template <>
inline const QStringList namesOf<haulage::MineTable>{"faces", "shovels", "trucks", "compatibility", "goals"};

} // namespace rigroute
