#include "gis/Colours.h"
#include "planners/drilling/charts/GanttChart.h"
#include "widgets/Appearance.h"

#include <QPaintEvent>
#include <QPainter>

namespace rigroute::drilling {
namespace {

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

} // namespace

void GanttChart::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (!m_plan) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(rect(), Qt::AlignCenter,
                         tr("Each rig's holes and dates appear here when you press Run."));
        return;
    }
    paintRows(painter);
    QFont small = font();
    small.setPixelSize(10);
    painter.setFont(small);
    painter.setClipRect(plot().adjusted(0, -plot().top(), 6, 0));
    paintCalendar(painter);
    paintBars(painter);
    if (m_day.isValid()) {
        painter.fillRect(QRectF(xOf(static_cast<double>(m_day.toJulianDay()) + 1) - 1, 0, 2, height()),
                         palette().text());
    }
    if (const std::optional<Drop> drop =
            m_draggedTo && !m_held.isEmpty() ? dropAt(*m_draggedTo) : std::nullopt) {
        painter.fillRect(
            QRectF(drop->x - 2, rowRect(drop->rig).top() - 2, 4, rowRect(drop->rig).height() + 4),
            palette().text());
        QRectF ghost(0, 0, painter.fontMetrics().horizontalAdvance(m_held) + 12, 18);
        ghost.moveBottomLeft(*m_draggedTo);
        painter.fillRect(ghost, selectionColour);
        painter.setPen(Qt::black);
        painter.drawText(ghost, Qt::AlignCenter, m_held);
    }
}

void GanttChart::paintRows(QPainter& painter) const
{
    painter.setPen(palette().color(QPalette::Text));
    for (int row = 0; row < m_rows.size(); ++row) {
        if (row == m_selection.route) {
            QColor tint = selectionColour;
            tint.setAlpha(70);
            painter.fillRect(rowRect(row), tint);
        }
        const QRectF label(8, rowRect(row).top(), m_labelWidth - 12, rowRect(row).height());
        painter.drawText(label, Qt::AlignVCenter,
                         fontMetrics().elidedText(m_rows[row], Qt::ElideRight, qRound(label.width())));
    }
}

void GanttChart::paintCalendar(QPainter& painter) const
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
    painter.setPen(palette().color(QPalette::Text));
    for (const auto& [day, label] : ticksBetween(first, last, pixelsPerDay)) {
        const QRectF box(xOfDay(day) + 3, 0, painter.fontMetrics().horizontalAdvance(label) + 2,
                         plot().top());
        painter.fillRect(QRectF(xOfDay(day), 4, 1, height()), QColor(128, 128, 128, 80));
        if (box.left() >= plot().left() && box.right() <= width()) {
            painter.drawText(box, Qt::AlignVCenter, label);
        }
    }
}

void GanttChart::paintBars(QPainter& painter) const
{
    const QSet<QString> selectedIds(m_selection.holes.begin(), m_selection.holes.end());
    QList<QRectF> selected;
    for (const Bar& bar : m_bars) {
        const QRectF box = rectOf(bar) & QRectF(rect()).adjusted(m_labelWidth - 4, 0, 4, 0);
        const bool isRoad = bar.leg && bar.row != bar.leg->visit.rig;
        const QColor colour = bar.leg ? routeColour(bar.leg->visit.rig) : QColor::fromRgb(doneRgb);
        // Neighbours differ in shade, to stay apart where there is no room for a gap.
        painter.fillRect(box.adjusted(0, 0, box.width() > 5 ? -1 : 0, 0),
                         bar.leg && !isRoad && bar.leg->visit.sequence % 2 == 0 ? colour.lighter(118)
                                                                                : colour);
        if (box.width() > 16 && box.width() > painter.fontMetrics().horizontalAdvance(bar.id) + 3) {
            painter.setPen(inkOn(colour));
            painter.drawText(box, Qt::AlignCenter, bar.id);
        }
        if (isRoad ? m_selection.route == bar.leg->visit.rig && m_selection.leg == bar.leg->visit.sequence
                   : selectedIds.contains(bar.id)) {
            selected.append(box);
        }
    }
    for (const QPen& pen : {QPen(Qt::black, 4), QPen(selectionColour, 2.5)}) {
        painter.setPen(pen);
        painter.drawRects(selected);
    }
}

} // namespace rigroute::drilling
