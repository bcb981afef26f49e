#include "planners/drilling/charts/GanttChart.h"

#include "widgets/Appearance.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace rigroute::drilling {

GanttChart::GanttChart()
{
    setObjectName("gantt");
    setAccessibleName(tr("Gantt chart"));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void GanttChart::setPlan(std::shared_ptr<const PlanView> plan, Units units)
{
    const GanttDrawing before =
        std::exchange(m_drawing, plan ? GanttDrawing(std::move(plan), font()) : GanttDrawing());
    if (before.isZoomed() && m_drawing.plan() &&
        before.plan()->result->key == m_drawing.plan()->result->key) {
        m_drawing.setRange(before.from(), before.to());
    }
    m_units = units;
    setMinimumHeight(m_drawing.leastHeight());
    m_drawing.resize(size());
    update();
}

void GanttChart::resizeEvent(QResizeEvent* /*event*/)
{
    m_drawing.resize(size());
}

void GanttChart::setSelection(const Selection& selection)
{
    m_selection = selection;
    update();
}

void GanttChart::setDay(QDate day)
{
    m_day = day;
    update();
}

QRectF GanttChart::barOf(const QString& holeId) const
{
    const auto bar = std::ranges::find_if(
        rows().bars, [&](const Bar& each) { return each.isHole() && each.label == holeId; });
    return bar == rows().bars.end() ? QRectF() : rectOf(*bar);
}

const GanttChart::Bar* GanttChart::barAt(QPointF position) const
{
    for (const double slack : {0, 3}) {
        const auto isHit = [&](const Bar& bar) {
            return rectOf(bar).adjusted(-slack, 0, slack, 0).contains(position);
        };
        if (const auto bar = std::ranges::find_if(rows().bars, isHit);
            bar != rows().bars.end() && position.x() >= m_drawing.plot().left()) {
            return &*bar;
        }
    }
    return nullptr;
}

std::optional<GanttChart::Drop> GanttChart::dropAt(QPointF position) const
{
    Drop drop{m_drawing.rowAt(position.y()), 0,
              m_drawing.xOf(static_cast<double>(plan()->calendar.start.toJulianDay()))};
    if (drop.rig < 0 || drop.rig >= std::ssize(plan()->rigs)) {
        return std::nullopt;
    }
    for (const Bar& bar : rows().bars) {
        if (bar.row == drop.rig && bar.kind == Bar::Kind::Hole && bar.label != m_held &&
            rectOf(bar).center().x() < position.x()) {
            ++drop.place;
            drop.x = rectOf(bar).right();
        }
    }
    return drop;
}

bool GanttChart::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const Bar* bar = barAt(help->pos());
    QToolTip::showText(help->globalPos(), bar ? tipText(rows().describe(*bar, *plan(), m_units)) : QString(),
                       this);
    return true;
}

void GanttChart::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    if (!plan()) {
        painter.fillRect(rect(), palette().base());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(rect(), Qt::AlignCenter,
                         tr("Each rig's holes and dates appear here when you press Run."));
        return;
    }
    m_drawing.paint(painter, palette(), m_selection);
    QFont small = font();
    small.setPixelSize(10);
    painter.setFont(small);
    painter.setClipRect(m_drawing.plot().adjusted(0, -m_drawing.plot().top(), 6, 0));
    if (m_day.isValid()) {
        painter.fillRect(
            QRectF(m_drawing.xOf(static_cast<double>(m_day.toJulianDay()) + 1) - 1, 0, 2, height()),
            palette().text());
    }
    if (const std::optional<Drop> drop =
            m_draggedTo && !m_held.isEmpty() ? dropAt(*m_draggedTo) : std::nullopt) {
        painter.fillRect(QRectF(drop->x - 2, m_drawing.rowRect(drop->rig).top() - 2, 4,
                                m_drawing.rowRect(drop->rig).height() + 4),
                         palette().text());
        QRectF ghost(0, 0, painter.fontMetrics().horizontalAdvance(m_held) + 12, 18);
        ghost.moveBottomLeft(*m_draggedTo);
        painter.fillRect(ghost, selectionColour);
        painter.setPen(Qt::black);
        painter.drawText(ghost, Qt::AlignCenter, m_held);
    }
}

