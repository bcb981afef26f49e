#pragma once

#include "base/Geometry.h"

#include <array>

namespace rigroute::surfaces {

/// In the units of its file.
struct Vertex {
    double x = 0;
    double y = 0;
    double z = 0;

    bool operator==(const Vertex&) const = default;
    Point plan() const { return {x, y}; }
};

using Face = std::array<int, 3>;
using Polyline = std::vector<Vertex>;

/// Whether all its vertices have one height.
bool isLevel(const Polyline& line);

struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<Face> faces;

    std::array<Vertex, 3> corners(const Face& face) const
    {
        return {vertices[face[0]], vertices[face[1]], vertices[face[2]]};
    }
    /// Each adds a convex polygon as a fan of triangles: of vertices that are there, or of new ones.
    void addFace(std::span<const int> indices);
    void addFace(std::span<const Vertex> polygon);
};

/// The area of a triangle in plan view.
double planArea(const std::array<Vertex, 3>& corners);

/// What a file says of the ground: triangles, contours and breaklines, and spot heights.
struct Shapes {
    Mesh mesh;
    std::vector<Polyline> lines;
    std::vector<Vertex> points;

    /// A line of one vertex is added as a point.
    void addLine(Polyline line);
    void add(Shapes other);

    /// Calls `visit` with each run of vertices: those of the mesh, of each line, and the points.
    static void forEachRun(auto& shapes, const auto& visit)
    {
        visit(shapes.mesh.vertices);
        for (auto& line : shapes.lines) {
            visit(line);
        }
        visit(shapes.points);
    }
    static void forEachVertex(auto& shapes, const auto& visit)
    {
        forEachRun(shapes, [&](auto& run) {
            for (auto& vertex : run) {
                visit(vertex);
            }
        });
    }

    bool isEmpty() const { return mesh.faces.empty() && lines.empty() && points.empty(); }
    std::int64_t lineVertexCount() const;
    std::int64_t vertexCount() const;
    Box box() const;
    /// The lowest and the highest.
    std::pair<double, double> heightRange() const;
    /// How far apart the vertices would be if they were spread evenly over their box.
    double meanSpacing() const;
};

} // namespace rigroute::surfaces
