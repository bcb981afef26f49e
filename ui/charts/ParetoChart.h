#pragma once

#include <QWidget>

#include <optional>

class QChart;
class QChartView;
class QGraphicsEllipseItem;
class QGraphicsSimpleTextItem;
class QRubberBand;
class QScatterSeries;
class QValueAxis;

namespace rigroute {

/// Fronts as points in two objectives, with zoom by wheel or by dragging a box.
class ParetoChart : public QWidget {
    Q_OBJECT

public:
    struct Series {
        QString name; ///< Named series are listed in a legend.
        QColor colour;
        QList<QPointF> points;
        double markerSize = 7; ///< At 0 the points are not drawn, but can be picked.
        bool isHollow = false;
        QStringList labels; ///< Written over the first so many points.
    };

    ParetoChart();

    void setAxisTitles(const QString& x, const QString& y);
    /// Later series are drawn on top.
    void setSeries(std::vector<Series> series);
    /// `describe` gives the plain text for a point under the mouse, and `pickable` is the series whose
    /// points can be hovered and clicked.
    void setPicking(int pickable, std::function<QString(int index)> describe);

    /// The values in view while the user has not zoomed. With none, the axes follow the points. It takes
    /// effect with the next series.
    void setFrame(std::optional<QRectF> values) { m_frame = values; }
    void zoomTo(const QRectF& values);
    void resetZoom();
    bool isZoomed() const { return m_zoom.has_value(); }
    QRectF shownRange() const;
    /// In this widget's coordinates.
    QRect plotArea() const;
    /// Where a pair of values is drawn, in this widget's coordinates.
    QPoint positionOf(QPointF values) const;

Q_SIGNALS:
    void picked(int index);
    /// By -1 or 1, with the arrow keys.
    void stepped(int step);
    void zoomChanged();
    /// The range, or where it is drawn.
    void viewChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QPointF valuesAt(QPointF position) const;
    std::optional<int> pointAt(QPoint position) const;
    void recolour();
    void redraw();
    void placeLabels();
    void placeHighlights();

    QChart* m_chart;
    QChartView* m_view;
    QValueAxis* m_x;
    QValueAxis* m_y;
    QRubberBand* m_band;
    std::vector<QScatterSeries*> m_drawn;
    std::vector<QGraphicsSimpleTextItem*> m_labels;
    std::vector<QGraphicsEllipseItem*> m_highlights;
    std::vector<Series> m_series;
    std::optional<QRectF> m_frame;
    std::optional<QRectF> m_zoom;
    int m_pickable = -1;
    std::function<QString(int)> m_describe;
    QPoint m_pressed;
};

} // namespace rigroute
