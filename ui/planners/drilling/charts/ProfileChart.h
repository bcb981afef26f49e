#pragma once

#include "planners/drilling/charts/ProfileDrawing.h"

#include <QWidget>

namespace rigroute::drilling {

/// A profile with a cursor, which follows the mouse until a click or an arrow key pins it. The wheel zooms.
class ProfileChart : public QWidget {
    Q_OBJECT

public:
    ProfileChart();

    /// If it has no length, the chart says `whenEmpty`. The cursor goes to the chainage `rest` whenever
    /// nothing else holds it.
    void setDrawing(ProfileDrawing drawing, const QString& whenEmpty = {}, std::optional<double> rest = {});
    const ProfileDrawing& drawing() const { return m_drawing; }
    const LongSection& line() const { return m_drawing.line(); }

    std::optional<LongSection::Station> cursor() const;
    /// What is said of the point under the cursor. Empty if there is no cursor.
    QString reading() const;
    /// As if the mouse were on the nearest point of the road, if one is within `reach` metres of a place.
    void pointNear(Point place, double reach);
    void pin(double chainage);

Q_SIGNALS:
    void cursorMoved();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    std::optional<double> chainage() const;
    void hold(std::optional<double> pinned, std::optional<double> hovered);
    void step(int steps);

    ProfileDrawing m_drawing;
    QString m_whenEmpty;
    // Chainages. The first that is given has the cursor.
    std::optional<double> m_pinned;
    std::optional<double> m_hovered;
    std::optional<double> m_rest;
};

} // namespace rigroute::drilling
