#pragma once

#include "collars/CollarTable.h"
#include "gis/dem/Dem.h"

// Signs that the holes and the DEM do not belong together as they were read.

namespace rigroute {

/// Says that no hole lies on the DEM, with the likely cause: the first other reading that puts most on it.
QString explainMisplacement(const CollarTable& table, const Crs& crs, double scale, const Dem& dem);

struct HeightPair {
    Collar* collar;
    double ground; ///< Metres, by the DEM.
};

/// Warns once if the collars' own heights disagree with the DEM, and marks a collar that stands out.
QStringList compareHeights(std::span<const HeightPair> heights, double metresPerCollarHeight, const Dem& dem);

QStringList suspectCoarseness(std::span<const Point> holes, double resolution, const Dem& dem);

/// Warns if coordinates that are taken for metres look like longitude and latitude.
QStringList suspectDegrees(const CollarTable& table);

} // namespace rigroute
