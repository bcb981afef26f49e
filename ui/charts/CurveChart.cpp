#include "charts/CurveChart.h"

#include "widgets/Appearance.h"
#include "widgets/Formatting.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace rigroute {
namespace {

constexpr double lineHeight = 15;

struct Tick {
    double value;
    QString label;
};

/// Round values, no more than about `most` of them.
std::vector<Tick> ticksBetween(double low, double high, double most)
{
    const double step = roundStep(2.2 * (high - low) / std::max(2.0, most));
    const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(step))));
    std::vector<Tick> ticks;
    for (auto count = static_cast<qint64>(std::ceil(low / step)); static_cast<double>(count) * step <= high;
         ++count) {
        const double value = static_cast<double>(count) * step;
        ticks.push_back({value, figure(value, decimals)});
    }
    return ticks;
}

} // namespace

CurveChart::CurveChart()
{
    setMinimumSize(220, 100);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMouseTracking(true);
    QFont small = font();
    small.setPixelSize(11);
    setFont(small);
}

void CurveChart::setCurve(Curve curve)
{
    m_curve = std::move(curve);
    QPolygonF all(m_curve.points);
    std::ranges::transform(m_curve.marks, std::back_inserter(all), &Mark::at);
    if (m_curve.limit && !all.isEmpty()) {
        all.append({*m_curve.limit, all.first().y()});
    }
    const QRectF box = all.boundingRect();
    const double across = box.width() > 0 ? 0.03 * box.width() : 1;
    const double up = box.height() > 0 ? 0.04 * box.height() : 1;
    m_range = box.adjusted(-across, -up, across, up);
    update();
}

QRectF CurveChart::plot() const
{
    const int labels = fontMetrics().horizontalAdvance(figure(std::max(100.0, m_range.bottom())));
    return QRectF(rect()).adjusted(labels + 12, lineHeight + 6, -12,
                                   -(m_curve.xTitle.isEmpty() ? 1 : 2) * lineHeight - 3);
}

QPointF CurveChart::positionOf(QPointF values) const
{
    const QRectF box = plot();
    return {box.left() + box.width() * (values.x() - m_range.left()) / m_range.width(),
            box.bottom() - box.height() * (values.y() - m_range.top()) / m_range.height()};
}

void CurveChart::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (m_curve.points.isEmpty()) {
        return;
    }
    painter.setOpacity(isEnabled() ? 1 : 0.4);
    paintAxes(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    QPolygonF line;
    for (const QPointF point : m_curve.points) {
        line.append(positionOf(point));
    }
    painter.setPen(QPen(accentColour, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(line);
    paintLimit(painter);
    paintMarks(painter);
}

void CurveChart::paintAxes(QPainter& painter) const
{
    const QRectF box = plot();
    const QColor grid(128, 128, 128, 55);
    painter.setPen(palette().color(QPalette::Text));
    for (const auto& [value, label] : ticksBetween(m_range.top(), m_range.bottom(), box.height() / 20)) {
        const double y = positionOf({0, value}).y();
        painter.fillRect(QRectF(box.left(), y, box.width(), 1), grid);
        painter.drawText(QRectF(0, y - lineHeight / 2, box.left() - 4, lineHeight),
                         Qt::AlignRight | Qt::AlignVCenter, label);
    }
    QString last;
    for (const auto& [value, number] :
         ticksBetween(m_range.left(), m_range.right(), box.width() / (m_curve.xText ? 85 : 55))) {
        const double x = positionOf({value, 0}).x();
        if (const QString label = m_curve.xText ? m_curve.xText(value) : number;
            std::exchange(last, label) != label) {
            painter.fillRect(QRectF(x, box.top(), 1, box.height()), grid);
            const double length = fontMetrics().horizontalAdvance(label) + 2;
            painter.drawText(
                QRectF(std::min(x - length / 2, width() - length), box.bottom() + 1, length, lineHeight),
                Qt::AlignCenter, label);
        }
    }
    painter.drawText(QRectF(box.left(), box.bottom() + lineHeight + 1, box.width(), lineHeight),
                     Qt::AlignCenter, m_curve.xTitle);
    painter.drawText(QRectF(6, 2, width(), lineHeight), Qt::AlignVCenter, m_curve.yTitle);
}

/// Its label stands at its foot, under the curve, on the side that has room.
void CurveChart::paintLimit(QPainter& painter) const
{
    if (!m_curve.limit) {
        return;
    }
    const QRectF box = plot();
    const double x = positionOf({*m_curve.limit, 0}).x();
    const double length = fontMetrics().horizontalAdvance(m_curve.limitLabel);
    painter.setPen(QPen(isDark(palette()) ? troubleColour.lighter(150) : troubleColour, 1.3, Qt::DashLine));
    painter.drawLine(QLineF(x, box.top(), x, box.bottom()));
    painter.drawText(QPointF(x + 5 + length < width() ? x + 5 : x - 5 - length, box.bottom() - 5),
                     m_curve.limitLabel);
}

/// A label stands above the curve, to the left of its point; or else below and to the right.
void CurveChart::paintMarks(QPainter& painter) const
{
    std::vector<QRectF> taken;
    for (const auto& [values, label, colour] : m_curve.marks) {
        const QPointF at = positionOf(values);
        painter.setPen(QPen(palette().base(), 1.5));
        painter.setBrush(colour);
        painter.drawEllipse(at, 5.5, 5.5);
        QRectF box(0, 0, fontMetrics().horizontalAdvance(label) + 2, lineHeight);
        box.moveBottomRight(at - QPointF(5, 1));
        if (box.left() < plot().left() ||
            std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); })) {
            box.moveTopLeft(at + QPointF(7, -1));
        }
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(taken.emplace_back(box), Qt::AlignCenter, label);
    }
}

void CurveChart::mouseMoveEvent(QMouseEvent* event)
{
    const auto nearest = std::ranges::min_element(m_curve.points, {}, [&](QPointF point) {
        return std::abs(positionOf(point).x() - event->position().x());
    });
    const QString tip =
        plot().contains(event->position()) ? m_curve.tips.value(nearest - m_curve.points.begin()) : QString();
    QToolTip::showText(event->globalPosition().toPoint(), tip.isEmpty() ? tip : tipText(tip), this);
}

} // namespace rigroute
