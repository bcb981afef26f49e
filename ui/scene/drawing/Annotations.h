#pragma once

#include "scene/drawing/Camera.h"
#include "scene/drawing/Relief.h"

class QPainter;

namespace rigroute {

/// Draws what is flat over a 3D picture: the map's markers and names, the legend, and a compass
/// with the exaggeration.
void paintAnnotations(QPainter& painter, const Relief& relief, const Camera& camera, bool hasLegend);

} // namespace rigroute
