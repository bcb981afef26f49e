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

/// In map metres.
struct ConstraintExtent {
    Box ground; ///< Shapes that do not come within it are not read.
    Line sites; ///< The depot and the holes.
};

/// Reads the shapes from any layer of each file. Those with no CRS are taken to be in `assumed`. Lakes among
/// the watercourses become no-go areas. Throws InputError. The warnings say what was passed over, and what
/// was taken for something else.
Constraints readConstraints(const ConstraintSources& sources, const MapFrame& frame, const Crs& assumed,
                            const ConstraintExtent& extent, QStringList& warnings);

} // namespace rigroute