void GanttChart::wheelEvent(QWheelEvent* event)
{
    if (!plan() || event->position().x() < m_drawing.plot().left()) {
        event->ignore();
        return;
    }
    const double anchor = m_drawing.timeAt(event->position().x());
    const double factor = std::pow(0.7, event->angleDelta().y() / 120.0);
    m_drawing.setRange(anchor + (m_drawing.from() - anchor) * factor,
                       anchor + (m_drawing.to() - anchor) * factor);
    update();
}

/// The arrows go from hole to hole. With Ctrl they take the selected hole along.
void GanttChart::keyPressEvent(QKeyEvent* event)
{
    static const std::map<int, QPoint> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    if (!plan() || !arrows.contains(event->key())) {
        QWidget::keyPressEvent(event);
        return;
    }
    const PlanView::Leg* leg = plan()->legTo(m_selection.holes.value(0));
    const QPoint wanted =
        leg ? QPoint(leg->visit.sequence - 1, leg->visit.rig) + arrows.at(event->key()) : QPoint();
    const int rig = std::clamp(wanted.y(), 0, static_cast<int>(plan()->rigs.size()) - 1);
    const Route& route = plan()->plan().solution[rig];
    if (leg && m_isEditable && event->modifiers().testFlag(Qt::ControlModifier)) {
        Q_EMIT holeDropped(m_selection.holes.first(), rig, wanted.x());
    } else if (!route.empty()) {
        Q_EMIT selected(
            {{plan()
                  ->result->sites[route[std::clamp(wanted.x(), 0, static_cast<int>(route.size()) - 1)]]
                  .id}});
    }
}

void GanttChart::mousePressEvent(QMouseEvent* event)
{
    m_pressed = event->position();
    const Bar* bar = barAt(m_pressed);
    m_held = m_isEditable && bar && bar->kind == Bar::Kind::Hole ? bar->label : QString();
    m_draggedTo.reset();
}

void GanttChart::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF at = event->position();
    if (!plan() || (!m_draggedTo && (at - m_pressed).manhattanLength() < QApplication::startDragDistance())) {
        return;
    }
    if (m_held.isEmpty()) {
        const double shift = m_drawing.timeAt(m_draggedTo.value_or(m_pressed).x()) - m_drawing.timeAt(at.x());
        m_drawing.setRange(m_drawing.from() + shift, m_drawing.to() + shift);
    }
    m_draggedTo = at;
    update();
}

void GanttChart::mouseReleaseEvent(QMouseEvent* event)
{
    if (!plan()) {
        return;
    }
    const QPointF at = event->position();
    const Bar* bar = barAt(at);
    const int row = m_drawing.rowAt(at.y());
    update();
    if (std::exchange(m_draggedTo, std::nullopt)) {
        if (const std::optional<Drop> drop = m_held.isEmpty() ? std::nullopt : dropAt(at)) {
            Q_EMIT selected({{m_held}});
            Q_EMIT holeDropped(m_held, drop->rig, drop->place);
        }
    } else if (bar && bar->isHole()) {
        Q_EMIT selected({{bar->label}});
    } else if (bar && bar->leg) {
        Q_EMIT selected({.route = bar->leg->visit.rig, .leg = bar->leg->visit.sequence});
    } else if (at.y() < m_drawing.plot().top() && at.x() > m_drawing.plot().left()) {
        Q_EMIT dayPicked(QDate::fromJulianDay(static_cast<qint64>(m_drawing.timeAt(at.x()))));
    } else {
        Q_EMIT selected(
            {.route = at.x() < m_drawing.plot().left() && row >= 0 && row < std::ssize(plan()->rigs)
                          ? row
                          : Selection::noRoute});
    }
}

} // namespace rigroute::drilling
