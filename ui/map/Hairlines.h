#pragma once

#include "map/Viewport.h"

#include <QColor>
#include <QImage>

namespace rigroute {

/// Draws lines one pixel wide straight into a picture of Format_RGB32. For thousands of short lines it is
/// several times as quick as a QPainter.
class Hairlines {
public:
    Hairlines(QImage& picture, const Viewport& view, const QColor& colour, double opacity);

    /// Leaves out the vertices that fall within a few pixels of the one before.
    void draw(std::span<const Point> line);

private:
    void drawSegment(Point from, Point to);

    QRgb* m_pixels;
    qsizetype m_stride;
    Box m_frame;    ///< The places, in pixels, that are in the picture.
    Point m_corner; ///< The top left one, on the map.
    double m_pixelsPerMetre;
    double m_leastStep;
    QRgb m_colour;
    unsigned m_alpha;
};

} // namespace rigroute
