#include "planners/drilling/charts/GanttDrawing.h"

#include "gis/Colours.h"
#include "widgets/Appearance.h"

#include <QPainter>

namespace rigroute::drilling {
namespace {

constexpr double axisHeight = 20;
constexpr double leastRowHeight = 14;

QColor closedColour(int alpha)
{
    return {110, 130, 190, alpha};
}

/// Days, Mondays or the firsts of months: the finest that leave room for their labels.
std::vector<std::pair<QDate, QString>> ticksBetween(QDate first, QDate last, double pixelsPerDay)
{
    constexpr double room = 62;
    std::vector<std::pair<QDate, QString>> ticks;
    const QLocale locale;
    for (const int days : {1, 2, 7, 14}) {
        if (days * pixelsPerDay >= room) {
            for (QDate day = first.addDays(-(first.toJulianDay() % days)); day <= last;
                 day = day.addDays(days)) {
                ticks.emplace_back(day, locale.toString(day, tr("d MMM")));
            }
            return ticks;
        }
    }
    int months = 1;
    while (months * 30 * pixelsPerDay < room) {
        months *= months == 1 ? 3 : 2;
    }
    for (QDate day(first.year(), 1, 1); day <= last; day = day.addMonths(months)) {
        ticks.emplace_back(day, locale.toString(day, tr("MMM yyyy")));
    }
    return ticks;
}

/// Of a rig's colour. The last is remembered, since a rig's bars come in a row.
QColor paler(int rig)
{
    thread_local std::pair<int, QColor> last{-1, {}};
    if (last.first != rig) {
        last = {rig, routeColour(rig).lighter(118)};
    }
    return last.second;
}

QColor colourOf(const GanttRows::Bar& bar)
{
    using enum GanttRows::Bar::Kind;
    switch (bar.kind) {
    case Done:
        return QColor::fromRgb(doneRgb);
    case Piece:
        return QColor::fromRgb(bar.piece->task.isPad ? footprintRgb : newRoadRgb);
    case Closure:
        return closedColour(bar.closure->areas.empty() ? 150 : 90);
    default:
        // Neighbours differ in shade, to stay apart where there is no room for a gap.
        return bar.kind == Hole && bar.leg->visit.sequence % 2 == 0 ? paler(bar.leg->visit.rig)
                                                                    : routeColour(bar.leg->visit.rig);
    }
}

void paintWaiting(QPainter& painter, const QRectF& box, const QPalette& palette)
{
    painter.fillRect(box, palette.base());
    painter.setPen(QPen(QColor(150, 150, 150), 0.8));
    // A brush's pattern is in the device's pixels, and so would be too fine on paper.
    constexpr int spacing = 5;
    for (int step = spacing; step < box.width() + box.height(); step += spacing) {
        const double over = std::max(0.0, step - box.width());
        const double under = std::max(0.0, step - box.height());
        painter.drawLine(box.topLeft() + QPointF(step - over, over),
                         box.topLeft() + QPointF(under, step - under));
    }
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(box);
}

/// Only if there is room for it.
void paintLabel(QPainter& painter, const QRectF& box, const GanttRows::Bar& bar, const QPalette& palette)
{
    const double width = box.width() > 16 ? painter.fontMetrics().horizontalAdvance(bar.label) + 3 : infinity;
    if (width >= box.width()) {
        return;
    }
    const bool isWaiting = bar.kind == GanttRows::Bar::Kind::Waiting;
    if (isWaiting) {
        painter.fillRect(QRectF(box.center().x() - width / 2, box.top() + 1, width, box.height() - 1),
                         palette.base());
    }
    painter.setPen(isWaiting || bar.closure
                       ? palette.color(QPalette::Text)
                       : inkOn(bar.kind == GanttRows::Bar::Kind::Hole ? routeColour(bar.leg->visit.rig)
                                                                      : colourOf(bar)));
    painter.drawText(box, Qt::AlignCenter, bar.label);
}

} // namespace

GanttDrawing::GanttDrawing(std::shared_ptr<const PlanView> plan, const QFont& font)
    : m_plan(std::move(plan)), m_rows(GanttRows::of(*m_plan)), m_font(font)
{
    setRange(0, infinity);
    const QFontMetrics metrics(font);
    m_labelWidth = hasWaiting() ? metrics.horizontalAdvance(tr("Waiting")) + 24 : 0;
    for (const QString& name : m_rows.names) {
        m_labelWidth = std::clamp(metrics.horizontalAdvance(name) + 16.0, m_labelWidth, 140.0);
    }
}

int GanttDrawing::leastHeight() const
{
    return qRound(axisHeight + leastRowHeight * static_cast<double>(m_rows.names.size()));
}

bool GanttDrawing::hasWaiting() const
{
    return std::ranges::count(m_rows.bars, Bar::Kind::Waiting, &Bar::kind) > 0;
}

bool GanttDrawing::staysHome(int row) const
{
    return row < std::ssize(m_plan->rigs) && m_plan->legsOf(row).empty() &&
           std::ranges::count(m_rows.bars, row, &Bar::row) == 0;
}

void GanttDrawing::setRange(double from, double to)
{
    const auto [firstDay, lastDay] = m_plan->days();
    const double margin = 0.01 * static_cast<double>(firstDay.daysTo(lastDay));
    const double first = static_cast<double>(firstDay.toJulianDay()) - margin;
    const double last = static_cast<double>(lastDay.toJulianDay()) + 1 + margin;
    const double span = std::min(std::max(to - from, 1.0), last - first);
    m_from = std::max(first, std::min(from, last - span));
    m_to = m_from + span;
    m_isZoomed = span < last - first;
}

QRectF GanttDrawing::plot() const
{
    return rect().adjusted(m_labelWidth, axisHeight, -6, 0);
}

QRectF GanttDrawing::rowRect(int row) const
{
    const double each = std::min(34.0, plot().height() / static_cast<double>(m_rows.names.size()));
    return {0, axisHeight + row * each, m_size.width(), each};
}

int GanttDrawing::rowAt(double y) const
{
    return static_cast<int>(std::floor((y - axisHeight) / rowRect(0).height()));
}

double GanttDrawing::xOf(double time) const
{
    return plot().left() + plot().width() * (time - m_from) / (m_to - m_from);
}

double GanttDrawing::timeAt(double x) const
{
    return m_from + (m_to - m_from) * (x - plot().left()) / plot().width();
}

QRectF GanttDrawing::rectOf(const Bar& bar) const
{
    const QRectF row = rowRect(bar.row);
    return {xOf(bar.from), row.top() + 2, std::max(2.0, xOf(bar.to) - xOf(bar.from)), row.height() - 4};
}

void GanttDrawing::paint(QPainter& painter, const QPalette& palette, const Selection& selection) const
{
    painter.save();
    painter.fillRect(rect(), palette.base());
    painter.setFont(m_font);
    paintRows(painter, palette, selection);
    QFont small = m_font;
    small.setPixelSize(10);
    painter.setFont(small);
    paintLegend(painter, palette);
    painter.setClipRect(plot().adjusted(0, -plot().top(), 6, 0), Qt::IntersectClip);
    paintCalendar(painter, palette);
    paintClosures(painter);
    paintBars(painter, palette, selection);
    painter.restore();
}

void GanttDrawing::paintRows(QPainter& painter, const QPalette& palette, const Selection& selection) const
{
    painter.setPen(palette.color(QPalette::Text));
    for (int row = 0; row < m_rows.names.size(); ++row) {
        if (row == selection.route) {
            QColor tint = selectionColour;
            tint.setAlpha(70);
            painter.fillRect(rowRect(row), tint);
        }
        const QRectF label(8, rowRect(row).top(), m_labelWidth - 12, rowRect(row).height());
        painter.drawText(
            label, Qt::AlignVCenter,
            painter.fontMetrics().elidedText(m_rows.names[row], Qt::ElideRight, qRound(label.width())));
        if (staysHome(row)) {
            painter.setPen(palette.color(QPalette::PlaceholderText));
            painter.drawText(rowRect(row).adjusted(m_labelWidth + 4, 0, 0, 0), Qt::AlignVCenter,
                             tr("Stays home"));
            painter.setPen(palette.color(QPalette::Text));
        }
    }
}

void GanttDrawing::paintCalendar(QPainter& painter, const QPalette& palette) const
{
    const QDate first = QDate::fromJulianDay(static_cast<qint64>(m_from));
    const QDate last = QDate::fromJulianDay(static_cast<qint64>(m_to));
    const double pixelsPerDay = std::max(1e-3, xOf(1) - xOf(0));
    const auto xOfDay = [this](QDate day) { return xOf(static_cast<double>(day.toJulianDay())); };
    for (QDate day = first; day <= last && pixelsPerDay >= 1.5; day = day.addDays(1)) {
        if (!m_plan->calendar.isWorking(day)) {
            painter.fillRect(QRectF(xOfDay(day), plot().top(), pixelsPerDay, plot().height()),
                             QColor(128, 128, 128, 40));
        }
    }
    painter.setPen(palette.color(QPalette::Text));
    QList<QLineF> lines;
    for (const auto& [day, label] : ticksBetween(first, last, pixelsPerDay)) {
        const QRectF box(xOfDay(day) + 3, 0, painter.fontMetrics().horizontalAdvance(label) + 2,
                         plot().top());
        lines.append({xOfDay(day) + 0.5, 4, xOfDay(day) + 0.5, m_size.height()});
        if (box.left() >= plot().left() && box.right() <= m_size.width()) {
            painter.drawText(box, Qt::AlignVCenter, label);
        }
    }
    painter.setPen(QPen(QColor(128, 128, 128, 80), 1, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(lines);
}

/// In the corner over the rows' names.
void GanttDrawing::paintLegend(QPainter& painter, const QPalette& palette) const
{
    if (hasWaiting()) {
        const QRectF symbol(8, plot().top() / 2 - 5, 14, 10);
        paintWaiting(painter, symbol, palette);
        painter.setPen(palette.color(QPalette::Text));
        painter.drawText(QRectF(symbol.right() + 4, 0, m_labelWidth, plot().top()), Qt::AlignVCenter,
                         tr("Waiting"));
    }
}

/// Bands behind all the rows. That of an area is paler, since work goes on elsewhere.
void GanttDrawing::paintClosures(QPainter& painter) const
{
    for (const Bar& bar : m_rows.bars) {
        if (bar.closure) {
            QRectF band = rectOf(bar) & rect();
            band.setTop(plot().top() - 2);
            painter.fillRect(band, closedColour(bar.closure->areas.empty() ? 90 : 40));
        }
    }
}

void GanttDrawing::paintBars(QPainter& painter, const QPalette& palette, const Selection& selection) const
{
    const QSet<QString> selectedIds(selection.holes.begin(), selection.holes.end());
    QList<QRectF> selected;
    QList<QRectF> late;
    const QRectF shown = rect().adjusted(m_labelWidth - 4, 0, 4, 0);
    for (const Bar& bar : m_rows.bars) {
        QRectF box = rectOf(bar) & shown;
        if (box.isEmpty()) {
            continue;
        }
        if (bar.kind == Bar::Kind::Waiting) {
            const double inset = std::max(0.0, (box.height() - 14) / 2);
            box.adjust(0, inset, -1, -inset);
            paintWaiting(painter, box, palette);
        } else {
            painter.fillRect(box.adjusted(0, 0, box.width() > 5 ? -1 : 0, 0), colourOf(bar));
        }
        paintLabel(painter, box, bar, palette);
        if (bar.kind == Bar::Kind::Hole && m_plan->isLate(*bar.leg)) {
            late.append(box);
        }
        if (bar.isHole() ? selectedIds.contains(bar.label)
                         : bar.leg && selection.route == bar.leg->visit.rig &&
                               selection.leg == bar.leg->visit.sequence) {
            selected.append(box);
        }
    }
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(troubleColour, 2.5));
    painter.drawRects(late);
    for (const QPen& pen : {QPen(Qt::black, 4), QPen(selectionColour, 2.5)}) {
        painter.setPen(pen);
        painter.drawRects(selected);
    }
}

} // namespace rigroute::drilling
