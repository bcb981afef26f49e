#pragma once

#include "base/Geometry.h"

namespace rigroute {

/// Square cells in map metres. Columns run east and rows north.
struct Grid {
    Point origin; ///< The centre of the south-west cell.
    double cellSize = 1;
    int columns = 0;
    int rows = 0;

    /// The cells whose centres lie in `area`, on the lattice that has a centre at `anchor`.
    static Grid covering(const Box& area, double cellSize, Point anchor);

    bool operator==(const Grid&) const = default;
    std::int64_t cellCount() const { return std::int64_t{columns} * rows; }
    bool contains(int column, int row) const
    {
        return column >= 0 && column < columns && row >= 0 && row < rows;
    }
    /// Grid coordinates count cells from the origin: whole numbers are cell centres.
    Point toGrid(Point map) const { return {(map.x - origin.x) / cellSize, (map.y - origin.y) / cellSize}; }
    Point toMap(Point grid) const { return origin + grid * cellSize; }
    Point centre(int column, int row) const { return toMap({1.0 * column, 1.0 * row}); }
    /// The outer edges of the cells.
    Box bounds() const { return Box{origin, centre(columns - 1, rows - 1)}.grown(cellSize / 2); }
};

/// Heights in metres on a grid. A void, where the height is not known, is NaN.
class Terrain {
public:
    static constexpr float noHeight = std::numeric_limits<float>::quiet_NaN();

    /// Terrain that is all void.
    explicit Terrain(const Grid& grid = {});

    const Grid& grid() const { return m_grid; }
    /// Row by row, from the south-west.
    std::span<const float> heights() const { return m_heights; }
    float& at(int column, int row) { return m_heights[row * m_grid.columns + column]; }
    /// Void outside the grid.
    float height(int column, int row) const
    {
        return m_grid.contains(column, row) ? m_heights[row * m_grid.columns + column] : noHeight;
    }

    /// The bilinear height at a map position, from those of the four cells around it that are not void.
    /// NaN where none is left.
    double heightAt(Point position) const;
    /// The same, at grid coordinates.
    double interpolate(Point at) const;

    /// Rise per metre eastward and northward at a cell. Zero along an axis on which it is not known.
    Point gradient(int column, int row) const;

    /// The same terrain inside a border of `cells` voids.
    Terrain padded(int cells) const;
    /// The cells whose centres lie in `area`.
    Terrain cropped(const Box& area) const;

private:
    Grid m_grid;
    std::vector<float> m_heights;
};

} // namespace rigroute
