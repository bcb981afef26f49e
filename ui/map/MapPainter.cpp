#include "map/MapPainter.h"

#include "map/Hairlines.h"
#include "map/SteeringPainter.h"
#include "widgets/Appearance.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

#include <ranges>

namespace rigroute {
namespace {

using LineViews = std::vector<std::span<const Point>>;

class MapPainter {
public:
    MapPainter(QPainter& painter, const MapScene& scene, const Viewport& view)
        : m_painter(painter), m_scene(scene), m_view(view)
    {
        // A wide, rounded line takes thirty times as long to draw as a hairline, and in a crowd is only
        // clutter.
        constexpr int mostHolesWithWideLines = 220;
        const auto isInView = [&](const MapScene::Hole& hole) {
            return view.rect().contains(view.toScreen(hole.at));
        };
        m_isCrowded = view.isDraft || std::ranges::count_if(scene.holes, isInView) > mostHolesWithWideLines;
    }

    void paintBackdrop()
    {
        begin();
        paintGround();
        if (m_scene.ground && has(MapLayer::Constraints)) {
            paintConstraints(m_scene.ground->constraints);
        }
        m_painter.restore();
    }

    void paintOverBackdrop()
    {
        begin();
        if (has(MapLayer::Constraints)) {
            for (const Closure& closure : m_scene.closures) {
                paintAreas(closure.areas, symbols::closedEdge(), symbols::closed());
            }
        }
        paintEarthworks(m_painter, m_scene, m_view);
        stroke(m_scene.built, symbols::builtRoad());
        stroke(LineViews{m_scene.selectedLeg},
               {selectionColour, 13, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin}, false);
        paintRoutes();
        m_painter.setOpacity(1);
        if (has(MapLayer::HoleRoads)) {
            stroke(m_scene.holeRoads, symbols::holeRoad(), m_isCrowded || m_scene.holeRoads.size() > 600);
        }
        m_painter.setRenderHint(QPainter::Antialiasing);
        paintDesignMarks(m_painter, m_scene, m_view);
        paintSteering(m_painter, m_scene, m_view);
        paintHoles(m_painter, m_scene, m_view);
        m_painter.restore();
    }

private:
    void begin()
    {
        m_painter.save();
        m_painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform, !m_view.isDraft);
    }

    bool has(MapLayer layer) const { return m_scene.layers.has(layer); }

    /// Without the vertices that fall within a pixel or two of the one before.
    QPolygonF onScreen(std::span<const Point> line) const
    {
        QPolygonF points;
        const double least = (m_view.isDraft ? 4 : 2) * m_view.metresPerPixel;
        for (Point last{infinity, infinity}; const Point& vertex : line) {
            if (std::abs(vertex.x - last.x) + std::abs(vertex.y - last.y) >
                (&vertex == &line.back() ? least / 20 : least)) {
                points.append(m_view.toScreen(vertex));
                last = vertex;
            }
        }
        return points;
    }

    /// Calls `draw(points, count)` for each stretch of a line that may be in view.
    template <class Draw>
    void forEachStretch(std::span<const Point> line, Draw draw) const
    {
        const QRectF seen = m_view.rect().adjusted(-8, -8, 8, 8);
        const QPolygonF points = onScreen(line);
        const auto sides = [&](QPointF p) {
            return (p.x() < seen.left() ? 1U : 0U) | (p.x() > seen.right() ? 2U : 0U) |
                   (p.y() < seen.top() ? 4U : 0U) | (p.y() > seen.bottom() ? 8U : 0U);
        };
        for (int start = 0, end = 1; end <= points.size(); ++end) {
            if (end == points.size() || (sides(points[end - 1]) & sides(points[end])) != 0) {
                if (end - start > 1) {
                    draw(&points[start], end - start);
                }
                start = end;
            }
        }
    }

    /// The lines of those legs that may be in view, or else some stretches of them.
    LineViews linesOf(std::span<const MapScene::Legs> routes, MapScene::Stretches which = nullptr) const
    {
        const Box seen = Box::around(std::array{m_view.toMap({}), m_view.toMap(m_view.rect().bottomRight())})
                             .grown(8 * m_view.metresPerPixel);
        LineViews lines;
        for (const DrawnRoad& leg : routes | std::views::join) {
            if (!leg.bounds().clippedTo(seen).isEmpty()) {
                const std::span own = which ? std::span((leg.*which)()) : std::span(&leg.line(), 1);
                lines.insert(lines.end(), own.begin(), own.end());
            }
        }
        return lines;
    }

