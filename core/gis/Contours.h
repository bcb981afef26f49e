#pragma once

#include "base/Job.h"
#include "terrain/Terrain.h"

namespace rigroute {

struct Contour {
    double height;
    Line line;
};

/// The lines of equal height at each multiple of `interval` metres.
std::vector<Contour> contoursOf(const Terrain& terrain, double interval, const Job& job);

} // namespace rigroute
