#pragma once

#include "gis/MapFrame.h"

namespace rigroute {

/// The part of an orthophoto or a scanned map that lies over an area, small enough to draw.
struct Photo {
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> rgba; ///< Row by row.
    /// Where the outer corners of the first and last pixel of the first row, and of the last and first of the
    /// last row, lie in map metres.
    std::array<Point, 4> corners;

    /// A file with no CRS is taken to be in the map's. Throws InputError.
    static Photo read(const QString& path, const MapFrame& frame, const Box& area);
};

} // namespace rigroute
