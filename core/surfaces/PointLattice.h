#pragma once

#include "surfaces/Shapes.h"
#include "terrain/Terrain.h"

#include <optional>

namespace rigroute::surfaces {

/// A raster that was written out as points.
struct PointLattice {
    Point first; ///< The south-west point.
    Point step;
    Terrain heights; ///< Only its columns and rows have a meaning.

    /// None unless the points, in any order, fill much of one rectangular lattice.
    static std::optional<PointLattice> of(std::span<const Vertex> points);
};

} // namespace rigroute::surfaces
