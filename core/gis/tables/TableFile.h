#pragma once

#include "tables/TableChoice.h"

namespace rigroute {

/// Reads delimited text, a sheet of a workbook, the points of a GIS layer with their attributes, or the holes
/// of a drawing. Unless `format` names a sheet, it is the first with the highest merit. Throws InputError.
Table readTable(const QString& path, const TableFormat& format = {}, const TableMerit& merit = {});

/// For a further table of a project. What the user has said of the collar table's format settles its
/// decimal mark too, and its encoding unless it is Unicode.
Table readFurtherTable(const QString& path, const TableFormat& collars, const TableMerit& merit = {});

} // namespace rigroute
