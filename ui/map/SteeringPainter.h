#pragma once

#include "map/MapScene.h"
#include "map/Viewport.h"

class QPainter;

namespace rigroute {

/// A halo round the selected road or pad. It goes under the beds.
void paintSelectedPiece(QPainter& painter, const MapScene& scene, const Viewport& view);
/// The waypoints, and the outlines of the pads that are turned by hand.
void paintSteering(QPainter& painter, const MapScene& scene, const Viewport& view);

namespace symbols {

void drawWaypoint(QPainter& painter, QPointF at);

} // namespace symbols
} // namespace rigroute
