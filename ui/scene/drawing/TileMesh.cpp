#include "scene/drawing/Tile.h"

namespace rigroute {
namespace {

constexpr int stride = Tile::quads + 1;

void addTriangle(TileMesh& mesh, std::array<int, 3> corners)
{
    const auto at = [&](int corner) { return mesh.vertices[corners[corner]]; };
    // A void makes this NaN, and a triangle beyond the ground's edge has been squashed flat.
    if (QVector3D::crossProduct(at(1) - at(0), at(2) - at(0)).lengthSquared() > 0) {
        mesh.indices.insert(mesh.indices.end(), corners.begin(), corners.end());
    }
}

/// A short wall down from each edge hides the crack beside a tile of another level.
void addSkirt(TileMesh& mesh, float depth)
{
    int top = 0;
    const auto addFoot = [&] {
        mesh.vertices.push_back(mesh.vertices[top] - QVector3D(0, 0, depth));
        return static_cast<int>(mesh.vertices.size()) - 1;
    };
    int foot = addFoot();
    for (const int step : {1, stride, -1, -stride}) {
        for (int quad = 0; quad < Tile::quads; ++quad) {
            const int lastTop = std::exchange(top, top + step);
            const int lastFoot = std::exchange(foot, addFoot());
            addTriangle(mesh, {lastTop, lastFoot, foot});
            addTriangle(mesh, {lastTop, foot, top});
        }
    }
}

} // namespace

TileMesh meshOf(const Tile& tile, const Relief& relief)
{
    TileMesh mesh;
    const Box& bounds = relief.bounds();
    const Point corner = tile.box().low;
    const double quad = tile.side() / Tile::quads;
    for (int row = 0; row < stride; ++row) {
        for (int column = 0; column < stride; ++column) {
            const Point place{std::clamp(corner.x + column * quad, bounds.low.x, bounds.high.x),
                              std::clamp(corner.y + row * quad, bounds.low.y, bounds.high.y)};
            mesh.vertices.emplace_back(place.x - corner.x, place.y - corner.y, relief.heightAt(place));
        }
    }
    for (int row = 0; row < Tile::quads; ++row) {
        for (int column = 0; column < Tile::quads; ++column) {
            const int a = row * stride + column;
            const int b = a + 1;
            const int c = b + stride;
            const int d = a + stride;
            // The more level diagonal follows the edge of a bed, where the other would notch it.
            const auto rise = [&](int from, int to) {
                return std::abs(mesh.vertices[from].z() - mesh.vertices[to].z());
            };
            const bool isAc = rise(a, c) < rise(b, d);
            addTriangle(mesh, {a, b, isAc ? c : d});
            addTriangle(mesh, {isAc ? a : b, c, d});
        }
    }
    addSkirt(mesh, static_cast<float>(quad));
    return mesh;
}

} // namespace rigroute
