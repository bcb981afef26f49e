#pragma once

#include "base/Geometry.h"

#include <QRectF>

#include <algorithm>

namespace rigroute {

/// Which part of the map a picture shows.
struct Viewport {
    Point centre;
    double metresPerPixel = 1;
    QSizeF size;
    bool isDraft = false; ///< Lines are drawn thin, which is quick.

    QPointF toScreen(Point map) const
    {
        return {size.width() / 2 + (map.x - centre.x) / metresPerPixel,
                size.height() / 2 - (map.y - centre.y) / metresPerPixel};
    }
    Point toMap(QPointF screen) const
    {
        return centre + Point{screen.x() - size.width() / 2, size.height() / 2 - screen.y()} * metresPerPixel;
    }
    QRectF rect() const { return {{}, size}; }

    /// Leaves room for labels all round, and for the legend below.
    void fit(const Box& box)
    {
        constexpr double margin = 28;
        constexpr double legend = 42;
        constexpr double leastMetres = 200;
        metresPerPixel = std::max(
            std::max(box.width(), leastMetres) / std::max(1.0, size.width() - 2 * margin),
            std::max(box.height(), leastMetres) / std::max(1.0, size.height() - 2 * margin - legend));
        centre = box.centre() - Point{0, legend / 2 * metresPerPixel};
    }

    /// Keeps the place under `anchor` where it is.
    void zoom(double factor, QPointF anchor)
    {
        const Point fixed = toMap(anchor);
        metresPerPixel = std::clamp(metresPerPixel / factor, 0.02, 1e5);
        centre = centre + (fixed - toMap(anchor));
    }
};

} // namespace rigroute
