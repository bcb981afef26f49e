#pragma once

#include "tables/Sheet.h"

#include <span>

namespace rigroute {

/// An xlsx file with a sheet for each. A text that is too long for a cell goes on in the next. Throws
/// Failure.
void writeWorkbook(const QString& path, std::span<const Sheet> sheets);

} // namespace rigroute
