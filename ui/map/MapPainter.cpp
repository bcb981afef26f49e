#include "MapPainter.h"

#include "Look.h"

#include <QPainter>
#include <QPainterPath>

namespace rigroute {

namespace symbols {

QPen route(int rig)
{
    return {rigColour(rig), 2.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QPen steep()
{
    return {troubleColour, 5.2, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin};
}

QPen verySteep()
{
    return {troubleColour, 9, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QPen existingRoad()
{
    return {QColor(70, 60, 50, 190), 5.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QPen watercourse()
{
    return {QColor(40, 130, 220), 1.5};
}

QPen noGoEdge()
{
    return {QColor(150, 20, 20), 1.2};
}

QBrush noGo()
{
    return {QColor(150, 20, 20, 150), Qt::BDiagPattern};
}

void drawDepot(QPainter& painter, QPointF at)
{
    painter.setPen(QPen(Qt::white, 2));
    painter.setBrush(QColor(25, 25, 25));
    painter.drawPolygon(QPolygonF({{-8, 8}, {-8, -2}, {0, -10}, {8, -2}, {8, 8}}).translated(at));
}

} // namespace symbols

namespace {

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

class MapPainter {
public:
    MapPainter(QPainter& painter, const MapScene& scene, const Viewport& view)
        : m_painter(painter), m_scene(scene), m_view(view), m_taken(view.size)
    {
    }

    void paint()
    {
        m_painter.save();
        m_painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        m_painter.fillRect(m_view.rect(), QColor(0xe9, 0xeb, 0xed));
        if (m_scene.backdrop && !m_scene.backdrop->image.isNull()) {
            const Box bounds = m_scene.backdrop->terrain.grid().bounds();
            m_painter.drawImage(
                QRectF(m_view.toScreen(bounds.low), m_view.toScreen(bounds.high)).normalized(),
                m_scene.backdrop->image);
        }
        if (m_scene.ground) {
            paintConstraints(m_scene.ground->constraints);
        }
        m_painter.setOpacity(m_scene.isFaded ? 0.35 : 1);
        paintRoutes();
        m_painter.setOpacity(1);
        paintHoles();
        m_painter.restore();
    }

private:
    /// Without the vertices that fall within a pixel or two of the one before. Empty if it is out of sight.
    QPolygonF onScreen(const Line& line) const
    {
        QPolygonF points;
        for (const Point& vertex : line) {
            const QPointF point = m_view.toScreen(vertex);
            if (points.isEmpty() || &vertex == &line.back() ||
                (point - points.last()).manhattanLength() > 2) {
                points.append(point);
            }
        }
        return points.boundingRect().adjusted(-8, -8, 8, 8).intersects(m_view.rect()) ? points : QPolygonF();
    }

    void stroke(const std::vector<Line>& lines, const QPen& pen)
    {
        m_painter.setPen(pen);
        for (const Line& line : lines) {
            m_painter.drawPolyline(onScreen(line));
        }
    }

    void paintConstraints(const Constraints& constraints)
    {
        stroke(constraints.watercourses, symbols::watercourse());
        m_painter.setPen(symbols::noGoEdge());
        m_painter.setBrush(symbols::noGo());
        for (const Area& area : constraints.noGo) {
            QPainterPath outline;
            for (const Line& ring : area.rings) {
                outline.addPolygon(onScreen(ring));
            }
            m_painter.drawPath(outline);
        }
        stroke(constraints.existingRoads, symbols::existingRoad());
    }

    void paintRoutes()
    {
        constexpr std::size_t mostHolesWithCasing = 600;
        const int rigs = static_cast<int>(m_scene.legs.size());
        const auto forEachRig = [&](const auto& paintRig) {
            for (int rig = 0; rig < rigs; ++rig) {
                // On a shared network the rigs drive side by side, or the last would hide the others.
                const double lane =
                    m_scene.sharesRoads ? std::min(2.0, 8.0 / rigs) * (rig - (rigs - 1) / 2.0) : 0;
                m_painter.translate(lane, lane * 0.8);
                paintRig(rig, m_scene.legs[rig]);
                m_painter.translate(-lane, -lane * 0.8);
            }
        };
        if (m_scene.holes.size() <= mostHolesWithCasing) {
            forEachRig([&](int, const auto& legs) {
                stroke(legs, {QColor(255, 255, 255, 210), 4.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin});
            });
        }
        stroke(m_scene.steep, symbols::steep());
        stroke(m_scene.verySteep, symbols::verySteep());
        forEachRig([&](int rig, const auto& legs) { stroke(legs, symbols::route(rig)); });
        forEachRig([&](int rig, const auto& legs) {
            m_painter.setPen(QPen(Qt::white, 1));
            m_painter.setBrush(rigColour(rig));
            for (const Line& leg : legs) {
                paintArrow(onScreen(leg));
            }
        });
    }

    /// A little before half-way, so that a road that is driven both ways shows both.
    void paintArrow(const QPolygonF& leg)
    {
        std::vector<double> chainage{0};
        for (qsizetype i = 1; i < leg.size(); ++i) {
            chainage.push_back(chainage.back() + QLineF(leg[i - 1], leg[i]).length());
        }
        constexpr double shortestLeg = 44;
        if (chainage.back() < shortestLeg) {
            return;
        }
        const auto pointAt = [&](double along) {
            const auto i = std::ranges::upper_bound(chainage, along) - chainage.begin();
            return QLineF(leg[i - 1], leg[i])
                .pointAt((along - chainage[i - 1]) / (chainage[i] - chainage[i - 1]));
        };
        const QLineF chord(pointAt(0.44 * chainage.back() - 5), pointAt(0.44 * chainage.back() + 5));
        const QTransform place =
            QTransform::fromTranslate(chord.center().x(), chord.center().y()).rotate(-chord.angle());
        m_painter.drawPolygon(place.map(QPolygonF({{7, 0}, {-5, -5.5}, {-2.5, 0}, {-5, 5.5}})));
    }

    void paintHoles()
    {
        QFont font = m_painter.font();
        font.setPixelSize(10);
        font.setBold(true);
        m_painter.setFont(font);
        if (m_scene.depot) {
            m_taken.take(squareAround(m_view.toScreen(*m_scene.depot), 9));
        }
        std::vector<const MapScene::Hole*> visible;
        for (const MapScene::Hole& hole : m_scene.holes) {
            if (m_view.rect().contains(m_view.toScreen(hole.at))) {
                visible.push_back(&hole);
            }
        }
        // Numbers and names are for a view in which they can be read.
        const bool hasRoom =
            static_cast<double>(visible.size()) * 2500 < m_view.size.width() * m_view.size.height();
        std::vector<const MapScene::Hole*> numbered;
        for (const MapScene::Hole* hole : visible) {
            const QPointF at = m_view.toScreen(hole->at);
            if (hasRoom && hole->rig != MapScene::noRig && !m_scene.isFaded &&
                m_taken.isFree(squareAround(at, 6))) {
                numbered.push_back(hole);
                m_taken.take(squareAround(at, 8));
            } else {
                paintMarker(*hole, hasRoom ? 4 : 2.5);
                m_taken.take(squareAround(at, 3));
            }
        }
        for (const MapScene::Hole* hole : numbered) {
            paintMarker(*hole, hole->sequence < 100 ? 8.5 : 11);
            m_painter.setPen(qGray(rigColour(hole->rig).rgb()) > 145 ? Qt::black : Qt::white);
            m_painter.drawText(squareAround(m_view.toScreen(hole->at), 14), Qt::AlignCenter,
                               QString::number(hole->sequence));
        }
        if (m_scene.depot) {
            symbols::drawDepot(m_painter, m_view.toScreen(*m_scene.depot));
            paintLabel(tr("Depot"), m_view.toScreen(*m_scene.depot), 11);
        }
        font.setBold(false);
        m_painter.setFont(font);
        for (const MapScene::Hole* hole : visible) {
            if (hasRoom || hole->hasProblem) {
                paintLabel(hole->id, m_view.toScreen(hole->at), hole->rig == MapScene::noRig ? 7 : 11);
            }
        }
    }

    void paintMarker(const MapScene::Hole& hole, double radius)
    {
        const bool isPlanned = hole.rig != MapScene::noRig && !m_scene.isFaded;
        m_painter.setPen(QPen(Qt::white, radius > 3 ? 1.4 : 0.8));
        m_painter.setBrush(isPlanned ? rigColour(hole.rig) : QColor(45, 45, 45));
        m_painter.drawEllipse(m_view.toScreen(hole.at), radius, radius);
        if (hole.hasProblem) {
            m_painter.setPen(QPen(troubleColour, 2));
            m_painter.setBrush(Qt::NoBrush);
            m_painter.drawEllipse(m_view.toScreen(hole.at), radius + 3, radius + 3);
        }
    }

    /// On the first side that is free, or not at all.
    void paintLabel(const QString& whole, QPointF at, double gap)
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
                m_painter.setBrush(QColor(255, 255, 255, 150));
                m_painter.drawRoundedRect(rect, 3, 3);
                m_painter.setPen(QColor(25, 25, 25));
                m_painter.drawText(rect, Qt::AlignCenter | Qt::TextSingleLine, text);
                return;
            }
        }
    }

    QPainter& m_painter;
    const MapScene& m_scene;
    const Viewport& m_view;
    Occupancy m_taken;
};

} // namespace

void paintMap(QPainter& painter, const MapScene& scene, const Viewport& view)
{
    MapPainter(painter, scene, view).paint();
}

} // namespace rigroute
