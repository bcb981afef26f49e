#pragma once

#include "scene/drawing/Camera.h"
#include "scene/drawing/Relief.h"

namespace rigroute {

/// A square of ground with a mesh and a picture of its own. Each is a quarter of one at the level above, so
/// the ground is drawn finely only where it is near. At level 0 the mesh has a vertex on each cell of
/// FinishedGround.
struct Tile {
    static constexpr int quads = 32;   ///< Along a side.
    static constexpr int texels = 256; ///< Likewise.

    int level = 0;
    int column = 0;
    int row = 0;

    auto operator<=>(const Tile&) const = default;
    double side() const { return std::ldexp(quads, level); }
    Box box() const
    {
        const Point corner = Point{1.0 * column, 1.0 * row} * side() + Point{0.5, 0.5};
        return {corner, corner + Point{side(), side()}};
    }
};

/// The tiles that cover what a camera sees, nearest first. None spans much more than `pixels` of the picture,
/// unless it is at level 0.
std::vector<Tile> tilesInView(const Relief& relief, const Camera& camera, double pixels);

/// Triangles that face up. Vertices are in metres from the tile's south-west corner, with their true heights.
struct TileMesh {
    std::vector<QVector3D> vertices;
    std::vector<std::uint16_t> indices;
};
TileMesh meshOf(const Tile& tile, const Relief& relief);

/// The map's ground on the tile, north up, with the earthworks shaded in their colours.
QImage pictureOf(const Tile& tile, const Relief& relief);

/// Where the tiles of two reliefs differ.
std::vector<Box> changedAreas(const Relief& before, const Relief& after);

} // namespace rigroute
