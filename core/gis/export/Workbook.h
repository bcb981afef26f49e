#pragma once

#include "base/Job.h"
#include "tables/Sheet.h"

#include <span>

namespace rigroute {

/// An xlsx file with a sheet for each. A text that is too long for a cell goes on in the next. Throws
/// Failure and Cancelled.
void writeWorkbook(const QString& path, std::span<const Sheet> sheets, const Job& job = {});

} // namespace rigroute
