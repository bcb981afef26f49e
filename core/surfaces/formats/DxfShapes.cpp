#include "surfaces/formats/DxfShapes.h"

#include <numbers>

namespace rigroute::surfaces {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

Vertex unitCross(Vertex a, Vertex b)
{
    const Vertex c{a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    const double length = std::hypot(c.x, c.y, c.z);
    return {c.x / length, c.y / length, c.z / length};
}

/// Adds the points of an arc that lie between its ends.
void addArc(Polyline& line, Point centre, Vertex from, double endHeight, double sweep)
{
    constexpr double step = 5 * radiansPerDegree;
    const int pieces = std::abs(sweep) < 7 ? static_cast<int>(std::ceil(std::abs(sweep) / step)) : 0;
    const Point spoke = from.plan() - centre;
    for (int piece = 1; piece < pieces; ++piece) {
        const Point turn = directionOf(sweep * piece / pieces);
        const Point at = centre + spoke * turn.x + leftOf(spoke) * turn.y;
        line.push_back({at.x, at.y, from.z + (endHeight - from.z) * piece / pieces});
    }
}

/// A bulge is the tangent of a quarter of the angle of the arc from its vertex to the next.
Polyline planarLine(Polyline vertices, const std::vector<double>& bulges, bool isClosed, Vertex normal)
{
    if (isClosed && vertices.size() > 1) {
        vertices.push_back(vertices.front());
    }
    Polyline line;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        line.push_back(vertices[i]);
        if (i + 1 < vertices.size() && i < bulges.size() && std::abs(bulges[i]) > 1e-6) {
            const Point chord = vertices[i + 1].plan() - vertices[i].plan();
            const Point centre =
                vertices[i].plan() + chord * 0.5 + leftOf(chord) * ((1 / bulges[i] - bulges[i]) / 4);
            addArc(line, centre, vertices[i], vertices[i + 1].z, 4 * std::atan(bulges[i]));
        }
    }
    for (Vertex& vertex : line) {
        vertex = fromObjectSystem(vertex, normal);
    }
    return line;
}

Polyline lightweightLine(const DxfEntity& entity)
{
    std::vector<double> bulges;
    for (const DxfEntity::Group& group : entity.groups) {
        if (group.code == 10) {
            bulges.push_back(0);
        } else if (group.code == 42 && !bulges.empty()) {
            bulges.back() = group.number;
        }
    }
    Polyline vertices = entity.points(10);
    for (Vertex& vertex : vertices) {
        vertex.z = vertex.z == 0 ? entity.number(38) : vertex.z;
    }
    return planarLine(std::move(vertices), bulges, (entity.whole(70) & 1) != 0, normalOf(entity));
}

Polyline arcOf(const DxfEntity& entity)
{
    const Vertex centre = entity.point(10);
    const double start = entity.number(50) * radiansPerDegree;
    double sweep = entity.number(51, 360) * radiansPerDegree - start;
    sweep += sweep <= 0 ? 2 * std::numbers::pi : 0;
    const auto at = [&](double angle) {
        const Point place = centre.plan() + directionOf(angle) * entity.number(40);
        return Vertex{place.x, place.y, centre.z};
    };
    Polyline line{at(start)};
    addArc(line, centre.plan(), line.front(), centre.z, sweep);
    line.push_back(entity.type == "CIRCLE" ? line.front() : at(start + sweep));
    return planarLine(std::move(line), {}, false, normalOf(entity));
}

/// By de Boor's algorithm, without weights: a smoothed contour has none.
Polyline splineOf(const DxfEntity& entity)
{
    const Polyline controls = entity.points(10);
    const int degree = entity.whole(71);
    std::vector<double> knots;
    for (const DxfEntity::Group& group : entity.groups) {
        if (group.code == 40) {
            knots.push_back(group.number);
        }
    }
    if (degree < 1 || degree > 10 || std::ssize(knots) != std::ssize(controls) + degree + 1) {
        return controls.empty() ? entity.points(11) : controls;
    }
    constexpr int piecesPerSpan = 6;
    Polyline line;
    for (int span = degree; span < std::ssize(controls); ++span) {
        for (int piece = line.empty() ? 0 : 1; piece <= piecesPerSpan && knots[span] < knots[span + 1];
             ++piece) {
            const double t = std::lerp(knots[span], knots[span + 1], 1.0 * piece / piecesPerSpan);
            Polyline d(controls.begin() + span - degree, controls.begin() + span + 1);
            for (int round = 1; round <= degree; ++round) {
                for (int j = degree; j >= round; --j) {
                    const double from = knots[j + span - degree];
                    const double share = (t - from) / (knots[j + 1 + span - round] - from);
                    const Point at = between(d[j - 1].plan(), d[j].plan(), share);
                    d[j] = {at.x, at.y, d[j - 1].z + share * (d[j].z - d[j - 1].z)};
                }
            }
            line.push_back(d.back());
        }
    }
    return line;
}

void requireCorners(const Mesh& mesh, const QString& path)
{
    for (const Face& face : mesh.faces) {
        if (std::ranges::min(face) < 0 || std::ranges::max(face) >= std::ssize(mesh.vertices)) {
            throw cutShort(path);
        }
    }
}

/// The faces of a MESH follow group 93: for each, its number of corners and then the corners.
Mesh subdivisionMesh(const DxfEntity& entity, const QString& path)
{
    Mesh mesh{.vertices = entity.points(10)};
    const std::span list(std::ranges::find(entity.groups, 93, &DxfEntity::Group::code), entity.groups.end());
    std::vector<int> corners;
    int left = 0;
    for (std::size_t i = 1; i < list.size() && list[i].code == 90; ++i) {
        const int value = std::abs(list[i].number) < 1e9 ? static_cast<int>(list[i].number) : -1;
        if (left == 0) {
            left = std::max(0, value);
            corners.clear();
            continue;
        }
        corners.push_back(value);
        if (--left == 0) {
            mesh.addFace(corners);
        }
    }
    requireCorners(mesh, path);
    return mesh;
}

void addMeshOfRows(Mesh& mesh, int rows, int columns, int flags, const QString& path)
{
    if (rows < 1 || columns < 1 || std::int64_t{rows} * columns != std::ssize(mesh.vertices)) {
        throw cutShort(path);
    }
    const auto at = [=](int row, int column) { return row % rows * columns + column % columns; };
    for (int row = 0; row < ((flags & 1) != 0 ? rows : rows - 1); ++row) {
        for (int column = 0; column < ((flags & 32) != 0 ? columns : columns - 1); ++column) {
            mesh.addFace(std::array{at(row, column), at(row, column + 1), at(row + 1, column + 1),
                                    at(row + 1, column)});
        }
    }
}

/// Corners count from 1, and a minus sign only hides an edge.
void addPolyfaceFace(const DxfEntity& record, Mesh& mesh)
{
    std::vector<int> corners;
    for (int code = 71; code <= 74 && record.whole(code) != 0; ++code) {
        corners.push_back(std::abs(record.whole(code)) - 1);
    }
    mesh.addFace(corners);
}

} // namespace

