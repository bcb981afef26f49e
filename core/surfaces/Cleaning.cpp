#include "surfaces/Cleaning.h"

#include "base/Limits.h"

#include <algorithm>

namespace rigroute::surfaces {
namespace {

void dropUnusedVertices(Mesh& mesh)
{
    std::vector<int> renumbered(mesh.vertices.size(), -1);
    std::vector<Vertex> used;
    used.reserve(mesh.faces.empty() ? 0 : mesh.vertices.size());
    for (Face& face : mesh.faces) {
        for (int& corner : face) {
            if (renumbered[corner] < 0) {
                renumbered[corner] = static_cast<int>(used.size());
                used.push_back(mesh.vertices[corner]);
            }
            corner = renumbered[corner];
        }
    }
    mesh.vertices = std::move(used);
}

/// A face goes with any of its corners. A line closes up.
void dropVertices(Shapes& shapes, const auto& isUnwanted)
{
    std::erase_if(shapes.mesh.faces, [&](const Face& face) {
        return std::ranges::any_of(shapes.mesh.corners(face), isUnwanted);
    });
    dropUnusedVertices(shapes.mesh);
    std::erase_if(shapes.points, isUnwanted);
    for (Polyline& line : std::exchange(shapes.lines, {})) {
        std::erase_if(line, isUnwanted);
        shapes.addLine(std::move(line));
    }
}

/// Takes out a height that lies far from all the others, as real ground seldom does.
void dropIfStandIn(double height, Shapes& ground, SurfaceFile& file)
{
    std::int64_t count = 0;
    double nearest = infinity;
    Shapes::forEachVertex(ground, [&](const Vertex& vertex) {
        count += vertex.z == height ? 1 : 0;
        nearest = vertex.z == height ? nearest : std::min(nearest, std::abs(vertex.z - height));
    });
    if (count == 0 || nearest == infinity) {
        return;
    }
    // The coast of a map with widely spaced contours, or the foot of a small model, is truly at 0.
    const auto [lowest, highest] = ground.heightRange();
    const double othersRange = highest - lowest - nearest;
    if (nearest > std::max(25.0, std::min(othersRange / 2, 100.0))) {
        dropVertices(ground, [height](const Vertex& vertex) { return vertex.z == height; });
        file.warn(tr("%1 has %2 at a height of exactly %3, far from all the others. That was taken to mean "
                     "no height."),
                  countOf(count, tr("vertex"), tr("vertices")), height);
    }
}

/// A line that visits a cloud of points is far longer than any contour or crest of the same extent.
bool isCloud(const Polyline& line)
{
    Box box;
    double length = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        box.add(line[i].plan());
        length += i > 0 ? distance(line[i - 1].plan(), line[i].plan()) : 0;
    }
    // No path through n points that fill an area A is much shorter than 0.7 √(nA).
    return !isLevel(line) && length > 5 * distance(box.low, box.high) &&
           length > 0.5 * std::sqrt(static_cast<double>(line.size()) * box.width() * box.height());
}

} // namespace

void dropUnplaced(Shapes& shapes)
{
    dropVertices(shapes, [](const Vertex& vertex) {
        return !(std::abs(vertex.x) < limits::coordinate && std::abs(vertex.y) < limits::coordinate &&
                 std::abs(vertex.z) < limits::coordinate);
    });
}

void mend(Shapes& ground, SurfaceFile& file)
{
    for (const double standIn : {-999'999, -99'999, -32'768, -9999, -999, 99'999, 9999, 0}) {
        dropIfStandIn(standIn, ground, file);
    }
    std::int64_t parted = 0;
    for (Polyline& line : std::exchange(ground.lines, {})) {
        if (isCloud(line)) {
            parted += std::ssize(line);
            ground.add({.points = std::move(line)});
        } else {
            ground.lines.push_back(std::move(line));
        }
    }
    if (parted > 0) {
        file.warn(
            tr("%1 joins %2 scattered points into lines. They were taken as points, not as breaklines."),
            parted);
    }
}

} // namespace rigroute::surfaces
