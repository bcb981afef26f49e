#pragma once

#include <QPainter>
#include <QPalette>

namespace rigroute::drilling {

// How the profile and the cross-sections both show earthworks.

/// The map's colour of fill for a positive change of height, and else that of cut.
QColor earthColour(double change, int alpha = 200);
QPen groundPen(const QPalette& palette);

/// Shades between two lines with the same x, in pixels: as cut where `finished` is the lower on the screen,
/// and as fill where it is the higher.
void shadeEarthworks(QPainter& painter, const QPolygonF& ground, const QPolygonF& finished, int alpha = 200);

/// A patch of colour and a text after it, in a line 16 pixels high. Returns the x at which another may
/// follow.
double paintKey(QPainter& painter, QPointF topLeft, const QColor& colour, const QString& text);

} // namespace rigroute::drilling
