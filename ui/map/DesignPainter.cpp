#include "map/MapPainter.h"
#include "map/SteeringPainter.h"

#include <QPainterPath>

namespace rigroute {
namespace {

bool hasDesign(const MapScene& scene)
{
    return scene.design && scene.layers.has(MapLayer::Earthworks);
}

/// Without the vertices that fall within a pixel of the one before.
QPolygonF onScreen(std::span<const Point> line, const Viewport& view)
{
    QPolygonF points;
    for (Point last = noPlace; const Point& vertex : line) {
        if (!(distance(vertex, last) < view.metresPerPixel) || &vertex == &line.back()) {
            points.append(view.toScreen(vertex));
            last = vertex;
        }
    }
    return points;
}

bool isInView(const Box& box, const Viewport& view)
{
    return QRectF(view.toScreen(box.low), view.toScreen(box.high)).normalized().intersects(view.rect());
}

void fillAreas(QPainter& painter, const std::vector<Area>& areas, const QBrush& brush, const Viewport& view)
{
    for (const Area& area : areas) {
        if (isInView(Box::around(area.rings.front()), view)) {
            QPainterPath outline;
            std::ranges::for_each(area.rings,
                                  [&](const Line& ring) { outline.addPolygon(onScreen(ring, view)); });
            painter.fillPath(outline, brush);
        }
    }
}

void paintBeds(QPainter& painter, const MapScene& scene, const Viewport& view)
{
    const Design& design = *scene.design;
    const double metres = design.rules.formation.roadWidth;
    std::vector<QPolygonF> lines;
    for (int piece = 0; const DesignedRoad& road : design.roads) {
        Box box;
        std::ranges::for_each(road.alignment.corners,
                              [&](const Alignment::Corner& corner) { box.add(corner.at); });
        if (!scene.unbuilt.contains(piece++) && isInView(box.grown(metres), view)) {
            lines.push_back(onScreen(road.alignment.centreLine().line(), view));
        }
    }
    const double width = metres / view.metresPerPixel;
    for (const auto& [brush, extra] : {std::pair{symbols::bedEdge().brush(), 1.0}, {symbols::bed(), -0.5}}) {
        painter.setPen(QPen(brush, std::max(width + extra, 0.3), Qt::SolidLine, Qt::RoundCap, Qt::BevelJoin));
        std::ranges::for_each(lines, [&](const QPolygonF& line) { painter.drawPolyline(line); });
    }
}

} // namespace

bool showsBeds(const MapScene& scene, const Viewport& view)
{
    return hasDesign(scene) && scene.design->rules.formation.roadWidth / view.metresPerPixel > 2.5;
}

void paintEarthworks(QPainter& painter, const MapScene& scene, const Viewport& view)
{
    // From further off, a batter is less than a pixel wide.
    constexpr double mostMetresPerPixel = 8;
    if (!hasDesign(scene) || view.metresPerPixel > mostMetresPerPixel) {
        paintSelectedPiece(painter, scene, view);
        return;
    }
    const Design& design = *scene.design;
    // The cuts and fills are not kept by piece, so all are faint until the last piece is built.
    const double opacity = scene.isFaded ? 0.4 : 1;
    painter.setOpacity(scene.unbuilt.empty() ? opacity : 0.25);
    fillAreas(painter, design.cuts, symbols::cut(), view);
    fillAreas(painter, design.fills, symbols::fill(), view);
    painter.setOpacity(opacity);
    paintSelectedPiece(painter, scene, view);
    // From far off, the routes stand for the roads.
    if (showsBeds(scene, view) ||
        (!scene.layers.has(MapLayer::RouteColours) && !scene.layers.has(MapLayer::Roads))) {
        paintBeds(painter, scene, view);
    }
    painter.setPen(symbols::bedEdge());
    painter.setBrush(symbols::bed());
    for (int piece = design.pieceOfPad(0); const Pad& pad : design.pads) {
        if (const std::array<Point, 4> corners = pad.square.corners();
            !scene.unbuilt.contains(piece++) && isInView(Box::around(corners), view)) {
            painter.drawPolygon(onScreen(corners, view));
        }
    }
    painter.setOpacity(1);
}

void paintDesignMarks(QPainter& painter, const MapScene& scene, const Viewport& view)
{
    if (!hasDesign(scene) || scene.isFaded) {
        return;
    }
    const Design& design = *scene.design;
    // A moved collar has a line from where it was planned.
    for (const DesignedSite& site : design.sites) {
        if (site.moved() > 0 && showsBeds(scene, view)) {
            painter.setPen(QPen(Qt::black, 1, Qt::DotLine));
            painter.drawLine(view.toScreen(site.planned), view.toScreen(site.point.at));
            painter.setPen(QPen(Qt::black, 1));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(view.toScreen(site.planned), 2.5, 2.5);
        }
    }
    for (const StreamCrossing& crossing : design.crossings) {
        if (!scene.unbuilt.contains(crossing.piece)) {
            symbols::drawCrossing(painter, view.toScreen(crossing.point.at));
        }
    }
    for (const Point place : scene.deepPlaces) {
        symbols::drawDeep(painter, view.toScreen(place));
    }
    for (const Breach& breach : design.breaches) {
        symbols::drawUnmet(painter, view.toScreen(breach.at));
    }
}

} // namespace rigroute
