#pragma once

#include "document/Focus.h"
#include "planners/drilling/document/PlanView.h"

#include <QWidget>

namespace rigroute::drilling {

/// A row of holes for each rig along the calendar, and one for the dozer. The wheel zooms, and dragging the
/// background pans.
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
    /// Times are in days, whole at midnight.
    struct Bar {
        int row;
        double from;
        double to;
        QString id;
        const PlanView::Leg* leg; ///< Null for a hole that is done.
    };
    struct Drop {
        int rig;
        int place;
        double x;
    };

    QRectF plot() const;
    QRectF rowRect(int row) const;
    QRectF rectOf(const Bar& bar) const;
    double xOf(double time) const;
    double timeAt(double x) const;
    int rowAt(double y) const;
    const Bar* barAt(QPointF position) const;
    std::optional<Drop> dropAt(QPointF position) const;
    QString describe(const Bar& bar) const;
    void setRange(double from, double to);
    void paintCalendar(QPainter& painter) const;
    void paintRows(QPainter& painter) const;
    void paintBars(QPainter& painter) const;

    std::shared_ptr<const PlanView> m_plan;
    Units m_units;
    QStringList m_rows; ///< The rigs, those that have left, and the roads.
    std::vector<Bar> m_bars;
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
