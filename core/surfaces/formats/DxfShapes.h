#pragma once

#include "surfaces/formats/DxfEntity.h"

namespace rigroute::surfaces {

/// Adds the shape of an entity that stands alone. Text, hatching and the like add nothing.
void addDxfEntity(const DxfEntity& entity, Shapes& shapes, const QString& path);

/// Reads the vertices that follow a POLYLINE, and adds it: a line, a polyface or a mesh of rows and columns.
void addDxfPolyline(const DxfEntity& polyline, DxfReader& reader, Shapes& shapes, const QString& path);

/// Takes a point from the coordinate system of a planar entity, whose z axis is `normal`, to the drawing's.
Vertex fromObjectSystem(Vertex point, Vertex normal);
Vertex normalOf(const DxfEntity& entity);

} // namespace rigroute::surfaces
