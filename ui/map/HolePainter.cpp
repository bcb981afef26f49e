#include "gis/Colours.h"
#include "map/MapPainter.h"
#include "widgets/Appearance.h"

#include <QPainter>

namespace rigroute {
namespace {

const QColor labelInk(25, 25, 25);

/// The parts of the picture that are taken, so that labels keep apart.
class Occupancy {
public:
    explicit Occupancy(QSizeF size)
        : m_bounds({}, (size / grain).toSize()), m_taken(std::max(0, m_bounds.width() * m_bounds.height()))
    {
    }

    bool isFree(const QRectF& rect) const
    {
        bool isFree = m_bounds.contains(cells(rect));
        forEachCell(rect, [&](int cell) { isFree = isFree && !m_taken[cell]; });
        return isFree;
    }

    void take(const QRectF& rect)
    {
        forEachCell(rect, [this](int cell) { m_taken[cell] = true; });
    }

private:
    static constexpr double grain = 3;

    static QRect cells(const QRectF& rect)
    {
        return QRectF(rect.topLeft() / grain, rect.size() / grain).toRect();
    }

    template <class Visit>
    void forEachCell(const QRectF& rect, Visit visit) const
    {
        const QRect area = cells(rect) & m_bounds;
        for (int y = area.top(); y <= area.bottom(); ++y) {
            for (int x = area.left(); x <= area.right(); ++x) {
                visit(y * m_bounds.width() + x);
            }
        }
    }

    QRect m_bounds;
    std::vector<bool> m_taken;
};

QRectF squareAround(QPointF centre, double radius)
{
    return {centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius};
}

class HolePainter {
public:
    using Hole = MapScene::Hole;

    HolePainter(QPainter& painter, const MapScene& scene, const Viewport& view)
        : m_painter(painter), m_scene(scene), m_view(view), m_taken(view.size)
    {
        for (const Hole& hole : scene.holes) {
            if (view.rect().contains(view.toScreen(hole.at))) {
                m_visible.push_back(&hole);
            }
        }
        // Numbers and names are for a view in which they can be read.
        m_hasRoom = static_cast<double>(m_visible.size()) * 2500 < view.size.width() * view.size.height();
    }

    void paint()
    {
        setFont(true);
        if (m_scene.depot) {
            m_taken.take(squareAround(m_view.toScreen(*m_scene.depot), 9));
        }
        paintMarkers();
        for (const Point yard : m_scene.yards) {
            symbols::drawDepot(m_painter, m_view.toScreen(yard), 0.7);
            m_taken.take(squareAround(m_view.toScreen(yard), 7));
        }
        if (m_scene.depot) {
            symbols::drawDepot(m_painter, m_view.toScreen(*m_scene.depot));
        }
        for (const auto& [route, at] : m_scene.vehicles) {
            paintVehicle(route, m_view.toScreen(at));
        }
        for (const auto& [name, at] : m_scene.dozers) {
            symbols::drawDozer(m_painter, m_view.toScreen(at));
            m_taken.take(squareAround(m_view.toScreen(at), 10));
            paintLabel(name, m_view.toScreen(at), 15);
        }
        if (m_scene.depot) {
            paintLabel(tr("Depot"), m_view.toScreen(*m_scene.depot), 11);
        }
        setFont(false);
        std::ranges::stable_partition(m_visible, &Hole::isSelected);
        for (const Hole* hole : m_visible) {
            if ((m_hasRoom && m_scene.layers.has(MapLayer::Labels) && !isDimmed(*hole)) || hole->hasProblem ||
                hole->isSelected) {
                paintLabel(hole->id, m_view.toScreen(hole->at), isPlanned(*hole) ? 11 : 8,
                           hole->isLeftOut ? QColor(110, 110, 110) : labelInk);
            }
        }
        paintClosureNames();
    }

private:
    void setFont(bool isBold)
    {
        QFont font = m_painter.font();
        font.setPixelSize(10);
        font.setBold(isBold);
        m_painter.setFont(font);
    }

    bool isPlanned(const Hole& hole) const
    {
        return hole.route != MapScene::noRoute && hole.status == Status::Planned && !m_scene.isFaded &&
               m_scene.layers.has(MapLayer::RouteColours);
    }
    bool isDimmed(const Hole& hole) const
    {
        return m_scene.selectedRoute != MapScene::noRoute && hole.route != m_scene.selectedRoute;
    }

    /// At the top of each area, where its holes are least likely to be.
    void paintClosureNames()
    {
        for (const Closure& closure : m_scene.closures) {
            for (const Area& area : closure.areas) {
                if (!closure.name.isEmpty() && !area.rings.empty() &&
                    m_scene.layers.has(MapLayer::Constraints)) {
                    const Box box = Box::around(area.rings.front());
                    paintLabel(closure.name, m_view.toScreen({box.centre().x, box.high.y}), 2,
                               symbols::closedEdge().color());
                }
            }
        }
    }