    void strokeStretches(MapScene::Stretches which, const QPen& pen)
    {
        stroke(linesOf(m_scene.routesInFocus(), which), pen);
    }

    void stroke(const auto& lines, const QPen& pen) { stroke(lines, pen, m_isCrowded); }

    void stroke(const auto& lines, const QPen& pen, bool isThin)
    {
        if (auto* picture = dynamic_cast<QImage*>(m_painter.device());
            isThin && m_view.isDraft && picture && picture->format() == QImage::Format_RGB32 &&
            m_painter.worldTransform().isIdentity()) {
            Hairlines hairlines(*picture, m_view, pen.color(), m_painter.opacity());
            std::ranges::for_each(lines, [&](std::span<const Point> line) { hairlines.draw(line); });
            return;
        }
        const bool isPaper = m_painter.paintEngine()->type() != QPaintEngine::Raster;
        const double thinWidth = isPaper ? std::max(0.4, pen.widthF() / 2.5) : 0;
        m_painter.setPen(isThin ? QPen(pen.color(), thinWidth) : pen);
        // Hairlines side by side stand in for a little width.
        const double pixel = 1 / m_painter.device()->devicePixelRatio();
        const int passes = isThin && !isPaper && !m_view.isDraft && pen.widthF() > 2 ? qRound(2 / pixel) : 1;
        for (const std::span<const Point> line : lines) {
            forEachStretch(line, [&](const QPointF* points, int count) {
                m_painter.drawPolyline(points, count);
                for (int pass = 1; pass < passes; ++pass) {
                    m_painter.drawPolyline(QPolygonF(QList(points, points + count))
                                               .translated(pass * pixel * 0.8, pass % 2 * pixel * 0.8));
                }
            });
        }
    }

    void paintGround()
    {
        m_painter.fillRect(m_view.rect(), QColor(0xe9, 0xeb, 0xed));
        const Overlays none;
        const Overlays& overlays = m_scene.overlays ? *m_scene.overlays : none;
        const auto drape = [this](const QImage& image) {
            if (!image.isNull()) {
                const Box bounds = m_scene.basemap->terrain.grid().bounds();
                m_painter.drawImage(
                    QRectF(m_view.toScreen(bounds.low), m_view.toScreen(bounds.high)).normalized(), image);
            }
        };
        if (m_scene.basemap && has(MapLayer::Hillshade)) {
            drape(m_scene.basemap->image);
        }
        if (!overlays.photo.isNull() && has(MapLayer::Photo)) {
            paintPhoto(overlays);
        }
        if (has(MapLayer::Slope)) {
            drape(overlays.slope);
        }
        if (has(MapLayer::Contours)) {
            paintContours(overlays);
        }
    }

    void paintPhoto(const Overlays& overlays)
    {
        const QPointF origin = m_view.toScreen(overlays.photoCorners[0]);
        const QPointF across = (m_view.toScreen(overlays.photoCorners[1]) - origin) / overlays.photo.width();
        const QPointF down = (m_view.toScreen(overlays.photoCorners[3]) - origin) / overlays.photo.height();
        m_painter.save();
        m_painter.setTransform({across.x(), across.y(), down.x(), down.y(), origin.x(), origin.y()}, true);
        m_painter.drawImage(0, 0, overlays.photo);
        m_painter.restore();
    }

    /// Every fifth is darker.
    void paintContours(const Overlays& overlays)
    {
        QPen pen = symbols::contour();
        pen.setWidthF(m_painter.paintEngine()->type() == QPaintEngine::Raster ? 0 : 0.4);
        for (const auto& [height, line] : overlays.contours) {
            QColor colour = symbols::contour().color();
            colour.setAlpha(std::lround(height / overlays.interval) % 5 == 0 ? 220 : colour.alpha());
            pen.setColor(colour);
            m_painter.setPen(pen);
            forEachStretch(
                line, [this](const QPointF* points, int count) { m_painter.drawPolyline(points, count); });
        }
    }

    void paintAreas(const std::vector<Area>& areas, const QPen& edge, const QBrush& fill)
    {
        m_painter.setPen(edge);
        m_painter.setBrush(fill);
        for (const Area& area : areas) {
            QPainterPath outline;
            for (const Line& ring : area.rings) {
                outline.addPolygon(onScreen(ring));
            }
            if (outline.controlPointRect().intersects(m_view.rect())) {
                m_painter.drawPath(outline);
            }
        }
    }

