#include "charts/ParetoChart.h"

#include "base/Messages.h"
#include "widgets/Appearance.h"

#include <QChartView>
#include <QGraphicsLayout>
#include <QGraphicsSimpleTextItem>
#include <QLegendMarker>
#include <QRubberBand>
#include <QScatterSeries>
#include <QToolTip>
#include <QVBoxLayout>
#include <QValueAxis>
#include <QWheelEvent>

namespace rigroute {
namespace {

/// With ticks on round values, about four of them.
void setRange(QValueAxis& axis, double low, double high)
{
    const double power = std::pow(10, std::floor(std::log10((high - low) / 4)));
    double interval = 10 * power;
    for (const double step : {5, 2, 1}) {
        if ((high - low) / (step * power) <= 5.5) {
            interval = step * power;
        }
    }
    if (axis.min() == low && axis.max() == high && axis.tickInterval() == interval) {
        return;
    }
    // While range and interval disagree, the axis must not try to draw a million ticks.
    axis.setTickInterval(std::max(interval, axis.tickInterval()));
    axis.setRange(low, high);
    axis.setTickAnchor(std::ceil(low / interval) * interval);
    axis.setTickInterval(interval);
    axis.setLabelFormat(
        QString("%.%1f").arg(std::max(0, -static_cast<int>(std::floor(std::log10(interval))))));
}

/// Each marker is a graphics item, so those that would be hidden or out of sight are left out.
QList<QPointF> worthDrawing(const QList<QPointF>& points, const QRectF& range)
{
    constexpr double resolution = 130;
    QList<QPointF> kept;
    for (const QPointF point : points) {
        const QPointF step = kept.isEmpty() ? range.bottomRight() - range.topLeft() : point - kept.last();
        if (range.contains(point) &&
            std::hypot(step.x() / range.width(), step.y() / range.height()) * resolution >= 1) {
            kept.append(point);
        }
    }
    return kept;
}

/// A large marker, such as that of the chosen plan, is an item of our own. A change to any series has the
/// whole chart painted again.
bool isHighlight(const ParetoChart::Series& series)
{
    return series.markerSize >= 15 && series.name.isEmpty();
}

} // namespace

ParetoChart::ParetoChart()
    : m_chart(new QChart),
      m_view(new QChartView(m_chart)),
      m_x(new QValueAxis),
      m_y(new QValueAxis),
      m_band(new QRubberBand(QRubberBand::Rectangle, m_view->viewport()))
{
    setObjectName("chart");
    setAccessibleName(tr("Pareto front"));
    setMinimumSize(300, 190);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.9);
    setFocusPolicy(Qt::StrongFocus);
    m_view->setFocusPolicy(Qt::NoFocus);
    m_chart->setBackgroundRoundness(0);
    m_chart->setMargins({2, 6, 8, 0});
    m_chart->layout()->setContentsMargins(0, 0, 0, 0);
    m_chart->legend()->setFont(small);
    m_chart->legend()->setContentsMargins(0, 0, 0, 0);
    m_chart->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    m_chart->legend()->setMarkerShape(QLegend::MarkerShapeCircle);
    m_chart->addAxis(m_x, Qt::AlignBottom);
    m_chart->addAxis(m_y, Qt::AlignLeft);
    for (QValueAxis* axis : {m_x, m_y}) {
        axis->setTickInterval(1);
        axis->setTickType(QValueAxis::TicksDynamic);
        axis->setTruncateLabels(false);
        axis->setLabelsFont(small);
        axis->setTitleFont(small);

        axis->setGridLineColor(QColor(128, 128, 128, 45));
    }
    m_view->setRenderHint(QPainter::Antialiasing);
    m_view->setFrameShape(QFrame::StyledPanel);
    m_view->viewport()->setMouseTracking(true);
    m_view->viewport()->installEventFilter(this);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_view);
    connect(m_chart, &QChart::plotAreaChanged, this, &ParetoChart::placeLabels);
    connect(m_chart, &QChart::plotAreaChanged, this, &ParetoChart::placeHighlights);
    connect(m_chart, &QChart::plotAreaChanged, this, &ParetoChart::viewChanged);
    recolour();
}

void ParetoChart::recolour()
{
    m_chart->setBackgroundBrush(palette().base());
    m_chart->legend()->setLabelColor(palette().color(QPalette::Text));
    m_x->setTitleBrush(palette().text());
    m_y->setTitleBrush(palette().text());
    setSeries(m_series);
}

void ParetoChart::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        recolour();
    }
}

