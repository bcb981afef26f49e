#pragma once

#include "document/Focus.h"
#include "planners/drilling/charts/GanttRows.h"

#include <QFont>
#include <QPalette>

namespace rigroute::drilling {

/// A row of work for each rig and each dozer along the calendar: where each part lies, and how it is painted.
/// It needs no widget, and so serves on any thread. Times are Julian days.
class GanttDrawing {
public:
    using Bar = GanttRows::Bar;

    GanttDrawing() = default;
    /// It starts with the whole plan in view. `font` is that of the rows' names.
    GanttDrawing(std::shared_ptr<const PlanView> plan, const QFont& font);

    /// Null for an empty drawing, which has no places and cannot be painted.
    const PlanView* plan() const { return m_plan.get(); }
    const GanttRows& rows() const { return m_rows; }
    int leastHeight() const;

    void resize(QSizeF size) { m_size = size; }
    /// As near to that as the plan's own days allow.
    void setRange(double from, double to);
    double from() const { return m_from; }
    double to() const { return m_to; }
    bool isZoomed() const { return m_isZoomed; }

    /// Without the names and the dates.
    QRectF plot() const;
    QRectF rowRect(int row) const;
    QRectF rectOf(const Bar& bar) const;
    double xOf(double time) const;
    double timeAt(double x) const;
    int rowAt(double y) const;

    void paint(QPainter& painter, const QPalette& palette, const Selection& selection = {}) const;

private:
    QRectF rect() const { return {{}, m_size}; }
    bool hasWaiting() const;
    /// Whether a row is that of a rig with no leg and no finished hole.
    bool staysHome(int row) const;
    void paintCalendar(QPainter& painter, const QPalette& palette) const;
    void paintRows(QPainter& painter, const QPalette& palette, const Selection& selection) const;
    void paintClosures(QPainter& painter) const;
    void paintBars(QPainter& painter, const QPalette& palette, const Selection& selection) const;
    void paintLegend(QPainter& painter, const QPalette& palette) const;

    std::shared_ptr<const PlanView> m_plan;
    GanttRows m_rows;
    QFont m_font;
    QSizeF m_size;
    double m_labelWidth = 0;
    double m_from = 0;
    double m_to = 1;
    bool m_isZoomed = false;
};

} // namespace rigroute::drilling
