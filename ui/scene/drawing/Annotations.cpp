#include "scene/drawing/Annotations.h"

#include "map/MapPainter.h"
#include "map/SteeringPainter.h"
#include "scene/drawing/Sight.h"

#include <QPainter>

namespace rigroute {
namespace {

/// The map's own painter draws the markers, on a map on which each stands where the camera sees it.
void paintMarkers(QPainter& painter, const MapScene& scene, const Sight& sight, QSizeF size)
{
    const Viewport view{.size = size};
    MapScene seen{.holes = scene.holes,
                  .depot = scene.depot,
                  .yards = scene.yards,
                  .layers = scene.layers,
                  .units = scene.units,
                  .routeNames = scene.routeNames,
                  .vehicles = scene.vehicles,
                  .dozers = scene.dozers,
                  .isFaded = scene.isFaded,
                  .selectedRoute = scene.selectedRoute};
    const auto move = [&](Point& place) {
        constexpr QPointF outOfSight{-1000, -1000};
        place = view.toMap(sight.pixelOf(place).value_or(outOfSight));
    };
    std::ranges::for_each(seen.holes, move, &MapScene::Hole::at);
    std::ranges::for_each(seen.vehicles, move, &MapScene::Vehicle::at);
    std::ranges::for_each(seen.dozers, move, &MapScene::Dozer::at);
    std::ranges::for_each(seen.yards, move);
    if (seen.depot) {
        move(*seen.depot);
    }
    paintHoles(painter, seen, view);
}

void paintDesignMarks(QPainter& painter, const MapScene& scene, const Sight& sight)
{
    if (!scene.design || !scene.layers.has(MapLayer::Earthworks) || scene.isFaded) {
        return;
    }
    const auto mark = [&](Point place, void (*draw)(QPainter&, QPointF)) {
        if (const std::optional<QPointF> pixel = sight.pixelOf(place)) {
            draw(painter, *pixel);
        }
    };
    for (const StreamCrossing& crossing : scene.design->crossings) {
        if (!scene.unbuilt.contains(crossing.piece)) {
            mark(crossing.point.at, symbols::drawCrossing);
        }
    }
    for (const Point place : scene.deepPlaces) {
        mark(place, symbols::drawDeep);
    }
    for (const Waypoint& waypoint : scene.steering.waypoints) {
        mark(waypoint.at, symbols::drawWaypoint);
    }
    for (const Breach& breach : scene.design->breaches) {
        mark(breach.at, symbols::drawUnmet);
    }
}

void paintCompass(QPainter& painter, const Camera& camera)
{
    const QColor ink(30, 30, 30);
    const QRectF dial(10, 10, 42, 42);
    const QString text =
        camera.exaggeration == 1 ? QString() : fill(tr("Heights\n× %1"), editText(camera.exaggeration));
    const QRectF card =
        dial.adjusted(0, 0, text.isEmpty() ? 0 : painter.fontMetrics().size(0, text).width() + 8, 0);
    paintCard(painter, card);
    painter.setPen(ink);
    painter.drawText(card.adjusted(dial.width(), 0, 0, 0), Qt::AlignVCenter, text);

    const QTransform north =
        QTransform::fromTranslate(dial.center().x(), dial.center().y()).rotate(-camera.bearing);
    painter.setBrush(ink);
    painter.drawPolygon(north.map(QPolygonF({{0, -6}, {4.5, 13}, {0, 9}, {-4.5, 13}})));
    painter.drawText(QRectF(-8, -8, 16, 16).translated(north.map(QPointF(0, -13))), Qt::AlignCenter, tr("N"));
}

} // namespace

void paintAnnotations(QPainter& painter, const Relief& relief, const Camera& camera, bool hasLegend)
{
    const Sight sight(relief, camera);
    painter.setRenderHint(QPainter::Antialiasing);
    // From further off they would hide the holes.
    constexpr double mostMetresPerPixel = 3;
    if (camera.range < mostMetresPerPixel * camera.focalLength()) {
        paintDesignMarks(painter, relief.scene(), sight);
    }
    paintMarkers(painter, relief.scene(), sight, camera.size);

    QFont font = painter.font();
    font.setPixelSize(11);
    font.setBold(false);
    painter.setFont(font);
    if (hasLegend) {
        paintLegend(painter, relief.scene(), camera.size);
    }
    paintCompass(painter, camera);
}

} // namespace rigroute
