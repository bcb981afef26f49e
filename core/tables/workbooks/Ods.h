#pragma once

#include "tables/workbooks/Worksheet.h"

namespace rigroute {

/// The sheets of an OpenDocument spreadsheet, in their order, from its content.xml. Throws InputError, naming
/// `path`.
std::vector<Worksheet> parseOds(const QByteArray& content, const QString& path);

} // namespace rigroute
