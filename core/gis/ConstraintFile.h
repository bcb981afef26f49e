#pragma once

#include "gis/MapFrame.h"
#include "terrain/Constraints.h"

namespace rigroute {

struct ConstraintSources {
    QStringList noGo;
    double noGoBuffer = 0; ///< Metres.
    QStringList existingRoads;
    QStringList watercourses;
    QStringList lease;
    std::vector<Line> drawnNoGo; ///< Outlines.
    QString drawnCrs;            ///< That of the map on which they were drawn, as WKT.

    bool operator==(const ConstraintSources&) const = default;
};

/// Reads the shapes that come within `area` of the map, from any layer of each file. Shapes with no CRS are
/// taken to be in `assumed`. Throws InputError; a file with nothing in the area adds a warning.
Constraints readConstraints(const ConstraintSources& sources, const MapFrame& frame, const Crs& assumed,
                            const Box& area, QStringList& warnings);

} // namespace rigroute
