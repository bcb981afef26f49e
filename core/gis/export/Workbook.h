#pragma once

#include "tables/Sheet.h"

#include <span>

namespace rigroute {

/// An xlsx file with a sheet for each. Throws Failure.
void writeWorkbook(const QString& path, std::span<const Sheet> sheets);

} // namespace rigroute
