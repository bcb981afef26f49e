#pragma once

#include "tables/workbooks/Worksheet.h"

namespace rigroute {

/// The sheets of an Office Open XML workbook, in their order. Throws InputError, naming `path`.
std::vector<Worksheet> parseXlsx(const WorkbookParts& parts, const QString& path);

} // namespace rigroute
