#include "map/CoordinateGrid.h"

#include "widgets/Formatting.h"

#include <QPainter>

namespace rigroute {
namespace {

constexpr double widestSpacing = 210; // Pixels. The narrowest is two fifths of it, which still holds a label.
constexpr int pieces = 8;
const QColor ink(50, 50, 50);

double along(Point point, int axis)
{
    return axis == 0 ? point.x : point.y;
}

std::optional<QPointF> crossing(const QPolygonF& line, const QLineF& edge)
{
    for (qsizetype end = 1; end < line.size(); ++end) {
        if (QPointF at; edge.intersects({line[end - 1], line[end]}, &at) == QLineF::BoundedIntersection) {
            return at;
        }
    }
    return {};
}

} // namespace

CoordinateGrid::CoordinateGrid(const MapCoordinates& coordinates, const Viewport& view)
    : m_frame(view.rect()), m_system(coordinates.name())
{
    const Point centre = coordinates.link().fromMap(view.centre);
    const auto fromCentre = [&](QPointF pixel) {
        const Point offset = coordinates.link().fromMap(view.toMap(pixel)) - centre;
        // A view may straddle the date line.
        return coordinates.isGeographic() ? Point{std::remainder(offset.x, 360), offset.y} : offset;
    };
    const QRectF beyond = m_frame.adjusted(-20, -20, 20, 20);
    const Line corners{fromCentre(beyond.topLeft()), fromCentre(beyond.topRight()),
                       fromCentre(beyond.bottomLeft()), fromCentre(beyond.bottomRight())};
    if (!std::ranges::all_of(corners, &Point::isFinite)) {
        return;
    }
    const Box box = Box::around(corners);
    const Point low = centre + box.low;
    const Point high = centre + box.high;
    const Point right = fromCentre(m_frame.center() + QPointF(widestSpacing, 0));
    const Point down = fromCentre(m_frame.center() + QPointF(0, widestSpacing));
    m_uprightAxis = std::abs(right.x) >= std::abs(down.x) ? 0 : 1;

    for (const int axis : {0, 1}) {
        // A degree is shorter from east to west, but a grid's squares are square.
        const int ruling = coordinates.isGeographic() ? axis : 0;
        const double step = roundStep(std::hypot(along(right, ruling), along(down, ruling)));
        const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
        for (auto index = std::llround(std::ceil(along(low, axis) / step));
             static_cast<double>(index) * step <= along(high, axis); ++index) {
            const double value = static_cast<double>(index) * step;
            GridLine line{axis, coordinates.label(axis, value, decimals)};
            for (int piece = 0; piece <= pieces; ++piece) {
                Point at = between(low, high, 1.0 * piece / pieces);
                (axis == 0 ? at.x : at.y) = value;
                line.points.append(view.toScreen(coordinates.link().toMap(at)));
            }
            m_lines.push_back(line);
        }
    }
}

void CoordinateGrid::paintLines(QPainter& painter) const
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QColor(0, 0, 0, 80), 0.6));
    for (const GridLine& line : m_lines) {
        painter.drawPolyline(line.points);
    }
    painter.restore();
}

void CoordinateGrid::paintLabels(QPainter& painter) const
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QFont font = painter.font();
    font.setPixelSize(9);
    font.setBold(false);
    painter.setFont(font);
    painter.setPen(QPen(ink, 0.8));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(m_frame);
    paintEdge(painter, {m_frame.topLeft(), m_frame.topRight()}, -1);
    paintEdge(painter, {m_frame.bottomLeft(), m_frame.bottomRight()}, 1);
    paintEdge(painter, {m_frame.bottomLeft(), m_frame.topLeft()}, -1);
    paintEdge(painter, {m_frame.bottomRight(), m_frame.topRight()}, 1);
    painter.drawText(QRectF(0, m_frame.bottom(), m_frame.width(), margins.bottom() - 1), Qt::AlignBottom,
                     painter.fontMetrics().elidedText(fill(tr("Grid: %1"), m_system), Qt::ElideMiddle,
                                                      qRound(m_frame.width())));
    painter.restore();
}

/// Those are the top and the bottom for a line that runs more up the page than across it, and else the sides.
bool CoordinateGrid::crossesItsOwnEdges(const GridLine& line) const
{
    const bool isUpright = line.axis == m_uprightAxis;
    return crossing(line.points,
                    {m_frame.topLeft(), isUpright ? m_frame.topRight() : m_frame.bottomLeft()}) ||
           crossing(line.points,
                    {m_frame.bottomRight(), isUpright ? m_frame.bottomLeft() : m_frame.topRight()});
}

/// Labels read along the edge. `outwards` is 1 where they hang under it, and -1 where they stand on it.
void CoordinateGrid::paintEdge(QPainter& painter, const QLineF& edge, double outwards) const
{
    constexpr double tick = 3;
    constexpr double height = 12;
    painter.save();
    painter.translate(edge.p1());
    painter.rotate(-edge.angle());
    std::vector<QRectF> taken;
    const auto label = [&](const GridLine& line) {
        const std::optional<QPointF> at = crossing(line.points, edge);
        if (!at) {
            return;
        }
        const double place = QLineF(edge.p1(), *at).length();
        QRectF box(0, 0, painter.fontMetrics().horizontalAdvance(line.label) + 4, height);
        box.moveCenter({place, outwards * (tick + height / 2)});
        if (box.left() >= 0 && box.right() <= edge.length() &&
            std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); })) {
            painter.drawLine(QLineF(place, 0, place, outwards * tick));
            painter.drawText(taken.emplace_back(box), Qt::AlignCenter, line.label);
        }
    };
    // A turned line may miss its own edges. It has no other place for its label, and so comes first.
    for (const GridLine& line : m_lines) {
        if (!crossesItsOwnEdges(line)) {
            label(line);
        }
    }
    for (const GridLine& line : m_lines) {
        if ((line.axis == m_uprightAxis) == (edge.dy() == 0)) {
            label(line);
        }
    }
    painter.restore();
}

} // namespace rigroute
