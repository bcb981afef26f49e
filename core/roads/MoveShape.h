#pragma once

#include "base/Geometry.h"
#include "roads/RoadRules.h"

#include <array>

namespace rigroute {

/// Where a straight line is cut into the pieces that are graded, as rising shares of its length from
/// 0 to 1: at each grid line that it crosses, and in the middle of a cell's diagonal. So no line jumps a
/// gully or a void. The ends are in grid coordinates.
std::vector<double> cutShares(Point from, Point to);

/// A straight line placed relative to a cell, ready to be priced at any cell of a grid.
class MoveShape {
public:
    /// `from` and `to` are in cells, relative to the cell priced; `stride` is the cells in a row.
    MoveShape(Point from, Point to, int stride, double cellSize, const RoadRules& rules);

    /// The most cells that one call of price() takes.
    static constexpr int batch = 128;

    /// The cost in metres of building the line, at each of the consecutive cells whose heights start at
    /// `heights`. NaN where it meets a void or breaks a hard limit.
    void price(const float* heights, std::span<float> costs) const;

    /// A bilinear height as a weighted sum of cells. A cell with no weight is never read, as it may be void.
    struct Sample {
        std::array<int, 4> offsets;
        std::array<float, 4> weights;
    };

    struct Piece {
        float run;
        Sample end;
        Sample left; ///< Half a cell to either side of the piece's middle.
        Sample right;
    };

    struct Profile {
        Sample start;
        std::vector<Piece> pieces;
        float limit;
        float excessCost;
        float cap;
        float sideCost; ///< Per metre of road, and metre of height between left and right.
        float sideCap;
        float sideBatter; ///< Per metre of that height.
        float cellSize;
    };

private:
    Profile m_profile;
};

} // namespace rigroute
