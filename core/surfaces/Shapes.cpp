#include "surfaces/Shapes.h"

#include <algorithm>

namespace rigroute::surfaces {
namespace {

template <class Item>
void append(std::vector<Item>& items, std::vector<Item> more)
{
    if (items.empty()) {
        items = std::move(more);
    } else {
        items.insert(items.end(), std::move_iterator(more.begin()), std::move_iterator(more.end()));
    }
}

} // namespace

bool isLevel(const Polyline& line)
{
    return std::ranges::all_of(line, [&](const Vertex& vertex) { return vertex.z == line.front().z; });
}

void Mesh::addFace(std::span<const int> indices)
{
    for (std::size_t last = 2; last < indices.size(); ++last) {
        faces.push_back({indices[0], indices[last - 1], indices[last]});
    }
}

void Mesh::addFace(std::span<const Vertex> polygon)
{
    const int first = static_cast<int>(vertices.size());
    vertices.insert(vertices.end(), polygon.begin(), polygon.end());
    for (int last = first + 2; last < std::ssize(vertices); ++last) {
        faces.push_back({first, last - 1, last});
    }
}

double planArea(const std::array<Vertex, 3>& corners)
{
    const auto& [a, b, c] = corners;
    return std::abs(cross(b.plan() - a.plan(), c.plan() - a.plan())) / 2;
}

void Shapes::addLine(Polyline line)
{
    if (line.size() == 1) {
        points.push_back(line.front());
    } else if (!line.empty()) {
        lines.push_back(std::move(line));
    }
}

void Shapes::add(Shapes other)
{
    for (Face& face : other.mesh.faces) {
        for (int& corner : face) {
            corner += static_cast<int>(mesh.vertices.size());
        }
    }
    append(mesh.vertices, std::move(other.mesh.vertices));
    append(mesh.faces, std::move(other.mesh.faces));
    append(lines, std::move(other.lines));
    append(points, std::move(other.points));
}

std::int64_t Shapes::lineVertexCount() const
{
    return vertexCount() - std::ssize(mesh.vertices) - std::ssize(points);
}

std::int64_t Shapes::vertexCount() const
{
    std::int64_t count = 0;
    forEachRun(*this, [&](const Polyline& run) { count += std::ssize(run); });
    return count;
}

Box Shapes::box() const
{
    Box box;
    forEachVertex(*this, [&](const Vertex& vertex) { box.add(vertex.plan()); });
    return box;
}

std::pair<double, double> Shapes::heightRange() const
{
    std::pair range{infinity, -infinity};
    forEachVertex(*this, [&](const Vertex& vertex) {
        range = {std::min(range.first, vertex.z), std::max(range.second, vertex.z)};
    });
    return range;
}

double Shapes::meanSpacing() const
{
    const Box whole = box();
    return std::sqrt(whole.width() * whole.height() / static_cast<double>(vertexCount()));
}

} // namespace rigroute::surfaces
