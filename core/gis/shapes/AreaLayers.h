#pragma once

#include "gis/MapFrame.h"
#include "tables/Table.h"
#include "terrain/Constraints.h"

namespace rigroute {

/// Where the shapes of a file go.
struct MapWindow {
    MapFrame frame;
    Crs assumed; ///< That of shapes which name none.
    Box area;    ///< Polygons that do not come within it are left out.
};

/// The shape of one feature.
struct Outline {
    enum class Kind { None, Polygons, PointsOrLines, Unreadable };

    Kind kind = Kind::None;
    std::vector<Area> areas; ///< In map metres.
};

/// The features of a layer, each with its attributes.
struct AreaLayer {
    /// The fields' names, then a row for each feature. The first column numbers them.
    Table table;
    std::vector<Outline> outlines; ///< By the table's row.
};

/// Every layer of a file of shapes. Throws InputError.
std::vector<AreaLayer> readAreaLayers(const QString& path, const MapWindow& window);

/// The shapes in a table's column of WKT, by row. Throws InputError.
std::vector<Outline> outlinesIn(const Table& table, int column, const MapWindow& window);

} // namespace rigroute
