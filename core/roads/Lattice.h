#pragma once

#include "roads/Moves.h"
#include "roads/Road.h"
#include "terrain/Constraints.h"
#include "terrain/Terrain.h"

#include <algorithm>
#include <map>
#include <optional>
#include <unordered_map>

namespace rigroute {

/// The points through which roads pass: one for each cell of the terrain.
///
/// A cell's point is its centre, unless a site or an existing road has snapped it onto itself. So a road
/// ends exactly on its collar and follows an existing road's own line, while the search sees only cells.
class Lattice {
public:
    /// Void cells surround the terrain this deep, so that no move needs a bounds check.
    static constexpr int border = 6;

    Lattice(const Terrain& terrain, const Constraints& constraints, std::vector<Point> sites);

    /// The terrain with its border.
    const Terrain& terrain() const { return m_terrain; }
    double cellSize() const { return m_terrain.grid().cellSize; }
    int stride() const { return m_terrain.grid().columns; }
    Cell cellCount() const { return static_cast<Cell>(m_terrain.grid().cellCount()); }
    bool isGround(Cell cell) const { return !std::isnan(m_terrain.heights()[cell]); }
    Cell neighbour(Cell cell, int move) const { return cell + m_offsets[move]; }

    /// The centre of a cell, and its point, in grid coordinates.
    Point centre(Cell cell) const;
    Point point(Cell cell) const { return m_isSnapped[cell] ? m_snapped.at(cell) : centre(cell); }
    bool isSnapped(Cell cell) const { return m_isSnapped[cell]; }
    const std::unordered_map<Cell, Point>& snappedPoints() const { return m_snapped; }

    /// For each cell on an existing road, the moves that follow that road.
    const std::map<Cell, MoveSet>& existingMoves() const { return m_existing; }
    bool isExisting(Cell cell, int move) const;

    int siteCount() const { return static_cast<int>(m_sites.size()); }
    Point site(int index) const { return m_sites[index]; }
    /// The cell where a site's roads start. None if there is no ground beside it that it can reach.
    std::optional<Cell> gate(int site) const { return m_gates[site]; }
    bool hasAllGates() const { return std::ranges::all_of(m_gates, &std::optional<Cell>::has_value); }
    /// The road from a site to its gate: a single point, unless a site close by has taken the cell.
    Road stub(int site) const;

    /// Whether the track keeps to the ground and ends where it says.
    bool holds(const Track& track) const;
    /// The track as a line on the ground.
    Road drape(const Track& track) const;
    /// The length of that line, in metres.
    double length(const Track& track) const;

private:
    std::optional<Cell> cellAt(Point grid) const;
    void snap(Cell cell, Point to);
    void layExistingRoad(const Line& line, std::unordered_map<Cell, double>& offsets);
    void openGates(const Constraints& constraints);
    RoadPoint onGround(Point grid, bool existing) const;
    void extend(Road& road, Point from, Point to, std::span<const double> shares, bool existing) const;

    Terrain m_terrain;
    std::array<int, moveCount> m_offsets{};
    std::array<std::vector<double>, moveCount> m_cuts;
    std::vector<bool> m_isSnapped;
    std::unordered_map<Cell, Point> m_snapped;
    std::map<Cell, MoveSet> m_existing;
    std::vector<Point> m_sites;
    std::vector<std::optional<Cell>> m_gates;
};

/// Calls `visit(a, b)` for consecutive pieces of `line`, in grid coordinates and at most `longest` cells
/// long, leaving out what lies off the grid.
template <class Visit>
void forEachPieceOnGrid(const Line& line, const Grid& grid, double longest, Visit visit)
{
    const Box area = Box{{0, 0}, {grid.columns - 1.0, grid.rows - 1.0}};
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Point a = grid.toGrid(line[i - 1]);
        const Point b = grid.toGrid(line[i]);
        if (Box::around(std::array{a, b}).clippedTo(area).isEmpty()) {
            continue;
        }
        const int pieces = static_cast<int>(std::clamp(std::ceil(distance(a, b) / longest), 1.0, 1e8));
        for (int piece = 0; piece < pieces; ++piece) {
            const Point from = between(a, b, 1.0 * piece / pieces);
            if (area.contains(from)) {
                visit(from, piece + 1 == pieces ? b : between(a, b, (piece + 1.0) / pieces));
            }
        }
    }
}

} // namespace rigroute
