#pragma once

#include "document/Focus.h"
#include "planners/drilling/charts/GanttRows.h"

#include <QWidget>

namespace rigroute::drilling {

/// A row of work for each rig and each dozer along the calendar. The wheel zooms, and dragging the background
/// pans.
class GanttChart : public QWidget {
    Q_OBJECT

public:
    GanttChart();

    /// May be null.
    void setPlan(std::shared_ptr<const PlanView> plan, Units units);
    void setSelection(const Selection& selection);
    void setDay(QDate day);
    /// Whether a hole may be dragged to another place.
    void setEditable(bool isEditable) { m_isEditable = isEditable; }

    /// Where the bar of a hole is drawn.
    QRectF barOf(const QString& holeId) const;
    const GanttRows& rows() const { return m_rows; }
    QRectF rectOf(const GanttRows::Bar& bar) const;

Q_SIGNALS:
    void selected(const rigroute::Selection& selection);
    void dayPicked(QDate day);
    /// `place` holes of that rig are to come before it.
    void holeDropped(const QString& holeId, int rig, int place);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    using Bar = GanttRows::Bar;
    struct Drop {
        int rig;
        int place;
        double x;
    };

    QRectF plot() const;
    QRectF rowRect(int row) const;
    double xOf(double time) const;
    double timeAt(double x) const;
    int rowAt(double y) const;
    const Bar* barAt(QPointF position) const;
    std::optional<Drop> dropAt(QPointF position) const;
    void setRange(double from, double to);
    void paintCalendar(QPainter& painter) const;
    void paintRows(QPainter& painter) const;
    void paintClosures(QPainter& painter) const;
    void paintBars(QPainter& painter) const;
    void paintLegend(QPainter& painter) const;
    bool hasWaiting() const;

    std::shared_ptr<const PlanView> m_plan;
    Units m_units;
    GanttRows m_rows;
    double m_labelWidth = 0;
    double m_from = 0;
    double m_to = 1;
    bool m_isZoomed = false;
    Selection m_selection;
    QDate m_day;
    bool m_isEditable = false;

    QPointF m_pressed;
    QString m_held; ///< The hole under the press.
    std::optional<QPointF> m_draggedTo;
};

} // namespace rigroute::drilling
