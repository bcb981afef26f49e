#pragma once

#include "inputs/Inputs.h"

#include <QImage>

namespace rigroute {

/// The ground as the map shows it: hillshade over height colours.
struct Basemap {
    Terrain terrain;
    QImage image; ///< North up, a pixel for each cell. Null without a DEM.
    double lowest = 0;
    double highest = 0;

    static Basemap of(const Inputs& inputs, const Job& job);
    /// Pale, so that routes stand out. `share` runs from 0 at the lowest ground to 1 at the highest.
    static QColor tint(double share);
    /// What a colour is multiplied by on ground of that gradient.
    static double lightOn(Point gradient);
};

} // namespace rigroute
