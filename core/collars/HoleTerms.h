#pragma once

#include "collars/CollarTable.h"

namespace rigroute {

/// Finds the columns that say when each hole may be drilled, what it must follow and when it was drilled, and
/// reads them and the holes' values. The rows must have their ids and their status.
void readHoleTerms(CollarTable& table, const CollarSource& source);

} // namespace rigroute
