#include "scene/drawing/Camera.h"

#include <QtMath>

namespace rigroute {
namespace {

constexpr double fieldOfView = 35; // Degrees from the top of the picture to the bottom.
constexpr double leastRange = 20;
constexpr double mostRange = 1e6;

QVector3D vectorOf(Point level, double up)
{
    return {static_cast<float>(level.x), static_cast<float>(level.y), static_cast<float>(up)};
}

/// The eye's own directions, each of length 1.
struct Axes {
    QVector3D right;
    QVector3D up;
    QVector3D ahead;
};

Axes axesOf(const Camera& camera)
{
    const Point heading = directionOf(qDegreesToRadians(90 - camera.bearing));
    const Point slope = directionOf(qDegreesToRadians(camera.plunge));
    return {vectorOf(leftOf(heading) * -1, 0), vectorOf(heading * slope.y, slope.x),
            vectorOf(heading * slope.x, -slope.y)};
}

/// The step in the plane of the picture that spans `pixels` at a distance of `depth`.
QVector3D stepOf(const Camera& camera, QPointF pixels, double depth)
{
    const Axes axes = axesOf(camera);
    const QVector2D step(pixels * depth / camera.focalLength());
    return axes.right * step.x() - axes.up * step.y();
}

QPointF centreOf(QSizeF size)
{
    return {size.width() / 2, size.height() / 2};
}

} // namespace

QVector3D Camera::toSpace(const RoadPoint& point) const
{
    return vectorOf(point.at - target.at, (point.z - target.z) * exaggeration);
}

RoadPoint Camera::fromSpace(QVector3D place) const
{
    return {target.at + Point{place.x(), place.y()}, target.z + place.z() / exaggeration};
}

QVector3D Camera::eye() const
{
    return axesOf(*this).ahead * static_cast<float>(-range);
}

QMatrix4x4 Camera::view() const
{
    QMatrix4x4 matrix;
    matrix.lookAt(eye(), {}, axesOf(*this).up);
    return matrix;
}

QMatrix4x4 Camera::projection(double depth) const
{
    QMatrix4x4 matrix;
    matrix.perspective(fieldOfView, static_cast<float>(size.width() / size.height()),
                       static_cast<float>(range / 20), static_cast<float>(range + depth));
    return matrix;
}

double Camera::focalLength() const
{
    return size.height() / 2 / std::tan(qDegreesToRadians(fieldOfView / 2));
}

std::optional<QPointF> Camera::toScreen(const RoadPoint& point) const
{
    const Axes axes = axesOf(*this);
    const QVector3D place = toSpace(point);
    const double depth = range + QVector3D::dotProduct(place, axes.ahead);
    if (!(depth > 0)) {
        return std::nullopt;
    }
    const QPointF across(QVector3D::dotProduct(place, axes.right), -QVector3D::dotProduct(place, axes.up));
    return centreOf(size) + across * focalLength() / depth;
}

RoadPoint Camera::alongRay(QPointF pixel, double metres) const
{
    const QVector3D ray = axesOf(*this).ahead + stepOf(*this, pixel - centreOf(size), 1);
    return fromSpace(eye() + ray.normalized() * static_cast<float>(metres));
}

void Camera::orbit(QPointF drag)
{
    constexpr double degreesPerPixel = 0.3;
    bearing = std::remainder(bearing + drag.x() * degreesPerPixel, 360);
    plunge = std::clamp(plunge + drag.y() * degreesPerPixel, -90.0, 90.0);
}

void Camera::pan(QPointF drag)
{
    target = fromSpace(-stepOf(*this, drag, range));
}

void Camera::zoom(double factor, const RoadPoint& anchor)
{
    const double shrink = std::clamp(range / factor, std::min(range, leastRange), mostRange) / range;
    target = {between(anchor.at, target.at, shrink), std::lerp(anchor.z, target.z, shrink)};
    range *= shrink;
}

void Camera::fit(std::span<const RoadPoint> points)
{
    if (points.empty()) {
        return;
    }
    // Room for the compass and the buttons at the sides, for labels above, and for the legend below.
    constexpr QPointF margins(64, 34);
    constexpr double legend = 30;
    constexpr double leastFitted = 120;
    const Axes axes = axesOf(*this);
    target = points.front();

    // Each edge of the picture is a plane through the eye. Two opposite planes, pushed against the points,
    // give the eye's place across them and how far back it must be.
    const auto press = [&](QVector3D across, double lowPixels, double highPixels) {
        const double lowSlope = std::max(1.0, lowPixels) / focalLength();
        const double highSlope = std::max(1.0, highPixels) / focalLength();
        double low = infinity;
        double high = -infinity;
        for (const RoadPoint& point : points) {
            const double side = QVector3D::dotProduct(toSpace(point), across);
            const double depth = QVector3D::dotProduct(toSpace(point), axes.ahead);
            low = std::min(low, side + lowSlope * depth);
            high = std::max(high, side - highSlope * depth);
        }
        const double back = (high - low) / (lowSlope + highSlope);
        return std::pair{low + lowSlope * back, back};
    };
    const QPointF half = centreOf(size) - margins;
    const auto [right, backForWidth] = press(axes.right, half.x(), half.x());
    const auto [up, backForHeight] = press(axes.up, half.y() - legend, half.y());

    double depth = 0;
    for (const RoadPoint& point : points) {
        depth += QVector3D::dotProduct(toSpace(point), axes.ahead) / static_cast<double>(points.size());
    }
    range = std::clamp(depth + std::max(backForWidth, backForHeight), leastFitted, mostRange);
    target = fromSpace(axes.right * static_cast<float>(right) + axes.up * static_cast<float>(up) +
                       axes.ahead * static_cast<float>(depth));
}

} // namespace rigroute
