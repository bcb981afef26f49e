#pragma once

#include "tables/workbooks/Worksheet.h"

namespace rigroute {

/// The sheets of an xlsx or ods file, whichever its content is. GDAL only unpacks it, since its own drivers
/// tell nothing of formats, merged cells or what is hidden. Throws InputError.
std::vector<Worksheet> readWorkbook(const QString& path);

/// The sheets of an xls file, with their values alone. Throws InputError.
std::vector<Worksheet> readOldWorkbook(const QString& path);

} // namespace rigroute
