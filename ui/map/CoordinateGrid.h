#pragma once

#include "map/MapCoordinates.h"
#include "map/Viewport.h"

#include <QPolygonF>

class QPainter;

namespace rigroute {

/// The lines of round coordinates over a view. They are turned or bent where their system is not the map's.
class CoordinateGrid {
public:
    struct GridLine {
        int axis; ///< 0 if x is the same all along it.
        QString label;
        QPolygonF points; ///< In the view's pixels. They reach beyond it.
    };

    /// The room that the labels and the system's name take round the view.
    static constexpr QMarginsF margins{15, 15, 15, 30};

    CoordinateGrid(const MapCoordinates& coordinates, const Viewport& view);

    const std::vector<GridLine>& lines() const { return m_lines; }
    /// Over the map, with the origin at the view's corner.
    void paintLines(QPainter& painter) const;
    /// Round the map, with the same origin.
    void paintLabels(QPainter& painter) const;

private:
    void paintEdge(QPainter& painter, const QLineF& edge, double outwards) const;
    bool crossesItsOwnEdges(const GridLine& line) const;

    QRectF m_frame;
    QString m_system;
    std::vector<GridLine> m_lines;
    int m_uprightAxis = 0; ///< That of the lines which run more up the page than across it.
};

} // namespace rigroute
