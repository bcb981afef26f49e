#include "planners/drilling/charts/ProfileChart.h"

#include "widgets/Appearance.h"

#include <QMouseEvent>
#include <QPainter>

namespace rigroute::drilling {
namespace {

constexpr double labelWidth = 58;
const QColor gridColour(128, 128, 128, 60);

void labelLeft(QPainter& painter, double y, const QString& text)
{
    painter.drawText(QRectF(0, y - 8, labelWidth - 5, 16), Qt::AlignRight | Qt::AlignVCenter, text);
}

} // namespace

ProfileChart::ProfileChart()
{
    setObjectName("profile");
    setAccessibleName(tr("Height profile"));
    setMouseTracking(true);
    setMinimumHeight(110);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ProfileChart::setLegs(const PlanView* plan, std::span<const PlanView::Leg> legs,
                           const DrillProject& project, const QString& whenEmpty)
{
    m_stations.clear();
    m_stops.clear();
    m_cursor.reset();
    m_units = Units(project.units);
    m_gradeUnit = project.gradeUnit;
    m_whenEmpty = whenEmpty;
    for (const PlanView::Leg& leg : legs) {
        m_limit = plan->result->maxGrade;
        m_colour = routeColour(leg.visit.rig);
        if (m_stations.empty()) {
            m_stations.push_back({leg.road.points.front(), 0, 0, false});
            m_stops.emplace_back(0, plan->result->sites[leg.visit.from].id);
        }
        for (const RoadPoint& point : leg.road.points) {
            const Station last = m_stations.back();
            if (const double run = distance(last.point.at, point.at); run > 0) {
                m_stations.push_back({point, last.chainage + pieceLength(last.point, point),
                                      (point.z - last.point.z) / run, isSteep(last.point, point, m_limit)});
            }
        }
        m_stops.emplace_back(m_stations.size() - 1, plan->siteOf(leg).id);
    }
    update();
}

QRectF ProfileChart::gradePlot() const
{
    const double own = std::max(36.0, 0.3 * (height() - 34));
    return {labelWidth, height() - 17 - own, width() - labelWidth - 14, own};
}

QRectF ProfileChart::heightPlot() const
{
    return {QPointF(labelWidth, 17), gradePlot().topRight() - QPointF(0, 6)};
}

double ProfileChart::xOf(double chainage) const
{
    return labelWidth + gradePlot().width() * chainage / m_stations.back().chainage;
}

void ProfileChart::setCursorAt(std::optional<std::size_t> station)
{
    if (std::exchange(m_cursor, station) != station) {
        update();
        Q_EMIT pointed(station ? std::optional(m_stations[*station].point.at) : std::nullopt);
    }
}

void ProfileChart::pointNear(Point place, double reach)
{
    const auto gap = [place](const Station& station) { return distance(station.point.at, place); };
    const auto nearest = std::ranges::min_element(m_stations, {}, gap);
    setCursorAt(m_stations.size() > 1 && gap(*nearest) <= reach
                    ? std::optional<std::size_t>(nearest - m_stations.begin())
                    : std::nullopt);
}

void ProfileChart::mouseMoveEvent(QMouseEvent* event)
{
    if (m_stations.size() > 1) {
        const auto next =
            std::ranges::lower_bound(m_stations, event->position().x(), {},
                                     [this](const Station& station) { return xOf(station.chainage); });
        setCursorAt(std::min<std::size_t>(next - m_stations.begin(), m_stations.size() - 1));
    }
}

void ProfileChart::leaveEvent(QEvent* /*event*/)
{
    setCursorAt(std::nullopt);
}

QString ProfileChart::reading() const
{
    if (!m_cursor) {
        return {};
    }
    const Station& station = m_stations[*m_cursor];
    return fill(station.point.existing ? tr("At %1: height %2, grade %3, on existing road")
                                       : tr("At %1: height %2, grade %3"),
                m_units.length(station.chainage), m_units.depth(station.point.z),
                gradeText(Grade::fromRatio(station.grade), m_gradeUnit));
}

void ProfileChart::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (m_stations.size() < 2) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         m_stations.empty() ? m_whenEmpty : tr("This leg has no length."));
        return;
    }
    QFont small = font();
    small.setPixelSize(10);
    painter.setFont(small);
    paintAxis(painter);
    paintGrades(painter);
    paintHeights(painter);
    if (m_cursor) {
        const double x = xOf(m_stations[*m_cursor].chainage);
        painter.fillRect(QRectF(x - 0.5, heightPlot().top(), 1, gradePlot().bottom() - heightPlot().top()),
                         palette().text());
        QRectF box(0, 0, painter.fontMetrics().horizontalAdvance(reading()) + 10, 16);
        box.moveLeft(std::max(0.0, std::min(x - box.width() / 2, width() - box.width())));
        painter.fillRect(box, selectionColour);
        painter.setPen(Qt::black);
        painter.drawText(box, Qt::AlignCenter, reading());
    }
}

