#pragma once

#include "base/Job.h"
#include "surfaces/Shapes.h"

#include <optional>

namespace rigroute::surfaces {

/// A triangulated irregular network: a mesh that knows which faces adjoin.
struct Tin : Mesh {
    static constexpr int outside = -1;

    /// The side of a face that lies opposite the corner of the same index.
    struct Side {
        int neighbour = outside;
        bool isOnLine = false;
    };
    std::vector<std::array<Side, 3>> sides; ///< Of each face.
};

/// The Delaunay triangulation in plan view that has the lines among its edges. Where two lines cross, a
/// vertex takes the mean of their heights. None if they cross far more often than those of any ground do.
std::optional<Tin> triangulate(std::span<const Vertex> points, std::span<const Polyline> lines,
                               const Job& job);

} // namespace rigroute::surfaces