Vertex normalOf(const DxfEntity& entity)
{
    const Vertex normal{entity.number(210), entity.number(220), entity.number(230, 1)};
    const double length = std::hypot(normal.x, normal.y, normal.z);
    return length > 0 ? Vertex{normal.x / length, normal.y / length, normal.z / length} : Vertex{0, 0, 1};
}

Vertex fromObjectSystem(Vertex point, Vertex normal)
{
    if (normal == Vertex{0, 0, 1}) {
        return point;
    }
    // The reference's "arbitrary axis algorithm".
    const bool isNearZ = std::abs(normal.x) < 1.0 / 64 && std::abs(normal.y) < 1.0 / 64;
    const Vertex x = unitCross(isNearZ ? Vertex{0, 1, 0} : Vertex{0, 0, 1}, normal);
    const Vertex y = unitCross(normal, x);
    return {point.x * x.x + point.y * y.x + point.z * normal.x,
            point.x * x.y + point.y * y.y + point.z * normal.y,
            point.x * x.z + point.y * y.z + point.z * normal.z};
}

void addDxfEntity(const DxfEntity& entity, Shapes& shapes, const QString& path)
{
    if (entity.type == "3DFACE") {
        const std::array corners{entity.point(10), entity.point(11), entity.point(12), entity.point(13)};
        const bool isTriangle =
            corners[3] == corners[2] || corners[3] == corners[0] || entity.text(13).empty();
        shapes.mesh.addFace(std::span(corners).first(isTriangle ? 3 : 4));
    } else if (entity.type == "MESH") {
        shapes.add({.mesh = subdivisionMesh(entity, path)});
    } else if (entity.type == "POINT") {
        shapes.points.push_back(entity.point(10));
    } else if (entity.type == "LINE") {
        shapes.addLine({entity.point(10), entity.point(11)});
    } else if (entity.type == "LWPOLYLINE") {
        shapes.addLine(lightweightLine(entity));
    } else if (entity.type == "ARC" || entity.type == "CIRCLE") {
        shapes.addLine(arcOf(entity));
    } else if (entity.type == "SPLINE") {
        shapes.addLine(splineOf(entity));
    }
}

void addDxfPolyline(const DxfEntity& polyline, DxfReader& reader, Shapes& shapes, const QString& path)
{
    constexpr int closed = 1;
    constexpr int spatial = 8;
    constexpr int meshOfRows = 16;
    constexpr int polyface = 64;
    constexpr int splineFrame = 16; // Of a vertex, as is the next.
    constexpr int faceRecord = 128;
    const int flags = polyline.whole(70);
    Mesh mesh;
    std::vector<double> bulges;
    for (const DxfEntity* vertex = &reader.next(); vertex->type != "SEQEND"; vertex = &reader.next()) {
        if (vertex->type != "VERTEX") {
            throw cutShort(path);
        }
        if ((vertex->whole(70) & (faceRecord | polyface)) == faceRecord && vertex->whole(71) != 0) {
            addPolyfaceFace(*vertex, mesh);
        } else if ((vertex->whole(70) & splineFrame) == 0) {
            mesh.vertices.push_back(vertex->point(10));
            bulges.push_back(vertex->number(42));
        }
    }
    if ((flags & meshOfRows) != 0) {
        const bool isSmoothed = (flags & 4) != 0;
        addMeshOfRows(mesh, polyline.whole(isSmoothed ? 73 : 71), polyline.whole(isSmoothed ? 74 : 72), flags,
                      path);
    }
    if ((flags & (meshOfRows | polyface)) != 0) {
        requireCorners(mesh, path);
        shapes.add({.mesh = std::move(mesh)});
        return;
    }
    // A 2D polyline has its height in its header, but some programs put heights on its vertices.
    const bool isPlanar = (flags & spatial) == 0;
    if (isPlanar && std::ranges::count(mesh.vertices, 0, &Vertex::z) == std::ssize(mesh.vertices)) {
        for (Vertex& vertex : mesh.vertices) {
            vertex.z = polyline.number(30, polyline.number(38));
        }
    }
    shapes.addLine(planarLine(std::move(mesh.vertices), bulges, (flags & closed) != 0,
                              isPlanar ? normalOf(polyline) : Vertex{0, 0, 1}));
}

} // namespace rigroute::surfaces
