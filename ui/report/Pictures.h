#pragma once

#include "Document.h"
#include "MapScene.h"

namespace rigroute {

// The chosen plan's map and charts as they go on paper: on white, whatever the window's palette. The document
// must have a chosen plan. Sizes are in the window's pixels, and each image has several of its own for one of
// those.

/// With a rig, the others fade.
MapScene paperScene(const Document& document, int rig = Selection::noRig);
void paintWholeMap(QPainter& painter, const MapScene& scene, QSizeF size);

QImage mapPicture(const Document& document, QSize size);
QImage frontPicture(Document& document, QSize size);
/// As high as its rigs need.
QImage ganttPicture(const Document& document, int width);
QImage profilePicture(const Document& document, int rig, QSize size);

/// Throws Failure.
void savePng(const QImage& image, const QString& path, const Project& project);

} // namespace rigroute
