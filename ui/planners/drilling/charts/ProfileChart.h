#pragma once

#include "planners/drilling/document/PlanView.h"

#include <QWidget>

namespace rigroute::drilling {

/// The height along legs of a plan, and under it their grade against the limit.
class ProfileChart : public QWidget {
    Q_OBJECT

public:
    ProfileChart();

    /// `legs` follow one another. With none, the chart says `whenEmpty`.
    void setLegs(const PlanView* plan, std::span<const PlanView::Leg> legs, const DrillProject& project,
                 const QString& whenEmpty = {});

    /// Puts the cursor on the nearest point of the road, if one is within `reach` metres of a place.
    void pointNear(Point place, double reach);
    /// What is said of the point under the cursor. Empty if there is no cursor.
    QString reading() const;

Q_SIGNALS:
    void pointed(std::optional<rigroute::Point> place);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    /// A vertex, and the piece that ends there.
    struct Station {
        RoadPoint point;
        double chainage;
        double grade; ///< Rise over run, negative downhill.
        bool isSteep;
    };

    QRectF heightPlot() const;
    QRectF gradePlot() const;
    double xOf(double chainage) const;
    void paintAxis(QPainter& painter) const;
    void paintHeights(QPainter& painter) const;
    void paintGrades(QPainter& painter) const;
    void setCursorAt(std::optional<std::size_t> station);

    std::vector<Station> m_stations;
    std::vector<std::pair<std::size_t, QString>> m_stops;
    std::optional<std::size_t> m_cursor;
    QColor m_colour;
    Grade m_limit;
    GradeUnit m_gradeUnit = GradeUnit::Degrees;
    Units m_units;
    QString m_whenEmpty;
};

} // namespace rigroute::drilling
