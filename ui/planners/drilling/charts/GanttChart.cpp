#include "planners/drilling/charts/GanttChart.h"

#include "widgets/Appearance.h"

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

namespace rigroute::drilling {
namespace {

constexpr double axisHeight = 20;
constexpr double leastRowHeight = 14;

} // namespace

GanttChart::GanttChart()
{
    setObjectName("gantt");
    setAccessibleName(tr("Gantt chart"));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void GanttChart::setPlan(std::shared_ptr<const PlanView> plan, Units units)
{
    m_isZoomed = m_isZoomed && m_plan && plan && m_plan->result->key == plan->result->key;
    m_plan = std::move(plan);
    m_units = units;
    m_rows = m_plan ? GanttRows::of(*m_plan) : GanttRows();
    if (m_plan) {
        if (m_isZoomed) {
            setRange(m_from, m_to);
        } else {
            setRange(0, infinity);
        }
    }
    m_labelWidth = hasWaiting() ? fontMetrics().horizontalAdvance(tr("Waiting")) + 24 : 0;
    for (const QString& name : m_rows.names) {
        m_labelWidth = std::clamp(fontMetrics().horizontalAdvance(name) + 16.0, m_labelWidth, 140.0);
    }
    setMinimumHeight(qRound(axisHeight + leastRowHeight * static_cast<double>(m_rows.names.size())));
    update();
}

bool GanttChart::hasWaiting() const
{
    return std::ranges::count(m_rows.bars, Bar::Kind::Waiting, &Bar::kind) > 0;
}

void GanttChart::setRange(double from, double to)
{
    const auto [firstDay, lastDay] = m_plan->days();
    const double margin = 0.01 * static_cast<double>(firstDay.daysTo(lastDay));
    const double first = static_cast<double>(firstDay.toJulianDay()) - margin;
    const double last = static_cast<double>(lastDay.toJulianDay()) + 1 + margin;
    const double span = std::min(std::max(to - from, 1.0), last - first);
    m_from = std::max(first, std::min(from, last - span));
    m_to = m_from + span;
    m_isZoomed = span < last - first;
    update();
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

QRectF GanttChart::plot() const
{
    return QRectF(rect()).adjusted(m_labelWidth, axisHeight, -6, 0);
}

QRectF GanttChart::rowRect(int row) const
{
    const double each = std::min(34.0, plot().height() / static_cast<double>(m_rows.names.size()));
    return {0, axisHeight + row * each, 1.0 * width(), each};
}

int GanttChart::rowAt(double y) const
{
    return static_cast<int>(std::floor((y - axisHeight) / rowRect(0).height()));
}

double GanttChart::xOf(double time) const
{
    return plot().left() + plot().width() * (time - m_from) / (m_to - m_from);
}

double GanttChart::timeAt(double x) const
{
    return m_from + (m_to - m_from) * (x - plot().left()) / plot().width();
}

QRectF GanttChart::rectOf(const Bar& bar) const
{
    const QRectF row = rowRect(bar.row);
    return {xOf(bar.from), row.top() + 2, std::max(2.0, xOf(bar.to) - xOf(bar.from)), row.height() - 4};
}

QRectF GanttChart::barOf(const QString& holeId) const
{
    const auto bar = std::ranges::find_if(
        m_rows.bars, [&](const Bar& each) { return each.isHole() && each.label == holeId; });
    return bar == m_rows.bars.end() ? QRectF() : rectOf(*bar);
}

const GanttChart::Bar* GanttChart::barAt(QPointF position) const
{
    for (const double slack : {0, 3}) {
        const auto isHit = [&](const Bar& bar) {
            return rectOf(bar).adjusted(-slack, 0, slack, 0).contains(position);
        };
        if (const auto bar = std::ranges::find_if(m_rows.bars, isHit);
            bar != m_rows.bars.end() && position.x() >= m_labelWidth) {
            return &*bar;
        }
    }
    return nullptr;
}

std::optional<GanttChart::Drop> GanttChart::dropAt(QPointF position) const
{
    Drop drop{rowAt(position.y()), 0, xOf(static_cast<double>(m_plan->calendar.start.toJulianDay()))};
    if (drop.rig < 0 || drop.rig >= std::ssize(m_plan->rigs)) {
        return std::nullopt;
    }
    for (const Bar& bar : m_rows.bars) {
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
    QToolTip::showText(help->globalPos(), bar ? tipText(m_rows.describe(*bar, *m_plan, m_units)) : QString(),
                       this);
    return true;
}

void GanttChart::wheelEvent(QWheelEvent* event)
{
    if (!m_plan || event->position().x() < m_labelWidth) {
        event->ignore();
        return;
    }
    const double anchor = timeAt(event->position().x());
    const double factor = std::pow(0.7, event->angleDelta().y() / 120.0);
    setRange(anchor + (m_from - anchor) * factor, anchor + (m_to - anchor) * factor);
}

/// The arrows go from hole to hole. With Ctrl they take the selected hole along.
void GanttChart::keyPressEvent(QKeyEvent* event)
{
    static const std::map<int, QPoint> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    if (!m_plan || !arrows.contains(event->key())) {
        QWidget::keyPressEvent(event);
        return;
    }
    const PlanView::Leg* leg = m_plan->legTo(m_selection.holes.value(0));
    const QPoint wanted =
        leg ? QPoint(leg->visit.sequence - 1, leg->visit.rig) + arrows.at(event->key()) : QPoint();
    const int rig = std::clamp(wanted.y(), 0, static_cast<int>(m_plan->rigs.size()) - 1);
    const Route& route = m_plan->plan().solution[rig];
    if (leg && m_isEditable && event->modifiers().testFlag(Qt::ControlModifier)) {
        Q_EMIT holeDropped(m_selection.holes.first(), rig, wanted.x());
    } else if (!route.empty()) {
        Q_EMIT selected(
            {{m_plan->result->sites[route[std::clamp(wanted.x(), 0, static_cast<int>(route.size()) - 1)]]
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
    if (!m_plan || (!m_draggedTo && (at - m_pressed).manhattanLength() < QApplication::startDragDistance())) {
        return;
    }
    if (m_held.isEmpty()) {
        const double shift = timeAt(m_draggedTo.value_or(m_pressed).x()) - timeAt(at.x());
        setRange(m_from + shift, m_to + shift);
    }
    m_draggedTo = at;
    update();
}

void GanttChart::mouseReleaseEvent(QMouseEvent* event)
{
    if (!m_plan) {
        return;
    }
    const QPointF at = event->position();
    const Bar* bar = barAt(at);
    const int row = rowAt(at.y());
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
    } else if (at.y() < axisHeight && at.x() > m_labelWidth) {
        Q_EMIT dayPicked(QDate::fromJulianDay(static_cast<qint64>(timeAt(at.x()))));
    } else {
        Q_EMIT selected({.route = at.x() < m_labelWidth && row >= 0 && row < std::ssize(m_plan->rigs)
                                      ? row
                                      : Selection::noRoute});
    }
}

} // namespace rigroute::drilling
