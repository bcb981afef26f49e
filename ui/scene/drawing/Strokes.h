#pragma once

#include "scene/drawing/Relief.h"

namespace rigroute {

/// Lines in 3D that are drawn with one pen, whose width is in pixels at any distance.
struct Stroke {
    enum class Underground {
        Hidden,
        Faint,
        Fading, ///< The nearer the camera, the fainter, or it would clutter a close look at the ground.
    };

    std::vector<Road> lines;
    QColor colour;
    double width = 1;
    QColor edge = colour;
    double lane = 0; ///< Pixels to one side, so that rigs on one road all show.
    Underground underground = Underground::Hidden;
};

/// A scene's traces, selection and routes, in the order in which they are drawn.
std::vector<Stroke> strokesOf(const Relief& relief);

} // namespace rigroute
