#pragma once

#include "map/MapScene.h"
#include "scene/drawing/CutAndFill.h"

namespace rigroute {

/// A map's scene with the height of its ground: the natural ground, and the earthworks that are built on the
/// day that is shown. Without a terrain, the ground is level at height 0. It never changes.
class Relief {
public:
    /// `works` may be null, and counts only if it is that of the scene's design.
    Relief(MapScene scene, std::shared_ptr<const CutAndFill> works);

    const MapScene& scene() const { return m_scene; }
    /// Null if no earthworks are shown.
    const std::shared_ptr<const CutAndFill>& works() const { return m_works; }
    /// Where there is ground. Empty if there is nothing to show.
    const Box& bounds() const { return m_bounds; }

    /// NaN in a void.
    double naturalAt(Point place) const;
    /// Positive for fill.
    double changeAt(Point place) const;
    double heightAt(Point place) const { return naturalAt(place) + changeAt(place); }
    RoadPoint onGround(Point place) const { return {place, heightAt(place)}; }
    RoadPoint toeOf(const MapScene::Trace& trace) const
    {
        return {trace.toe, naturalAt(trace.collar) - trace.drop};
    }

    /// Where a straight line first passes through the ground, from above or below, of `steps` looks along it.
    std::optional<RoadPoint> firstHit(const RoadPoint& from, const RoadPoint& to, int steps) const;

private:
    MapScene m_scene;
    std::shared_ptr<const CutAndFill> m_works;
    std::vector<float> m_isBuilt; ///< By piece, 1 or 0.
    Box m_bounds;
};

} // namespace rigroute
