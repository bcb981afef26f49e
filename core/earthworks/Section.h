#pragma once

#include "earthworks/DesignRules.h"

// Earthworks on a plane of a given slope, in closed form.

namespace rigroute {

/// Of a pad or a length of road, or of one metre of road.
struct Quantities {
    double cut = 0; ///< Cubic metres, with no swell.
    double fill = 0;
    double area = 0; ///< Square metres in plan, with the batters.

    bool operator==(const Quantities&) const = default;
    Quantities operator*(double factor) const { return {cut * factor, fill * factor, area * factor}; }
    Quantities& operator+=(const Quantities& other)
    {
        return *this = {cut + other.cut, fill + other.fill, area + other.area};
    }
    double earth() const { return cut + fill; }
    double hectares() const { return area / 10'000; }
};

/// A metre of road, with `inCut` metres of its width in cut and the rest on fill.
Quantities roadSection(const Formation& formation, double slope, double inCut);

/// A pad that is square to the contours, with conical corners, and `inCut` metres of its side in cut.
Quantities padSection(const Formation& formation, double slope, double inCut);

/// The same, at the level that moves the least earth.
Quantities cheapestRoadSection(const Formation& formation, double slope);
Quantities cheapestPadSection(const Formation& formation, double slope);

} // namespace rigroute
