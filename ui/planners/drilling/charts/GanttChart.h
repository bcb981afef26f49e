#pragma once

#include "planners/drilling/charts/GanttDrawing.h"

#include <QWidget>

namespace rigroute::drilling {

/// A plan's schedule, in which holes are selected and dragged. The wheel zooms, and dragging the background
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
    const GanttRows& rows() const { return m_drawing.rows(); }
    QRectF rectOf(const GanttRows::Bar& bar) const { return m_drawing.rectOf(bar); }

Q_SIGNALS:
    void selected(const rigroute::Selection& selection);
    void dayPicked(QDate day);
    /// `place` holes of that rig are to come before it.
    void holeDropped(const QString& holeId, int rig, int place);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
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

    const PlanView* plan() const { return m_drawing.plan(); }
    const Bar* barAt(QPointF position) const;
    std::optional<Drop> dropAt(QPointF position) const;

    GanttDrawing m_drawing;
    Units m_units;
    Selection m_selection;
    QDate m_day;
    bool m_isEditable = false;

    QPointF m_pressed;
    QString m_held; ///< The hole under the press.
    std::optional<QPointF> m_draggedTo;
};

} // namespace rigroute::drilling
