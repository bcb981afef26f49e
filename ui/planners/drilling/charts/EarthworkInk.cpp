#include "planners/drilling/charts/EarthworkInk.h"

#include "gis/Colours.h"
#include "widgets/Appearance.h"

namespace rigroute::drilling {

QColor earthColour(double change, int alpha)
{
    QColor colour = QColor::fromRgb(change > 0 ? fillRgb : cutRgb);
    colour.setAlpha(alpha);
    return colour;
}

QPen groundPen(const QPalette& palette)
{
    return {isDark(palette) ? QColor(200, 185, 150) : QColor(110, 90, 55), 1, Qt::DashLine};
}

void shadeEarthworks(QPainter& painter, const QPolygonF& ground, const QPolygonF& finished, int alpha)
{
    painter.save();
    painter.setPen(Qt::NoPen);
    for (const int sign : {-1, 1}) {
        QPolygonF shape = ground;
        for (qsizetype i = ground.size() - 1; i >= 0; --i) {
            shape.append(sign * (ground[i].y() - finished[i].y()) > 0 ? finished[i] : ground[i]);
        }
        painter.setBrush(earthColour(sign, alpha));
        painter.drawPolygon(shape);
    }
    painter.restore();
}

double paintKey(QPainter& painter, QPointF topLeft, const QColor& colour, const QString& text)
{
    painter.fillRect(QRectF(topLeft + QPointF(0, 3.5), QSizeF(9, 9)), colour);
    const QRectF box(topLeft + QPointF(12, 0), QSizeF(painter.fontMetrics().horizontalAdvance(text) + 8, 16));
    painter.drawText(box, Qt::AlignVCenter, text);
    return box.right();
}

} // namespace rigroute::drilling
