#pragma once

#include "map/MapScene.h"
#include "map/Viewport.h"

#include <QPen>

namespace rigroute {

/// Draws the ground, the constraints, the routes and the holes.
void paintMap(QPainter& painter, const MapScene& scene, const Viewport& view);
/// The same in two halves: the ground with its lasting constraints, and all that lies on them.
void paintBackdrop(QPainter& painter, const MapScene& scene, const Viewport& view);
void paintOverBackdrop(QPainter& painter, const MapScene& scene, const Viewport& view);
/// Two of those steps: a design's cut, fill, beds and pads; and over the routes, its crossings and warnings.
void paintEarthworks(QPainter& painter, const MapScene& scene, const Viewport& view);
void paintDesignMarks(QPainter& painter, const MapScene& scene, const Viewport& view);
/// Whether a design's beds are wide enough to see, so that routes should not hide them.
bool showsBeds(const MapScene& scene, const Viewport& view);
/// The last step.
void paintHoles(QPainter& painter, const MapScene& scene, const Viewport& view);
/// Draws the legend, the scale bar and the north arrow over them.
void paintMapFurniture(QPainter& painter, const MapScene& scene, const Viewport& view);
/// The legend alone, for a picture of that size that is not a map.
void paintLegend(QPainter& painter, const MapScene& scene, QSizeF size);
/// The pale ground on which each of those stands.
void paintCard(QPainter& painter, const QRectF& rect);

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
QPen closedEdge();
QBrush closed();
QPen lease();
QPen bedEdge();
QBrush bed();
QBrush cut();
QBrush fill();
void drawCrossing(QPainter& painter, QPointF at);
void drawDeep(QPainter& painter, QPointF at);
void drawUnmet(QPainter& painter, QPointF at);
void drawDepot(QPainter& painter, QPointF at, double scale = 1);
void drawDozer(QPainter& painter, QPointF at);
void drawLeftOut(QPainter& painter, QPointF at, double radius);
void drawDone(QPainter& painter, QPointF at, double radius);

} // namespace symbols
} // namespace rigroute
