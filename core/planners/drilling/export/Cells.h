#pragma once

#include "planners/drilling/Result.h"

#include <QVariant>

namespace rigroute::drilling {

inline double rounded(double value, int decimals)
{
    const double steps = std::pow(10, decimals);
    return std::round(value * steps) / steps;
}

/// x and y, in the coordinates of the map.
inline QVariantList placeCells(const Result& result, Point at)
{
    return {rounded(at.x / result.georeference.metresPerUnit, 2),
            rounded(at.y / result.georeference.metresPerUnit, 2)};
}

} // namespace rigroute::drilling