    void paintMarkers()
    {
        // The squares of a crowd are far quicker to fill on whole pixels.
        m_painter.setRenderHint(QPainter::Antialiasing, m_hasRoom || !m_view.isDraft);
        std::vector<const Hole*> numbered;
        for (const Hole* hole : m_visible) {
            const QPointF at = m_view.toScreen(hole->at);
            if (m_hasRoom && isPlanned(*hole) && !hole->isAhead && !isDimmed(*hole) &&
                m_taken.isFree(squareAround(at, 6))) {
                numbered.push_back(hole);
                m_taken.take(squareAround(at, 8));
            } else {
                paintMarker(*hole, m_hasRoom ? 4 : 2.5);
                m_taken.take(squareAround(at, 3));
            }
        }
        m_painter.setRenderHint(QPainter::Antialiasing);
        for (const Hole* hole : numbered) {
            paintMarker(*hole, hole->sequence < 100 ? 8.5 : 11);
            m_painter.setPen(inkOn(routeColour(hole->route)));
            m_painter.drawText(squareAround(m_view.toScreen(hole->at), 14), Qt::AlignCenter,
                               hole->sequence > 0 ? QString::number(hole->sequence) : QString());
        }
    }

    void paintMarker(const Hole& hole, double radius)
    {
        const QPointF at = m_view.toScreen(hole.at);
        const QColor colour = isPlanned(hole) ? routeColour(hole.route) : QColor(45, 45, 45);
        if (hole.isSelected) {
            m_painter.setPen(QPen(Qt::black, 1));
            m_painter.setBrush(selectionColour);
            m_painter.drawEllipse(at, radius + 5.5, radius + 5.5);
        }
        if (hole.status == Status::Cancelled) {
            m_painter.setPen(QPen(QColor(60, 60, 60), 1.6));
            m_painter.drawLine(at - QPointF(radius, radius), at + QPointF(radius, radius));
            m_painter.drawLine(at - QPointF(radius, -radius), at + QPointF(radius, -radius));
        } else if (hole.isLeftOut) {
            symbols::drawLeftOut(m_painter, at, m_hasRoom ? radius : 1.8);
        } else if (!m_hasRoom) {
            // Thousands of squares are drawn in the time of a hundred circles.
            m_painter.fillRect(squareAround(at, 1.8), hole.status == Status::Done
                                                          ? QColor::fromRgb(doneRgb)
                                                          : shadeOf(colour, hole.isAhead));
        } else if (hole.status == Status::Done) {
            symbols::drawDone(m_painter, at, 6.5);
        } else {
            m_painter.setPen(QPen(hole.isAhead ? colour : Qt::white, 1.4));
            m_painter.setBrush(hole.isAhead ? Qt::white : colour);
            m_painter.drawEllipse(at, radius, radius);
        }
        if (hole.hasProblem) {
            m_painter.setPen(QPen(troubleColour, 2));
            m_painter.setBrush(Qt::NoBrush);
            m_painter.drawEllipse(at, radius + 3, radius + 3);
        }
    }

    /// That of a square in a crowd. Working one out takes longer than filling the square.
    const QColor& shadeOf(const QColor& colour, bool isAhead)
    {
        const auto [shade, isNew] = m_shades.try_emplace({colour.rgb(), isAhead});
        if (isNew) {
            shade->second = colour.darker(isAhead ? 70 : 125);
        }
        return shade->second;
    }

    /// A mast over the hole.
    void paintVehicle(int route, QPointF at)
    {
        m_painter.setPen(QPen(Qt::black, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        m_painter.setBrush(routeColour(route));
        m_painter.drawPolygon(QPolygonF({{-10, -6}, {-2, -32}, {2, -32}, {10, -6}}).translated(at));
        m_painter.drawPolyline(QPolygonF({{-10, -6}, {7, -15}, {-5, -23}, {2, -32}}).translated(at));
        m_taken.take(QRectF(-8, -32, 16, 26).translated(at));
        paintLabel(m_scene.routeNames.value(route), at - QPointF(0, 22), 12);
    }

    /// On the first side that is free, or not at all.
    void paintLabel(const QString& whole, QPointF at, double gap, const QColor& ink = labelInk)
    {
        const QString text = m_painter.fontMetrics().elidedText(whole, Qt::ElideMiddle, 130);
        const QSizeF size = m_painter.fontMetrics().size(Qt::TextSingleLine, text) + QSizeF(4, 0);
        for (const QPointF side : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, -1), QPointF(0, 1)}) {
            QRectF rect({}, size);
            rect.moveCenter(
                at + QPointF(side.x() * (gap + size.width() / 2), side.y() * (gap + size.height() / 2)));
            if (m_taken.isFree(rect)) {
                m_taken.take(rect);
                m_painter.setPen(Qt::NoPen);
                m_painter.setBrush(QColor(255, 255, 255, 165));
                m_painter.drawRoundedRect(rect, 3, 3);
                m_painter.setPen(ink);
                m_painter.drawText(rect, Qt::AlignCenter | Qt::TextSingleLine, text);
                return;
            }
        }
    }

    QPainter& m_painter;
    const MapScene& m_scene;
    const Viewport& m_view;
    Occupancy m_taken;
    std::vector<const Hole*> m_visible;
    std::map<std::pair<QRgb, bool>, QColor> m_shades;
    bool m_hasRoom;
};

} // namespace

void paintHoles(QPainter& painter, const MapScene& scene, const Viewport& view)
{
    HolePainter(painter, scene, view).paint();
}

} // namespace rigroute
