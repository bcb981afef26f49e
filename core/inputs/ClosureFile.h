#pragma once

#include "gis/shapes/AreaLayers.h"
#include "gis/shapes/Closure.h"

namespace rigroute {

/// Layers of polygons, or a table, with the first and last day on which each is closed.
struct ClosureFile {
    std::vector<Closure> closures; ///< Without those whose areas all lie outside the window.
    bool hasAreas = false;         ///< Even outside the window.
    QStringList warnings;

    /// `collars` is the format of the project's collar table. Throws InputError.
    static ClosureFile read(const QString& path, const TableFormat& collars, const MapWindow& window);
};

} // namespace rigroute
