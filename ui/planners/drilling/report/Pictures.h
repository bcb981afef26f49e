#pragma once

#include "charts/CurveChart.h"
#include "map/MapCoordinates.h"
#include "map/MapScene.h"
#include "planners/drilling/document/DrillDocument.h"
#include "report/ReportFiles.h"
#include "scene/drawing/Camera.h"

namespace rigroute::drilling {

// The chosen plan's map and charts as they go on paper: on white, whatever the window's palette. The document
// must have a chosen plan. Sizes are in the window's pixels, and each image has several of its own for one of
// those.

/// The ground and the holes that the plan was found for.
MapScene paperGround(const DrillDocument& document);
/// With a rig, the others fade.
MapScene withPlan(MapScene ground, const PlanView& plan, int rig = MapScene::noRoute);
MapCoordinates coordinatesOf(const DrillProject& project, const Result& result);
/// With a grid of those coordinates.
void paintWholeMap(QPainter& painter, const MapScene& scene, const MapCoordinates& coordinates, QSizeF size);

PictureSource mapPicture(const DrillDocument& document, QSize size);
/// In 3D, from the direction of `camera`. Null for a plan that has no terrain.
PictureSource viewPicture(const DrillDocument& document, QSize size, Camera camera = {});
PictureSource frontPicture(DrillDocument& document, QSize size);
/// As high as its rigs need.
PictureSource ganttPicture(const DrillDocument& document, int width);
PictureSource curvePicture(CurveChart::Curve curve, QSize size);
PictureSource profilePicture(const DrillDocument& document, int rig, QSize size);

} // namespace rigroute::drilling
