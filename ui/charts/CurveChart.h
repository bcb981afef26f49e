#pragma once

#include <QWidget>

#include <optional>

namespace rigroute {

/// One rising curve with a few marked points. It stays legible in a low panel.
class CurveChart : public QWidget {
public:
    struct Mark {
        QPointF at;
        QString label;
        QColor colour;
    };
    struct Curve {
        QString xTitle;
        QString yTitle;
        QList<QPointF> points; ///< In rising order of x.
        QStringList tips;      ///< One for each point.
        std::vector<Mark> marks;
        std::optional<double> limit; ///< An upright line at this x.
        QString limitLabel;
        /// Writes the labels of the x axis. Without it they are numbers.
        std::function<QString(double)> xText;
    };

    CurveChart();

    void setCurve(Curve curve);
    const Curve& curve() const { return m_curve; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    QRectF plot() const;
    QPointF positionOf(QPointF values) const;
    void paintAxes(QPainter& painter) const;
    void paintLimit(QPainter& painter) const;
    void paintMarks(QPainter& painter) const;

    Curve m_curve;
    QRectF m_range;
};

} // namespace rigroute
