#pragma once

#include "gis/tables/Drawing.h"

namespace rigroute {

/// Reads a DXF file. Its text is in `encoding`, or if that is empty in the one that the file declares or that
/// its bytes point to. Throws InputError.
Drawing readDrawing(const QString& path, const QString& encoding);

} // namespace rigroute
