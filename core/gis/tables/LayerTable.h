#pragma once

#include "tables/TableChoice.h"

namespace rigroute {

/// The points of a GIS file with their attributes: those of its best layer, or of all the like folders of a
/// KML file. Throws InputError.
Table readLayerTable(const QString& path, const TableFormat& format, const TableMerit& merit);

/// The shortest text that reads back as the same number, and that cannot be taken for grouped thousands.
QString exactText(double number);

} // namespace rigroute
