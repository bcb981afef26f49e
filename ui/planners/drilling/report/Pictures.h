#pragma once

#include "charts/CurveChart.h"
#include "document/Document.h"
#include "map/MapScene.h"
#include "planners/drilling/document/DrillDocument.h"

namespace rigroute::drilling {

// The chosen plan's map and charts as they go on paper: on white, whatever the window's palette. The document
// must have a chosen plan. Sizes are in the window's pixels, and each image has several of its own for one of
// those.

/// With a rig, the others fade.
MapScene paperScene(const DrillDocument& document, int rig = MapScene::noRoute);
void paintWholeMap(QPainter& painter, const MapScene& scene, QSizeF size);

QImage mapPicture(const DrillDocument& document, QSize size);
QImage frontPicture(DrillDocument& document, QSize size);
/// As high as its rigs need.
QImage ganttPicture(const DrillDocument& document, int width);
QImage curvePicture(CurveChart::Curve curve, QSize size);
QImage profilePicture(const DrillDocument& document, int rig, QSize size);

} // namespace rigroute::drilling
