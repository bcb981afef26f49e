#pragma once

#include "base/Limits.h"
#include "gis/shapes/ShapeReader.h"

namespace rigroute {

/// Moves every vertex into map metres, and counts them.
class IntoMap : public OGRDefaultGeometryVisitor {
public:
    IntoMap(const MapFrame& frame, const Crs& crs) : m_link(frame, crs), m_isGeographic(crs.isGeographic()) {}

    /// The shape on the map, with straight edges; null if there is none, or if the map has no place
    /// for it.
    Geometry shapeOf(const OGRGeometry* given)
    {
        Geometry shape(given ? given->getLinearGeometry() : nullptr);
        if (!shape) {
            return nullptr;
        }
        shape->flattenTo2D();
        shape->closeRings();
        if (m_isGeographic) {
            // A tenement's edge along a parallel is a curve on the map.
            shape->segmentize(0.005);
        }
        box = {};
        m_isWhole = true;
        shape->accept(this);
        return m_isWhole ? std::move(shape) : nullptr;
    }

    /// Throws InputError if the file has had too many vertices.
    void requireWithinLimit(const QString& path) const
    {
        if (m_count > limits::constraintVertices) {
            throw InputError(fill(tr("%1 has more than %2 vertices. Clip it to the campaign's area."),
                                  fileName(path), limits::constraintVertices));
        }
    }

    using OGRDefaultGeometryVisitor::visit;
    void visit(OGRPoint* vertex) override
    {
        const Point at = m_link.toMap({vertex->getX(), vertex->getY()});
        vertex->setX(at.x);
        vertex->setY(at.y);
        box.add(at);
        m_isWhole = m_isWhole && at.isFinite();
        ++m_count;
    }

    Box box; ///< Of the last shape.

private:
    MapFrame::Link m_link;
    bool m_isGeographic;
    bool m_isWhole = true;
    std::int64_t m_count = 0;
};

} // namespace rigroute