void ParetoChart::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        Q_EMIT stepped(event->key() == Qt::Key_Left ? -1 : 1);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void ParetoChart::setAxisTitles(const QString& x, const QString& y)
{
    m_x->setTitleText(x);
    m_y->setTitleText(y);
}

void ParetoChart::setSeries(std::vector<Series> series)
{
    m_series = std::move(series);
    while (m_drawn.size() < m_series.size()) {
        auto* added = m_drawn.emplace_back(new QScatterSeries);
        m_chart->addSeries(added);
        added->attachAxis(m_x);
        added->attachAxis(m_y);
    }
    QStringList named;
    for (std::size_t i = 0; i < m_series.size(); ++i) {
        const Series& given = m_series[i];
        QScatterSeries& drawn = *m_drawn[i];
        const QPen edge = given.markerSize > 9 ? QPen(palette().base(), 2) : QPen(Qt::transparent);
        drawn.setName(given.name.toHtmlEscaped());
        drawn.setMarkerSize(given.markerSize);
        drawn.setBrush(given.isHollow ? QColor(Qt::transparent) : given.colour);
        drawn.setPen(given.isHollow ? QPen(given.colour, 2.5) : edge);
        named += given.name.isEmpty() || named.contains(given.name) ? QStringList{QString()}
                                                                    : QStringList{given.name};
    }
    for (int i = 0; i < std::ssize(m_drawn); ++i) {
        // Even a call that changes nothing has the whole chart laid out and painted again.
        if (QLegendMarker* marker = m_chart->legend()->markers(m_drawn[i]).first();
            marker->isVisible() == named.value(i).isEmpty()) {
            marker->setVisible(!named.value(i).isEmpty());
        }
    }
    m_chart->legend()->setVisible(!named.join("").isEmpty());
    redraw();
}

void ParetoChart::setPicking(int pickable, std::function<QString(int)> describe)
{
    m_pickable = pickable;
    m_describe = std::move(describe);
}

void ParetoChart::zoomTo(const QRectF& values)
{
    constexpr double finest = 1e-3;
    if (const QRectF range = values.normalized();
        range.width() > finest && range.height() > finest && range.height() < 1e9) {
        m_zoom = range;
        redraw();
        Q_EMIT zoomChanged();
    }
}

void ParetoChart::resetZoom()
{
    m_zoom.reset();
    redraw();
    Q_EMIT zoomChanged();
}

QRectF ParetoChart::shownRange() const
{
    QPolygonF all;
    for (const Series& series : m_series) {
        all += series.points;
    }
    const QRectF box = all.boundingRect();
    const bool isLabelled =
        std::ranges::any_of(m_series, [](const Series& series) { return !series.labels.isEmpty(); });
    const auto pad = [isLabelled](double span, double value) {
        return span > 0 ? (isLabelled ? 0.15 : 0.05) * span : std::max(1.0, 0.05 * std::abs(value));
    };
    const QPointF padding(pad(box.width(), box.x()), pad(box.height(), box.y()));
    return m_zoom.value_or(m_frame.value_or(QRectF(box.topLeft() - padding, box.bottomRight() + padding)));
}

void ParetoChart::redraw()
{
    const QRectF range = shownRange();
    setRange(*m_x, range.left(), range.right());
    setRange(*m_y, range.top(), range.bottom());
    for (std::size_t i = 0; i < m_drawn.size(); ++i) {
        const QList<QPointF> points =
            i < m_series.size() && m_series[i].markerSize > 0 && !isHighlight(m_series[i])
                ? worthDrawing(m_series[i].points, range)
                : QList<QPointF>();
        if (points != m_drawn[i]->points()) {
            m_drawn[i]->replace(points);
        }
    }
    const bool hasPoints =
        std::ranges::any_of(m_series, [](const Series& series) { return !series.points.isEmpty(); });
    // An axis that hides its labels has no room left for its title.
    for (QValueAxis* axis : {m_x, m_y}) {
        axis->setLabelsColor(hasPoints ? palette().color(QPalette::Text) : QColor(Qt::transparent));
    }
    placeLabels();
    placeHighlights();
    Q_EMIT viewChanged();
}

