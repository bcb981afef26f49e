#pragma once

#include "base/Geometry.h"
#include "tables/CellTable.h"

namespace rigroute {

/// Points whose coordinates are known on a mine grid and on a map.
struct CommonPoints {
    QStringList names;
    Line onGrid;
    Line onMap;

    /// From a table with two pairs of coordinates. The grid's is the one whose header says so, else the
    /// first. Throws InputError.
    static CommonPoints of(const Table& table);
};

/// From a file of such a table, as a GridTie keeps them. Throws InputError.
Cells readCommonPoints(const QString& path);

} // namespace rigroute
