#pragma once

#include "base/Geometry.h"

#include <QString>

#include <optional>

namespace rigroute {

/// A place in a UTM zone, as a GPS writes it in one cell.
struct GridReference {
    Point at;             ///< Easting and northing. Of an MGRS square, its south-west corner.
    QString zone;         ///< Its number and a letter, for SystemName::ofZone().
    double precision = 1; ///< Metres.

    /// From MGRS or USNG, "33UXP0500444996" or "33U XP 05004 44996", or from UTM, "33U 605004 5344996".
    static std::optional<GridReference> parse(QStringView text);
};

} // namespace rigroute