/// Over its point, or under it where that is taken.
void ParetoChart::placeLabels()
{
    qDeleteAll(std::exchange(m_labels, {}));
    for (const Series& series : m_series) {
        for (int i = 0; i < series.labels.size() && shownRange().contains(series.points[i]); ++i) {
            auto* label = new QGraphicsSimpleTextItem(series.labels[i], m_chart);
            label->setBrush(palette().text());
            label->setZValue(10);
            const QSizeF size = label->boundingRect().size();
            label->setPos(m_chart->mapToPosition(series.points[i], m_drawn.front()) -
                          QPointF(size.width() / 2, size.height() + 9));
            if (std::ranges::any_of(m_labels, [label](const auto* other) {
                    return other->collidesWithItem(label, Qt::IntersectsItemBoundingRect);
                })) {
                label->moveBy(0, size.height() + 18);
            }
            m_labels.push_back(label);
        }
    }
}

void ParetoChart::placeHighlights()
{
    qDeleteAll(std::exchange(m_highlights, {}));
    for (std::size_t i = 0; i < std::min(m_series.size(), m_drawn.size()); ++i) {
        const Series& series = m_series[i];
        for (const QPointF point :
             isHighlight(series) ? worthDrawing(series.points, shownRange()) : QList<QPointF>()) {
            QRectF box(0, 0, series.markerSize, series.markerSize);
            box.moveCenter(m_chart->mapToPosition(point, m_drawn[i]));
            auto* marker = m_highlights.emplace_back(new QGraphicsEllipseItem(box, m_chart));
            marker->setPen(m_drawn[i]->pen());
            marker->setBrush(m_drawn[i]->brush());
            marker->setZValue(9);
        }
    }
}

QRect ParetoChart::plotArea() const
{
    return {positionOf({m_x->min(), m_y->max()}), positionOf({m_x->max(), m_y->min()})};
}

QPoint ParetoChart::positionOf(QPointF values) const
{
    const QRectF plot = m_chart->plotArea();
    const QPointF inPlot(plot.left() + plot.width() * (values.x() - m_x->min()) / (m_x->max() - m_x->min()),
                         plot.bottom() -
                             plot.height() * (values.y() - m_y->min()) / (m_y->max() - m_y->min()));
    return m_view->viewport()->mapTo(this, m_view->mapFromScene(m_chart->mapToScene(inPlot)));
}

QPointF ParetoChart::valuesAt(QPointF position) const
{
    return m_chart->mapToValue(m_chart->mapFromScene(m_view->mapToScene(position.toPoint())));
}

std::optional<int> ParetoChart::pointAt(QPoint position) const
{
    if (m_pickable < 0 || m_pickable >= std::ssize(m_series) || m_series[m_pickable].points.isEmpty()) {
        return std::nullopt;
    }
    const QList<QPointF>& points = m_series[m_pickable].points;
    const QRectF range = shownRange();
    const auto gap = [&, here = m_view->viewport()->mapTo(this, position)](QPointF point) {
        return range.contains(point) ? QLineF(positionOf(point), here).length() : 1e9;
    };
    const auto nearest = std::ranges::min_element(points, {}, gap);
    return gap(*nearest) <= 12 ? std::optional(static_cast<int>(nearest - points.begin())) : std::nullopt;
}

bool ParetoChart::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Wheel && !m_drawn.empty()) {
        const auto* wheel = static_cast<QWheelEvent*>(event);
        const QPointF anchor = valuesAt(wheel->position());
        const double factor = std::pow(0.7, wheel->angleDelta().y() / 120.0);
        const QRectF range = shownRange();
        zoomTo({anchor + (range.topLeft() - anchor) * factor, range.size() * factor});
        return true;
    }
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (!mouse) {
        return false;
    }
    const QRect dragged = QRect(m_pressed, mouse->pos()).normalized();
    const bool isBox = dragged.width() > 8 && dragged.height() > 8;
    const std::optional<int> point = pointAt(mouse->pos());
    if (event->type() == QEvent::MouseMove && mouse->buttons() == Qt::NoButton) {
        m_view->viewport()->setCursor(point ? Qt::PointingHandCursor : Qt::CrossCursor);
        QToolTip::showText(mouse->globalPosition().toPoint(), point ? tipText(m_describe(*point)) : QString(),
                           this);
    } else if (event->type() == QEvent::MouseMove) {
        m_band->setGeometry(dragged);
        m_band->setVisible(isBox);
    } else if (event->type() != QEvent::MouseButtonRelease) {
        m_pressed = mouse->pos();
    } else if (m_band->hide(); mouse->button() == Qt::RightButton) {
        resetZoom();
    } else if (isBox) {
        zoomTo({valuesAt(dragged.topLeft()), valuesAt(dragged.bottomRight())});
    } else if (point) {
        Q_EMIT picked(*point);
    }
    return true;
}

void ParetoChart::resizeEvent(QResizeEvent* /*event*/)
{
    redraw();
}

} // namespace rigroute
