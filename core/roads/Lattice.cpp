#include "roads/Lattice.h"

#include "roads/MoveShape.h"

#include <unordered_set>

namespace rigroute {
namespace {

/// Whether every cell that contributes to the height at this point is ground.
bool isClearOfVoids(const Terrain& terrain, Point at)
{
    constexpr double negligible = 1e-3;
    for (const double x : {std::floor(at.x + negligible), std::ceil(at.x - negligible)}) {
        for (const double y : {std::floor(at.y + negligible), std::ceil(at.y - negligible)}) {
            if (std::isnan(terrain.height(static_cast<int>(x), static_cast<int>(y)))) {
                return false;
            }
        }
    }
    return true;
}

std::array<Point, 4> cornersByNearness(Point at)
{
    const Point low{std::floor(at.x), std::floor(at.y)};
    std::array corners{low, low + Point{1, 0}, low + Point{0, 1}, low + Point{1, 1}};
    std::ranges::stable_sort(corners, {}, [at](Point corner) { return distance(at, corner); });
    return corners;
}

} // namespace

Lattice::Lattice(const Terrain& terrain, const Constraints& constraints, std::vector<Point> sites)
    : m_terrain(terrain.padded(border)), m_isSnapped(cellCount()), m_sites(std::move(sites))
{
    for (int move = 0; move < moveCount; ++move) {
        m_offsets[move] = steps[move].north * stride() + steps[move].east;
        m_cuts[move] = cutShares({}, steps[move].vector());
    }
    std::unordered_map<Cell, double> offsets;
    for (const Line& line : constraints.existingRoads) {
        layExistingRoad(line, offsets);
    }
    openGates(constraints);
}

Point Lattice::centre(Cell cell) const
{
    const int row = cell / stride();
    return {1.0 * (cell - row * stride()), 1.0 * row};
}

bool Lattice::isExisting(Cell cell, int move) const
{
    if (!m_isSnapped[cell]) {
        return false;
    }
    const auto found = m_existing.find(cell);
    return found != m_existing.end() && (found->second & only(move)) != 0;
}

std::optional<Cell> Lattice::cellAt(Point grid) const
{
    if (!Box{{0, 0}, {stride() - 1.0, m_terrain.grid().rows - 1.0}}.contains(grid)) {
        return std::nullopt;
    }
    const auto cell = static_cast<Cell>(std::lround(grid.y) * stride() + std::lround(grid.x));
    return isGround(cell) ? std::optional(cell) : std::nullopt;
}

void Lattice::snap(Cell cell, Point to)
{
    m_isSnapped[cell] = true;
    m_snapped[cell] = to;
}

/// `offsets` holds how far each cell has been moved, so that it ends on the nearest point of any road.
void Lattice::layExistingRoad(const Line& line, std::unordered_map<Cell, double>& offsets)
{
    constexpr double stepInCells = 0.1; // Fine enough to meet the cells along the line in turn.
    std::optional<Cell> previous;
    const auto pass = [&](Point at) {
        const std::optional<Cell> cell = cellAt(at);
        if (cell) {
            const double offset = distance(at, centre(*cell));
            if (const auto [least, isNew] = offsets.try_emplace(*cell, offset);
                isNew || offset < least->second) {
                least->second = offset;
                snap(*cell, at);
            }
        }
        if (cell && previous && cell != previous) {
            const Point step = centre(*cell) - centre(*previous);
            if (const Move move = moveFor({static_cast<int>(step.x), static_cast<int>(step.y)});
                move != noMove) {
                m_existing[*previous] |= only(move);
                m_existing[*cell] |= only(opposite(move));
            }
        }
        previous = cell;
    };
    forEachPieceOnGrid(line, m_terrain.grid(), stepInCells, [&](Point from, Point to) {
        pass(from);
        pass(to);
    });
}

void Lattice::openGates(const Constraints& constraints)
{
    const Grid& grid = m_terrain.grid();
    std::unordered_set<Cell> taken;
    const auto gateFor = [&](Point site) -> std::optional<Cell> {
        const Point at = grid.toGrid(site);
        for (const Point corner : cornersByNearness(at)) {
            const std::optional<Cell> cell = cellAt(corner);
            if (!cell) {
                continue;
            }
            const bool isFree = !taken.contains(*cell);
            if (isFree && isClearOfVoids(m_terrain, at)) {
                snap(*cell, at);
                return cell;
            }
            constexpr double sharingRadius = 0.75; // Cells: just over half a diagonal.
            const bool isClose = distance(at, point(*cell)) < sharingRadius;
            if ((isFree || isClose) && !constraints.touchesNoGo(site, grid.toMap(point(*cell)))) {
                return cell;
            }
        }
        // Many sites in one cell have taken every corner: the nearest is shared after all.
        const std::optional<Cell> nearest = cellAt(at);
        return nearest && !constraints.touchesNoGo(site, grid.toMap(point(*nearest))) ? nearest
                                                                                      : std::nullopt;
    };
    for (const Point site : m_sites) {
        m_gates.push_back(gateFor(site));
        if (m_gates.back()) {
            taken.insert(*m_gates.back());
        }
    }
}

RoadPoint Lattice::onGround(Point grid, bool existing) const
{
    const Point map = m_terrain.grid().toMap(grid);
    return {{roundToMillimetre(map.x), roundToMillimetre(map.y)},
            roundToMillimetre(m_terrain.interpolate(grid)),
            existing};
}

void Lattice::extend(Road& road, Point from, Point to, std::span<const double> shares, bool existing) const
{
    for (const double share : shares.subspan(1)) {
        const RoadPoint next = onGround(share < 1 ? between(from, to, share) : to, existing);
        if (next.at != road.points.back().at) {
            road.points.push_back(next);
        }
    }
}

Road Lattice::stub(int site) const
{
    const Point at = m_terrain.grid().toGrid(m_sites[site]);
    Road road{{onGround(at, false)}};
    extend(road, at, point(m_gates[site].value()), std::array{0.0, 1.0}, false);
    return road;
}

bool Lattice::holds(const Track& track) const
{
    Cell cell = track.from;
    const auto staysOnGround = [&](Move move) { return isGround(cell = neighbour(cell, move)); };
    return cell >= 0 && cell < cellCount() && isGround(cell) &&
           std::ranges::all_of(track.moves, staysOnGround) && cell == track.to;
}

Road Lattice::drape(const Track& track) const
{
    Cell cell = track.from;
    Road road{{onGround(point(cell), false)}};
    road.points.reserve(4 * track.moves.size() + 1);
    for (const Move move : track.moves) {
        const Cell next = neighbour(cell, move);
        const Point from = point(cell);
        const Point to = point(next);
        if (!m_isSnapped[cell] && !m_isSnapped[next]) {
            extend(road, from, to, m_cuts[move], false);
        } else if (cell < next) {
            extend(road, from, to, cutShares(from, to), isExisting(cell, move));
        } else {
            // Cut from the same end as when priced, so that both directions have the same vertices.
            Road back{{onGround(to, false)}};
            extend(back, to, from, cutShares(to, from), isExisting(cell, move));
            road.append(back.reversed());
        }
        cell = next;
    }
    return road;
}

double Lattice::length(const Track& track) const
{
    return drape(track).length();
}

} // namespace rigroute
