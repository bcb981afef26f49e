#pragma once

#include "scene/drawing/Camera.h"
#include "scene/drawing/Relief.h"

namespace rigroute {

/// What a camera sees of a relief, and where in its picture. It refers to both.
class Sight {
public:
    Sight(const Relief& relief, const Camera& camera) : m_relief(relief), m_camera(camera) {}

    /// None for a place that is outside the picture, or hidden by other ground.
    std::optional<QPointF> pixelOf(Point place) const;
    std::optional<RoadPoint> groundAt(QPointF pixel) const;
    /// By its collar, or else by its trace. May be null.
    const MapScene::Hole* holeAt(QPointF pixel) const;
    /// The hole, else the pad, else the leg that a click there selects.
    Selection selectionAt(QPointF pixel) const;

private:
    const Relief& m_relief;
    const Camera& m_camera;
};

/// The camera, moved to take in a scene's holes and roads, or an area of its ground.
Camera showingAll(Camera camera, const Relief& relief);
Camera showing(Camera camera, const Relief& relief, const Box& area);
/// Turned to look up the slope at a small area, which shows a cut's face. For a large one it stays as it is.
Camera facing(Camera camera, const Relief& relief, const Box& area);

} // namespace rigroute
