#include "map/SteeringPainter.h"

#include "earthworks/SteeredPieces.h"
#include "map/ScreenLine.h"
#include "widgets/Appearance.h"

#include <QPainter>

namespace rigroute {
namespace {

const QColor steeredColour{0xc2, 0x18, 0x9b};
const QColor unmetColour{0x70, 0x70, 0x70};

void drawHandle(QPainter& painter, QPointF at, const QColor& colour)
{
    painter.setPen(QPen(Qt::white, 1.5));
    painter.setBrush(colour);
    painter.drawRect(QRectF(-5, -5, 10, 10).translated(at));
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::white);
    painter.drawEllipse(at, 1.6, 1.6);
}

} // namespace

void symbols::drawWaypoint(QPainter& painter, QPointF at)
{
    drawHandle(painter, at, steeredColour);
}

void paintSelectedPiece(QPainter& painter, const MapScene& scene, const Viewport& view)
{
    constexpr double halo = 10;
    const Line outline = scene.selectedOutline();
    if (outline.empty()) {
        return;
    }
    const bool isRoad = scene.selectedPiece < scene.design->pieceOfPad(0);
    const double width = isRoad ? scene.design->rules.formation.roadWidth / view.metresPerPixel : 0;
    painter.setPen(QPen(selectionColour, width + halo, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(screenLine(outline, view));
}

void paintSteering(QPainter& painter, const MapScene& scene, const Viewport& view)
{
    if (!scene.design) {
        return;
    }
    const Design& design = *scene.design;
    const auto mark = [&](Point place, const QColor& colour) {
        if (view.rect().adjusted(-8, -8, 8, 8).contains(view.toScreen(place)) && place.isFinite()) {
            drawHandle(painter, view.toScreen(place), colour);
        }
    };
    for (const PadTurn& turn : scene.steering.turns) {
        if (!isObeyed(design, turn)) {
            mark(turn.at, unmetColour);
            continue;
        }
        // From far off, the outline must still show round the hole's marker.
        Square square = design.pads[padFor(design, turn).value()].square;
        square.half = std::max(square.half, 7 * view.metresPerPixel);
        painter.setPen(QPen(steeredColour, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawPolygon(screenLine(square.corners(), view));
    }
    for (const Waypoint& waypoint : scene.steering.waypoints) {
        mark(waypoint.at, isObeyed(design, waypoint) ? steeredColour : unmetColour);
    }
}

} // namespace rigroute
