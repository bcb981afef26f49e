#pragma once

#include "map/MapScene.h"
#include "map/Viewport.h"

#include <QPen>

namespace rigroute {

/// Draws the ground, the constraints, the routes and the holes.
void paintMap(QPainter& painter, const MapScene& scene, const Viewport& view);
/// The last of those steps.
void paintHoles(QPainter& painter, const MapScene& scene, const Viewport& view);
/// Draws the legend, the scale bar and the north arrow over them.
void paintMapFurniture(QPainter& painter, const MapScene& scene, const Viewport& view);

/// How things are drawn, on the map and in its legend.
namespace symbols {

QPen route(int index);
QPen newRoad();
QPen builtRoad();
QPen steep();
QPen verySteep();
QPen holeRoad();
QPen contour();
QPen existingRoad();
QPen watercourse();
QPen noGoEdge();
QBrush noGo();
void drawDepot(QPainter& painter, QPointF at, double scale = 1);
void drawDone(QPainter& painter, QPointF at, double radius);

} // namespace symbols
} // namespace rigroute