/// Distances below, and the names of the stops above, as far as they have room.
void ProfileChart::paintAxis(QPainter& painter) const
{
    const double length = m_stations.back().chainage;
    const bool isLong = m_units.inLong(length) >= 3;
    const double unit = isLong ? m_units.metresPerLong() : m_units.metresPerShort();
    const double step = roundStep(length / unit * 150 / gradePlot().width());
    painter.setPen(palette().color(QPalette::Text));
    for (int tick = 0; tick * step * unit <= length; ++tick) {
        const QString text =
            figure(tick * step, step < 1 ? 1 : 0) + ' ' + (isLong ? m_units.longName() : m_units.shortName());
        const double half = painter.fontMetrics().horizontalAdvance(text) / 2.0 + 1;
        painter.drawText(
            QRectF(std::min(xOf(tick * step * unit), width() - half) - half, height() - 16, 2 * half, 16),
            Qt::AlignCenter, text);
    }
    double taken = 0;
    for (const auto& [station, id] : m_stops) {
        const double x = xOf(m_stations[station].chainage);
        const double half = painter.fontMetrics().horizontalAdvance(id) / 2.0 + 3;
        if (const double left = std::min(x, width() - half) - half; left >= taken) {
            painter.fillRect(QRectF(x, 15, 1, gradePlot().bottom() - 15), gridColour);
            painter.drawText(QRectF(left, 0, 2 * half, 16), Qt::AlignCenter, id);
            taken = left + 2 * half;
        }
    }
}

void ProfileChart::paintHeights(QPainter& painter) const
{
    const QRectF plot = heightPlot();
    const auto [lowest, highest] =
        std::ranges::minmax(m_stations, {}, [](const Station& station) { return station.point.z; });
    const double range = std::max(10.0, highest.point.z - lowest.point.z) * 1.15;
    const double floor = (highest.point.z + lowest.point.z - range) / 2;
    const auto yOf = [&](double z) { return plot.bottom() - plot.height() * (z - floor) / range; };

    const double step =
        m_units.metresPerShort() * roundStep(m_units.inShort(range) * std::min(0.5, 45 / plot.height()));
    for (auto level = static_cast<int>(std::ceil(floor / step)); level * step <= floor + range; ++level) {
        painter.fillRect(QRectF(plot.left(), yOf(level * step), plot.width(), 1), gridColour);
        labelLeft(painter, yOf(level * step), m_units.depth(level * step));
    }

    QPolygonF line;
    QList<QLineF> steep;
    for (const Station& station : m_stations) {
        const QPointF point(xOf(station.chainage), yOf(station.point.z));
        if (station.isSteep && (steep.isEmpty() || point.x() - steep.last().x2() >= 1)) {
            steep.append({line.last(), point});
        }
        if (line.isEmpty() || point.x() - line.last().x() >= 1) {
            line.append(point);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(m_colour.red(), m_colour.green(), m_colour.blue(), 55));
    painter.drawPolygon(line + QPolygonF({plot.bottomRight(), plot.bottomLeft()}));
    painter.setPen(QPen(m_colour, 1.8));
    painter.drawPolyline(line);
    painter.setPen(QPen(troubleColour, 3));
    painter.drawLines(steep);
}

void ProfileChart::paintGrades(QPainter& painter) const
{
    const QRectF plot = gradePlot();
    const double most = 1.8 * m_limit.ratio();
    const auto yOf = [&](double grade) {
        return plot.center().y() - plot.height() / 2 * std::clamp(grade / most, -1.0, 1.0);
    };
    for (const bool isSteep : {false, true}) {
        for (std::size_t i = 1; i < m_stations.size(); ++i) {
            if (const Station& station = m_stations[i]; station.isSteep == isSteep) {
                const double left = xOf(m_stations[i - 1].chainage);
                painter.fillRect(QRectF(left, yOf(0), std::max(1.0, xOf(station.chainage) - left),
                                        yOf(station.grade) - yOf(0))
                                     .normalized(),
                                 isSteep ? troubleColour : QColor(150, 155, 160));
            }
        }
    }
    for (const double limit : {m_limit.ratio(), -m_limit.ratio()}) {
        painter.setPen(QPen(troubleColour, 1, Qt::DashLine));
        painter.drawLine(QLineF(plot.left(), yOf(limit), plot.right(), yOf(limit)));
        painter.setPen(palette().color(QPalette::Text));
        labelLeft(painter, yOf(limit), (limit > 0 ? "+" : "−") + gradeText(m_limit, m_gradeUnit));
    }
}

} // namespace rigroute::drilling
