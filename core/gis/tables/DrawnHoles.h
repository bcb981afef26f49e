#pragma once

#include "gis/tables/Drawing.h"
#include "tables/Table.h"

namespace rigroute {

/// The holes of a drawing, with a row for each. A hole is a mark, or a line that goes down: its upper end is
/// the collar, and it gives the length, the dip and the azimuth. They come from the layers that look most
/// like holes, unless the sheet of `format` is one layer or "all". The warnings say what was taken, and what
/// was passed over. Throws InputError, naming `path`.
Table tableOfHoles(const Drawing& drawing, const QString& path, const TableFormat& format);

} // namespace rigroute
