#pragma once

#include "tables/TableChoice.h"
#include "tables/workbooks/Worksheet.h"

namespace rigroute {

/// The table that the user sees in a workbook: the sheet that `format` names, or else the best of those that
/// are not hidden. Hidden rows are left out, and so are hidden columns if `merit` shows that the table can do
/// without them. Its warnings say what was left out. Throws InputError.
Table shownTable(std::vector<Worksheet> sheets, const QString& path, const TableFormat& format,
                 const TableMerit& merit);

} // namespace rigroute
