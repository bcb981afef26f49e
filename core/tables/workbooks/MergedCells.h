#pragma once

#include "tables/workbooks/Worksheet.h"

// A merged cell is stored in its first row and column, but is read as if it stood in all of them.

namespace rigroute {

/// Where a header has two or more tiers, gives each column its whole name in the lowest: "UTM" over "East"
/// becomes "UTM East". A name that is clear by itself, such as "Dip", stays as it is. Returns whether
/// anything changed.
bool joinHeaderTiers(Worksheet& sheet);

/// Repeats a cell that is merged down a column, such as the easting of a pad, in each record beside it.
void fillMergedRows(Worksheet& sheet);

} // namespace rigroute
