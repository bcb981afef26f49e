#pragma once

#include "map/Viewport.h"

#include <QPolygonF>

namespace rigroute {

/// Every vertex of a line, in the pixels of a view.
inline QPolygonF screenLine(std::span<const Point> line, const Viewport& view)
{
    QPolygonF points;
    std::ranges::transform(line, std::back_inserter(points), [&](Point at) { return view.toScreen(at); });
    return points;
}

} // namespace rigroute
