#include "gis/Colours.h"
#include "map/MapPainter.h"
#include "widgets/Appearance.h"

#include <QPainter>

namespace rigroute::symbols {
namespace {

QPen rounded(const QColor& colour, double width)
{
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

} // namespace

QPen route(int index)
{
    return rounded(routeColour(index), 2.6);
}

QPen newRoad()
{
    return rounded(QColor::fromRgb(newRoadRgb), 2.6);
}

QPen builtRoad()
{
    return rounded(QColor::fromRgb(doneRgb), 4);
}

QPen steep()
{
    return {troubleColour, 5.2, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin};
}

QPen verySteep()
{
    return rounded(troubleColour, 9);
}

QPen holeRoad()
{
    return rounded(QColor(120, 20, 130), 1.4);
}

QPen contour()
{
    return {QColor(100, 65, 30, 110), 0};
}

QPen existingRoad()
{
    return rounded(QColor(70, 60, 50, 190), 5.5);
}

QPen watercourse()
{
    return {QColor(40, 130, 220), 1.5};
}

QPen noGoEdge()
{
    return {QColor(150, 20, 20), 1.2};
}

QPen closedEdge()
{
    return {QColor(50, 70, 150), 1.4, Qt::DashLine};
}

QBrush closed()
{
    return QColor(90, 115, 200, 70);
}

QPen lease()
{
    return {QColor(110, 40, 150), 1.8, Qt::DashDotLine};
}

QPen bedEdge()
{
    return {QColor::fromRgb(padRgb), 1};
}

QBrush bed()
{
    return QColor(250, 247, 238);
}

QBrush cut()
{
    return QColor::fromRgba(0xc8000000 | cutRgb);
}

QBrush fill()
{
    return QColor::fromRgba(0xc8000000 | fillRgb);
}

void drawCrossing(QPainter& painter, QPointF at)
{
    painter.setPen(QPen(Qt::white, 1));
    painter.setBrush(QColor::fromRgb(crossingRgb));
    painter.drawPolygon(QPolygonF({{0, -5}, {5, 0}, {0, 5}, {-5, 0}}).translated(at));
}

void drawDeep(QPainter& painter, QPointF at)
{
    painter.setPen(QPen(Qt::white, 1));
    painter.setBrush(QColor(70, 30, 10));
    painter.drawPolygon(QPolygonF({{-5, -4}, {5, -4}, {0, 5}}).translated(at));
}

void drawUnmet(QPainter& painter, QPointF at)
{
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(Qt::white, 4), QPen(QColor(220, 0, 0), 2)}) {
        painter.setPen(pen);
        painter.drawEllipse(at, 6.5, 6.5);
    }
}

QBrush noGo()
{
    return QColor(150, 20, 20, 70);
}

void drawDepot(QPainter& painter, QPointF at, double scale)
{
    painter.setPen(QPen(Qt::white, 2 * scale));
    painter.setBrush(QColor(25, 25, 25));
    painter.drawPolygon(QTransform::fromTranslate(at.x(), at.y())
                            .scale(scale, scale)
                            .map(QPolygonF({{-8, 8}, {-8, -2}, {0, -10}, {8, -2}, {8, 8}})));
}

void drawDozer(QPainter& painter, QPointF at)
{
    painter.setPen(rounded(Qt::black, 1.2));
    painter.setBrush(QColor(255, 200, 20));
    painter.drawPolygon(QPolygonF({{-9, 1}, {-9, -10}, {-2, -10}, {-1, -5}, {6, -4}, {6, 1}}).translated(at));
    painter.drawPolygon(QPolygonF({{9, -4}, {10, 1}, {13, 6}, {8, 6}}).translated(at));
    painter.setBrush(QColor(50, 50, 50));
    painter.drawRoundedRect(QRectF(-11, 1, 17, 5).translated(at), 2.5, 2.5);
}

void drawLeftOut(QPainter& painter, QPointF at, double radius)
{
    painter.setPen(QPen(QColor(105, 105, 105), 1));
    painter.setBrush(QColor(190, 190, 190));
    painter.drawEllipse(at, radius, radius);
}

void drawDone(QPainter& painter, QPointF at, double radius)
{
    painter.setPen(QPen(Qt::white, 1.2));
    painter.setBrush(QColor::fromRgb(doneRgb));
    painter.drawEllipse(at, radius, radius);
    painter.setPen(rounded(Qt::white, radius / 4.5));
    painter.drawPolyline(QPolygonF({at + QPointF(-0.45, 0) * radius, at + QPointF(-0.1, 0.38) * radius,
                                    at + QPointF(0.48, -0.35) * radius}));
}

} // namespace rigroute::symbols
