#include "planners/drilling/charts/ProfileChart.h"

#include "widgets/Appearance.h"

#include <QMouseEvent>
#include <QPainter>

namespace rigroute::drilling {

ProfileChart::ProfileChart()
{
    setObjectName("profile");
    setAccessibleName(tr("Height profile"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(220, 110);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ProfileChart::setDrawing(ProfileDrawing drawing, const QString& whenEmpty, std::optional<double> rest)
{
    m_drawing = std::move(drawing);
    m_drawing.resize(size());
    m_whenEmpty = whenEmpty;
    m_pinned.reset();
    m_hovered.reset();
    m_rest = rest;
    update();
    Q_EMIT cursorMoved();
}

std::optional<double> ProfileChart::chainage() const
{
    for (const std::optional<double>& held : {m_pinned, m_hovered, m_rest}) {
        if (held && line().length() > 0) {
            return held;
        }
    }
    return std::nullopt;
}

std::optional<LongSection::Station> ProfileChart::cursor() const
{
    return chainage() ? std::optional(line().at(*chainage())) : std::nullopt;
}

QString ProfileChart::reading() const
{
    return chainage() ? m_drawing.reading(*chainage()) : QString();
}

void ProfileChart::hold(std::optional<double> pinned, std::optional<double> hovered)
{
    if (pinned == m_pinned && hovered == m_hovered) {
        return;
    }
    const std::optional<double> before = chainage();
    m_pinned = pinned;
    m_hovered = hovered;
    update();
    if (chainage() != before) {
        Q_EMIT cursorMoved();
    }
}

void ProfileChart::pointNear(Point place, double reach)
{
    if (line().length() > 0 && !m_pinned) {
        const LongSection::Station nearest = line().nearestTo(place);
        hold({}, distance(nearest.point.at, place) <= reach ? std::optional(nearest.chainage) : std::nullopt);
    }
}

void ProfileChart::pin(double chainage)
{
    const double at = std::clamp(chainage, 0.0, line().length());
    const double shift = at - std::clamp(at, m_drawing.from(), m_drawing.to());
    m_drawing.setRange(m_drawing.from() + shift, m_drawing.to() + shift);
    hold(at, {});
}

/// To round chainages, one or two hundred of them across the view.
void ProfileChart::step(int steps)
{
    const double unit = m_drawing.units().metresPerShort();
    const double size = unit * roundStep(std::max(1.0, (m_drawing.to() - m_drawing.from()) / unit / 100));
    const double here = chainage().value_or(m_drawing.from()) / size;
    pin(size * ((steps > 0 ? std::floor(here + 1e-6) : std::ceil(here - 1e-6)) + steps));
}

bool ProfileChart::event(QEvent* event)
{
    // Esc lets go of the pin before it clears the window's selection.
    if (event->type() == QEvent::ShortcutOverride && m_pinned &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void ProfileChart::keyPressEvent(QKeyEvent* event)
{
    const int key = line().length() > 0 ? event->key() : 0;
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        step((key == Qt::Key_Left ? -1 : 1) * (event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1));
    } else if (key == Qt::Key_Home || key == Qt::Key_End) {
        pin(key == Qt::Key_Home ? 0 : line().length());
    } else if (key == Qt::Key_Escape && m_pinned) {
        hold({}, {});
    } else {
        QWidget::keyPressEvent(event);
    }
}

void ProfileChart::mousePressEvent(QMouseEvent* event)
{
    if (line().length() > 0) {
        const double x = event->position().x();
        const bool letsGo =
            event->button() != Qt::LeftButton || (m_pinned && std::abs(m_drawing.xOf(*m_pinned) - x) <= 3);
        const double at = m_drawing.chainageAt(x);
        hold(letsGo ? std::nullopt : std::optional(at), at);
    }
}

void ProfileChart::mouseMoveEvent(QMouseEvent* event)
{
    if (line().length() > 0) {
        const double at = m_drawing.chainageAt(event->position().x());
        hold(event->buttons().testFlag(Qt::LeftButton) ? at : m_pinned, at);
    }
}

void ProfileChart::leaveEvent(QEvent* /*event*/)
{
    hold(m_pinned, {});
}

void ProfileChart::wheelEvent(QWheelEvent* event)
{
    const double anchor = m_drawing.chainageAt(event->position().x());
    const double span = m_drawing.to() - m_drawing.from();
    if (span > 0) {
        const double factor =
            std::max(std::pow(0.7, event->angleDelta().y() / 120.0), ProfileDrawing::shortestRange / span);
        m_drawing.setRange(anchor + (m_drawing.from() - anchor) * factor,
                           anchor + (m_drawing.to() - anchor) * factor);
        update();
    }
}

void ProfileChart::resizeEvent(QResizeEvent* /*event*/)
{
    m_drawing.resize(size());
}

void ProfileChart::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    m_drawing.paint(painter, palette());
    if (line().length() <= 0) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, m_whenEmpty);
    }
    const QRectF plot = m_drawing.plot();
    const double x = chainage() ? m_drawing.xOf(*chainage()) : -infinity;
    if (x < plot.left() - 1 || x > plot.right() + 1) {
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(palette().text(), 1, m_pinned ? Qt::SolidLine : Qt::DotLine));
    painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()));
    if (m_pinned) {
        painter.setBrush(selectionColour);
        painter.drawEllipse(QPointF(x, plot.top() + 4), 3.5, 3.5);
    }
    // At rest it would hide the names of the stops.
    if (m_pinned || m_hovered) {
        QFont small = font();
        small.setPixelSize(10);
        painter.setFont(small);
        QRectF box(0, 0, painter.fontMetrics().horizontalAdvance(reading()) + 10, 16);
        box.moveLeft(std::max(0.0, std::min(x - box.width() / 2, width() - box.width())));
        painter.fillRect(box, selectionColour);
        painter.setPen(Qt::black);
        painter.drawText(box, Qt::AlignCenter, reading());
    }
}

} // namespace rigroute::drilling
