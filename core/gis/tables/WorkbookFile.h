#pragma once

#include "tables/TableChoice.h"

namespace rigroute {

/// The table that an xlsx or ods file shows, whichever its content is. GDAL only unpacks it, since its own
/// drivers tell nothing of formats, merged cells or what is hidden. Throws InputError.
Table readWorkbook(const QString& path, const TableFormat& format, const TableMerit& merit);

/// The same for an xls file, of which only the values can be read.
Table readOldWorkbook(const QString& path, const TableFormat& format, const TableMerit& merit);

} // namespace rigroute