    void paintConstraints(const Constraints& constraints)
    {
        stroke(constraints.watercourses, symbols::watercourse());
        paintAreas(constraints.noGo, symbols::noGoEdge(), symbols::noGo());
        for (const Area& area : constraints.lease) {
            stroke(area.rings, symbols::lease(), false);
        }
        stroke(constraints.existingRoads, symbols::existingRoad());
    }

    template <class Paint>
    void forEachRoute(Paint paintRoute)
    {
        const int routes = static_cast<int>(m_scene.legs.size());
        for (int turn = 0; turn < routes; ++turn) {
            // The selected rig comes last, on top.
            const int route = (turn + 1 + m_scene.selectedRoute) % routes;
            // On a shared network the rigs drive side by side, or the last would hide the others.
            const bool hasLanes = m_scene.sharesRoads && has(MapLayer::RouteColours) && !m_isCrowded;
            const double lane = hasLanes ? std::min(2.0, 8.0 / routes) * (route - (routes - 1) / 2.0) : 0;
            m_painter.setOpacity(
                opacity() *
                (m_scene.selectedRoute == MapScene::noRoute || m_scene.selectedRoute == route ? 1 : 0.25));
            m_painter.translate(lane, lane * 0.8);
            paintRoute(route, m_scene.legs[route]);
            m_painter.translate(-lane, -lane * 0.8);
        }
        m_painter.setOpacity(opacity());
    }

    double opacity() const
    {
        return m_scene.isFaded || (has(MapLayer::HoleRoads) && !m_scene.holeRoads.empty()) ? 0.4 : 1;
    }

    void paintRoutes()
    {
        if (has(MapLayer::Roads)) {
            forEachRoute([&](int, const MapScene::Legs& legs) {
                if (!m_isCrowded && !showsBeds(m_scene, m_view)) {
                    stroke(linesOf({&legs, 1}),
                           {QColor(255, 255, 255, 210), 4.8, Qt::SolidLine, Qt::RoundCap, Qt::BevelJoin});
                }
            });
            if (!m_isCrowded) {
                strokeStretches(&DrawnRoad::steep, symbols::steep());
                strokeStretches(&DrawnRoad::verySteep, symbols::verySteep());
            }
        }
        if (has(MapLayer::Roads) || has(MapLayer::RouteColours)) {
            forEachRoute([&](int route, const MapScene::Legs& legs) {
                stroke(linesOf({&legs, 1}),
                       has(MapLayer::RouteColours) ? symbols::route(route) : symbols::newRoad());
            });
        }
        if (has(MapLayer::Roads) && m_isCrowded) {
            strokeStretches(&DrawnRoad::verySteep, symbols::verySteep());
        }
        if (has(MapLayer::RouteColours) && !m_isCrowded) {
            forEachRoute([&](int route, const MapScene::Legs& legs) {
                m_painter.setPen(QPen(Qt::white, 1));
                m_painter.setBrush(routeColour(route));
                for (const DrawnRoad& leg : legs) {
                    paintArrow(onScreen(leg.line()));
                }
            });
        }
    }

    /// A little before half-way, so that a road that is driven both ways shows both.
    void paintArrow(const QPolygonF& leg)
    {
        std::vector<double> chainage{0};
        for (qsizetype i = 1; i < leg.size(); ++i) {
            chainage.push_back(chainage.back() +
                               std::sqrt(QPointF::dotProduct(leg[i] - leg[i - 1], leg[i] - leg[i - 1])));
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
        if (m_view.rect().contains(chord.center())) {
            const QTransform place =
                QTransform::fromTranslate(chord.center().x(), chord.center().y()).rotate(-chord.angle());
            m_painter.drawPolygon(place.map(QPolygonF({{7, 0}, {-5, -5.5}, {-2.5, 0}, {-5, 5.5}})));
        }
    }

    QPainter& m_painter;
    const MapScene& m_scene;
    const Viewport& m_view;
    bool m_isCrowded;
};

} // namespace

void paintMap(QPainter& painter, const MapScene& scene, const Viewport& view)
{
    paintBackdrop(painter, scene, view);
    paintOverBackdrop(painter, scene, view);
}

void paintBackdrop(QPainter& painter, const MapScene& scene, const Viewport& view)
{
    MapPainter(painter, scene, view).paintBackdrop();
}

void paintOverBackdrop(QPainter& painter, const MapScene& scene, const Viewport& view)
{
    MapPainter(painter, scene, view).paintOverBackdrop();
}

} // namespace rigroute
