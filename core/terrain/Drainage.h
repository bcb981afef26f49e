#pragma once

#include "terrain/Terrain.h"

namespace rigroute {

/// The ground that drains through a place.
struct Catchment {
    double hectares = 0;
    bool isPartial = false; ///< It reaches the edge of the terrain, so it may be larger.
};

/// Where water runs, by the Priority-Flood of Barnes, Lehman and Mulla (2014): pits are filled, and each
/// cell drains to the steepest of its eight neighbours. Water leaves at the edge and at voids.
class Drainage {
public:
    explicit Drainage(const Terrain& terrain);

    /// The largest of the cells whose centres are within `radius` of a place.
    Catchment around(Point place, double radius) const;
    /// Lines downstream, through the centres of the cells that drain at least so many hectares.
    std::vector<Line> streams(double hectares) const;

private:
    static constexpr int none = -1;

    double hectaresAt(int cell) const { return m_cells[cell] * m_grid.cellSize * m_grid.cellSize / 10'000; }

    Grid m_grid;
    std::vector<int> m_next;  ///< The cell downstream.
    std::vector<int> m_cells; ///< How many drain through each, with itself.
    std::vector<bool> m_isPartial;
};

} // namespace rigroute
