#include "scene/drawing/Sight.h"

#include <QtMath>

namespace rigroute {
namespace {

Point pointOf(QPointF pixel)
{
    return {pixel.x(), pixel.y()};
}

Camera fitted(Camera camera, const Relief& relief, std::vector<RoadPoint> points)
{
    std::erase_if(points, [&](const RoadPoint& point) {
        return std::isnan(point.z) || !relief.bounds().contains(point.at);
    });
    camera.fit(points);
    return camera;
}

} // namespace

std::optional<QPointF> Sight::pixelOf(Point place) const
{
    const RoadPoint point = m_relief.onGround(place);
    const std::optional<QPointF> pixel = m_camera.toScreen(point);
    if (!pixel || !QRectF({}, m_camera.size).contains(*pixel)) {
        return std::nullopt;
    }
    // The line of sight stops short of the ground that it is aimed at.
    constexpr float share = 0.97F;
    const QVector3D eye = m_camera.eye();
    const RoadPoint end = m_camera.fromSpace(eye + (m_camera.toSpace(point) - eye) * share);
    return m_relief.firstHit(m_camera.fromSpace(eye), end, 40) ? std::nullopt : pixel;
}

std::optional<RoadPoint> Sight::groundAt(QPointF pixel) const
{
    // In stretches that grow with the distance, so that each step is a few pixels long.
    const double furthest = 2 * (m_camera.range + distance(m_relief.bounds().low, m_relief.bounds().high));
    for (double from = m_camera.range / 20; from < furthest && std::isfinite(furthest); from *= 2) {
        if (const std::optional<RoadPoint> hit =
                m_relief.firstHit(m_camera.alongRay(pixel, from), m_camera.alongRay(pixel, 2 * from), 300)) {
            return hit;
        }
    }
    return std::nullopt;
}

const MapScene::Hole* Sight::holeAt(QPointF pixel) const
{
    constexpr double markerReach = 9;
    constexpr double traceReach = 3;
    const Point mouse = pointOf(pixel);
    const MapScene::Hole* found = nullptr;
    double least = markerReach + traceReach;
    for (const MapScene::Hole& hole : m_relief.scene().holes) {
        const std::optional<QPointF> collar = m_camera.toScreen(m_relief.onGround(hole.at));
        const std::optional<QPointF> toe = m_camera.toScreen(m_relief.toeOf(hole.trace));
        if (!collar) {
            continue;
        }
        const Point top = pointOf(*collar);
        double gap = distance(mouse, top);
        if (gap > markerReach || !pixelOf(hole.at)) {
            // Any marker comes before any trace.
            const Point end = pointOf(toe.value_or(*collar));
            gap = m_relief.scene().layers.has(MapLayer::Traces)
                      ? markerReach + distance(mouse, between(top, end, nearestShare(top, end, mouse)))
                      : infinity;
        }
        if (gap < least) {
            least = gap;
            found = &hole;
        }
    }
    return found;
}

Selection Sight::selectionAt(QPointF pixel) const
{
    if (const MapScene::Hole* hole = holeAt(pixel)) {
        return {{hole->id}};
    }
    const std::optional<RoadPoint> ground = groundAt(pixel);
    if (!ground) {
        return {};
    }
    const double metresPerPixel =
        m_camera.eye().distanceToPoint(m_camera.toSpace(*ground)) / m_camera.focalLength();
    return m_relief.scene().selectionAt(ground->at, 3 + 8 * metresPerPixel);
}

Camera showingAll(Camera camera, const Relief& relief)
{
    const MapScene& scene = relief.scene();
    std::vector<RoadPoint> points;
    for (const MapScene::Hole& hole : scene.holes) {
        points.push_back(relief.onGround(hole.at));
        if (scene.layers.has(MapLayer::Traces) && hole.trace.drop > 0) {
            points.push_back(relief.toeOf(hole.trace));
        }
    }
    if (points.empty()) {
        return showing(camera, relief, relief.bounds());
    }
    if (scene.depot) {
        points.push_back(relief.onGround(*scene.depot));
    }
    for (const MapScene::Legs& legs : scene.legs) {
        for (const DrawnRoad& leg : legs) {
            for (std::size_t vertex = 0; vertex < leg.line().size(); vertex += 8) {
                points.push_back(relief.onGround(leg.line()[vertex]));
            }
        }
    }
    return fitted(camera, relief, std::move(points));
}

Camera facing(Camera camera, const Relief& relief, const Box& area)
{
    constexpr double widest = 400;
    const double reach = std::max(area.width(), area.height()) / 4;
    const auto rise = [&](Point axis) {
        return relief.naturalAt(area.centre() + axis * reach) -
               relief.naturalAt(area.centre() - axis * reach);
    };
    if (const Point uphill{rise({1, 0}), rise({0, 1})}; 4 * reach < widest && uphill.length() > reach / 10) {
        camera.bearing = qRadiansToDegrees(std::atan2(uphill.x, uphill.y));
        camera.plunge = Camera().plunge;
    }
    return camera;
}

Camera showing(Camera camera, const Relief& relief, const Box& area)
{
    constexpr int steps = 8;
    std::vector<RoadPoint> points;
    for (int row = 0; row <= steps && !area.isEmpty(); ++row) {
        for (int column = 0; column <= steps; ++column) {
            points.push_back(relief.onGround(area.low + Point{area.width() * column, area.height() * row} *
                                                            (1.0 / steps)));
        }
    }
    return fitted(camera, relief, std::move(points));
}

} // namespace rigroute
