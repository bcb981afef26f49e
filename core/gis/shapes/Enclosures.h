#pragma once

#include "gis/shapes/ShapeReader.h"

// The areas that lines and outlines stand for.

namespace rigroute {

/// Null if it cannot be mended.
Geometry validCopyOf(const OGRGeometry& shape);

/// How many closed lines were taken for each.
struct Enclosures {
    int areas = 0;
    int fences = 0;
};

/// Turns each closed line into the area that it bounds, which is how a CAD program draws one. In a drawing,
/// lines that join end to end count too. A line round the sites is a fence, and stays a line.
Enclosures fillClosedLines(FileShapes& shapes, std::span<const Point> sites);

/// The part of a body of water, near `ground`, that no culvert or short bridge would cross: a pond, or
/// wherever it is wide. A strip is left out along each road, which has a bridge or a causeway there. Null if
/// there is no such part, or if the shape is no polygon.
Geometry openWaterIn(const OGRGeometry& water, const Box& ground, std::span<const Line> roads);

} // namespace rigroute
