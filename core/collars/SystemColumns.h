#pragma once

#include "collars/CollarColumns.h"

// Where a table speaks of its coordinate system. What the words mean is for core/gis to say.

namespace rigroute {

/// Finds the columns of datum, zone and hemisphere that belong to the chosen x and y, where none is given.
void findSystemColumns(CollarColumns& found);

/// The CRS that the rows above the header declare: an EPSG code, or the datum and zone of Australia's
/// statutory template.
QString declaredCrs(const Table& table, int headerRow);

/// Those of the rows above the header that mention a datum, a projection or coordinates.
QString titleOnCoordinates(const Table& table, int headerRow);

} // namespace rigroute
