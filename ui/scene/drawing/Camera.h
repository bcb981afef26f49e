#pragma once

#include "roads/Road.h"

#include <QMatrix4x4>
#include <QSizeF>

#include <optional>

namespace rigroute {

/// Looks at a target from some way off. Its *space* is in metres east, north and up from the target, with
/// heights exaggerated, so that single precision is enough on any map.
struct Camera {
    RoadPoint target;
    double bearing = 0;  ///< In which it looks, in degrees clockwise from north.
    double plunge = 35;  ///< Degrees down from level. Below zero it looks up from under the ground.
    double range = 1000; ///< From the eye to the target.
    double exaggeration = 1;
    QSizeF size{1, 1}; ///< Of the picture.

    bool operator==(const Camera&) const = default;

    QVector3D toSpace(const RoadPoint& point) const;
    RoadPoint fromSpace(QVector3D place) const;
    QVector3D eye() const;
    /// From its space to that of the eye, which looks along minus z.
    QMatrix4x4 view() const;
    /// `depth` is how far beyond the target there may be something to see.
    QMatrix4x4 projection(double depth) const;
    /// The pixels that a metre spans at a distance of one metre.
    double focalLength() const;

    /// None for a point behind the eye.
    std::optional<QPointF> toScreen(const RoadPoint& point) const;
    /// The point that is seen at a pixel, at a distance from the eye.
    RoadPoint alongRay(QPointF pixel, double metres) const;

    /// Both follow a drag of so many pixels, as if it held the ground.
    void orbit(QPointF drag);
    void pan(QPointF drag);
    /// `anchor` stays where it is in the picture.
    void zoom(double factor, const RoadPoint& anchor);
    /// Comes as near as it can with all the points in the picture, and keeps its direction.
    void fit(std::span<const RoadPoint> points);
};

} // namespace rigroute
