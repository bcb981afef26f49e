#include "surfaces/Gridding.h"

#include "surfaces/Terraces.h"

#include <algorithm>

namespace rigroute::surfaces {
namespace {

using Triangle = std::array<Vertex, 3>;

/// Calls `visit(cell, height)` for each cell whose centre lies in the triangle or on its edge.
void forEachCellIn(Triangle corners, Terrain& terrain, const auto& visit)
{
    const Grid& grid = terrain.grid();
    for (Vertex& corner : corners) {
        const Point at = grid.toGrid(corner.plan());
        corner = {at.x, at.y, corner.z};
    }
    std::ranges::sort(corners, {}, &Vertex::y);
    const auto& [low, middle, high] = corners;
    const auto along = [](const Vertex& from, const Vertex& to, double y) {
        const double share = to.y > from.y ? std::clamp((y - from.y) / (to.y - from.y), 0.0, 1.0) : 0;
        return Vertex{from.x + share * (to.x - from.x), y, from.z + share * (to.z - from.z)};
    };
    // Rounding must not let a centre fall between two faces.
    constexpr double slack = 1e-6;
    const auto span = [](double from, double to, int count) {
        return std::pair{static_cast<int>(std::clamp(std::ceil(from - slack), 0.0, 1.0 * count)),
                         static_cast<int>(std::clamp(std::floor(to + slack), -1.0, count - 1.0))};
    };
    const auto [firstRow, lastRow] = span(low.y, high.y, grid.rows);
    for (int row = firstRow; row <= lastRow; ++row) {
        const double y = std::clamp(1.0 * row, low.y, high.y);
        Vertex west = along(low, high, y);
        Vertex east = y < middle.y ? along(low, middle, y) : along(middle, high, y);
        if (east.x < west.x) {
            std::swap(west, east);
        }
        const double slope = east.x > west.x ? (east.z - west.z) / (east.x - west.x) : 0;
        const auto [first, last] = span(west.x, east.x, grid.columns);
        for (int column = first; column <= last; ++column) {
            visit(terrain.at(column, row),
                  static_cast<float>(west.z + slope * (std::clamp(1.0 * column, west.x, east.x) - west.x)));
        }
    }
}

void keepHighest(float& cell, float height)
{
    cell = std::fmax(cell, height);
}

void fillVoid(float& cell, float height)
{
    cell = std::isnan(cell) ? height : cell;
}

void paint(const Mesh& mesh, Terrain& terrain, const Job& job, const auto& visit)
{
    for (const Face& face : mesh.faces) {
        job.throwIfStopped();
        forEachCellIn(mesh.corners(face), terrain, visit);
    }
}

bool spansGap(const Triangle& corners, double widestGap)
{
    const auto& [a, b, c] = corners;
    return std::max({distance(a.plan(), b.plan()), distance(b.plan(), c.plan()),
                     distance(c.plan(), a.plan())}) > widestGap;
}

bool hasCircumcircleBetween(const Triangle& corners, double south, double north)
{
    const Point b = corners[1].plan() - corners[0].plan();
    const Point c = corners[2].plan() - corners[0].plan();
    const Point centre = leftOf(b * dot(c, c) - c * dot(b, b)) * (0.5 / cross(b, c));
    const double y = corners[0].y + centre.y;
    return y - centre.length() > south && y + centre.length() < north;
}

/// Paints those triangles of a strip that no point outside it could change, and returns the corners of the
/// others.
std::vector<Vertex> paintStrip(std::span<const Vertex> strip, double widestGap, Terrain& terrain,
                               const Job& job)
{
    const Tin tin = *triangulate(strip, {}, job);
    const auto [south, north] = std::ranges::minmax(strip, {}, &Vertex::y);
    // The margin keeps two strips from painting one cell at the same time.
    const double margin = terrain.grid().cellSize / 1000;
    std::vector<bool> isUnsettled(tin.vertices.size(), tin.faces.empty());
    for (std::size_t face = 0; face < tin.faces.size(); ++face) {
        const Triangle corners = tin.corners(tin.faces[face]);
        const bool isOnHull = std::ranges::count(tin.sides[face], Tin::outside, &Tin::Side::neighbour) > 0;
        if (!isOnHull && !spansGap(corners, widestGap) &&
            hasCircumcircleBetween(corners, south.y + margin, north.y - margin)) {
            forEachCellIn(corners, terrain, fillVoid);
            continue;
        }
        for (const int corner : tin.faces[face]) {
            isUnsettled[corner] = true;
        }
    }
    std::vector<Vertex> unsettled;
    for (std::size_t vertex = 0; vertex < tin.vertices.size(); ++vertex) {
        if (isUnsettled[vertex]) {
            unsettled.push_back(tin.vertices[vertex]);
        }
    }
    return unsettled;
}

/// Orders the points into strips of `size` from south to north, without sorting those of a strip.
void partIntoStrips(std::span<Vertex> points, std::size_t size)
{
    for (std::vector waiting{points}; !waiting.empty();) {
        const std::span<Vertex> part = waiting.back();
        waiting.pop_back();
        if (part.size() > size) {
            const std::size_t half = (part.size() + size - 1) / size / 2 * size;
            std::ranges::nth_element(part, part.begin() + static_cast<std::ptrdiff_t>(half), {}, &Vertex::y);
            waiting.push_back(part.first(half));
            waiting.push_back(part.subspan(half));
        }
    }
}

/// Triangulates strips side by side, and then the points along their seams. That gives the triangles of one
/// Delaunay triangulation, in a small part of its memory.
void paintPoints(std::span<Vertex> points, double widestGap, Terrain& terrain, const Job& job)
{
    // In a square cloud, a strip is then 64 points high, and its seams are a small share of it.
    const auto size = static_cast<std::size_t>(64 * std::sqrt(points.size())) + 1;
    partIntoStrips(points, size);
    std::vector<std::vector<Vertex>> seams((points.size() + size - 1) / size);
    job.forEach(static_cast<int>(seams.size()), [&](int strip, int) {
        job.throwIfStopped();
        const std::span<const Vertex> rest = points.subspan(strip * size);
        seams[strip] = paintStrip(rest.first(std::min(size, rest.size())), widestGap, terrain, job);
    });
    std::vector<Vertex> unsettled;
    for (const std::vector<Vertex>& seam : seams) {
        unsettled.insert(unsettled.end(), seam.begin(), seam.end());
    }
    Tin tin = *triangulate(unsettled, {}, job);
    std::erase_if(tin.faces, [&](const Face& face) { return spansGap(tin.corners(face), widestGap); });
    paint(tin, terrain, job, fillVoid);
}

} // namespace

Terrain gridded(Shapes shapes, const Grid& grid, double widestGap, const QString& name, const Job& job)
{
    Terrain terrain(grid);
    paint(shapes.mesh, terrain, job, keepHighest);
    if (shapes.lines.empty()) {
        paintPoints(shapes.points, widestGap, terrain, job);
    } else if (std::optional<Tin> tin = triangulate(shapes.points, shapes.lines, job)) {
        paint(withoutTerraces(std::move(*tin)), terrain, job, fillVoid);
    } else {
        throw InputError(fill(tr("The lines of %1 cross one another too often to be one ground. Choose only "
                                 "the layers of one surface (--layers)."),
                              name));
    }
    return terrain;
}

} // namespace rigroute::surfaces
