#pragma once

#include "surfaces/SurfaceFile.h"
#include "tables/Table.h"

namespace rigroute::surfaces {

/// Where a text of points has its x, y and height.
struct PointColumns {
    std::array<int, 3> columns{};
    std::array<DecimalMark, 3> marks{};
    QStringList names; ///< Of all the columns, if they have a header.
    int firstLine = 1;
    int mostColumns = 0; ///< That a row may have.

    /// From the first rows of the file, to which it adds any units that the header names. Throws InputError.
    static PointColumns of(const Table& head, SurfaceFile& file);
};

} // namespace rigroute::surfaces
