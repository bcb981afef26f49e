#pragma once

#include "terrain/Terrain.h"

#include <algorithm>

namespace rigroute {

/// A grid's values as a bilinear surface that has a value and a slope everywhere: a void or a place beyond
/// the edge takes the nearest value that is known.
class Surface {
public:
    struct Sample {
        double z;
        Point slope;
    };

    explicit Surface(const Terrain& terrain);

    Sample at(Point place) const
    {
        const Grid& grid = m_filled.grid();
        const double x = std::clamp((place.x - grid.origin.x) * m_perMetre, 0.0, grid.columns - 1.001);
        const double y = std::clamp((place.y - grid.origin.y) * m_perMetre, 0.0, grid.rows - 1.001);
        const int column = static_cast<int>(x);
        const int row = static_cast<int>(y);
        const float* const south = &m_filled.heights()[row * grid.columns + column];
        const float* const north = south + grid.columns;
        const double southRise = static_cast<double>(south[1]) - south[0];
        const double northRise = static_cast<double>(north[1]) - north[0];
        const double low = south[0] + (x - column) * southRise;
        const double rise = north[0] + (x - column) * northRise - low;
        return {low + (y - row) * rise,
                Point{southRise + (y - row) * (northRise - southRise), rise} * m_perMetre};
    }

    double heightAt(Point place) const { return at(place).z; }

private:
    Terrain m_filled;
    double m_perMetre;
};

} // namespace rigroute
