#include "scene/drawing/Relief.h"

namespace rigroute {
namespace {

bool hasTerrain(const MapScene& scene)
{
    return scene.basemap && !scene.basemap->image.isNull();
}

Box groundOf(const MapScene& scene)
{
    if (hasTerrain(scene)) {
        return scene.basemap->terrain.grid().bounds();
    }
    if (scene.design) {
        return scene.design->ground.grid().bounds();
    }
    const Box shown = scene.extentWithRoads();
    return shown.isEmpty() ? shown : shown.grown(std::max({shown.width(), shown.height(), 1000.0}) / 10);
}

} // namespace

Relief::Relief(MapScene scene, std::shared_ptr<const CutAndFill> works)
    : m_scene(std::move(scene)), m_bounds(groundOf(m_scene))
{
    // They are not drawn in 3D, so the legend must not list them.
    m_scene.holeRoads.clear();
    if (works && works->design() == m_scene.design && m_scene.layers.has(MapLayer::Earthworks)) {
        m_works = std::move(works);
        for (int piece = 0; piece < m_scene.design->pieceCount(); ++piece) {
            m_isBuilt.push_back(m_scene.unbuilt.contains(piece) ? 0 : 1);
        }
    }
}

double Relief::naturalAt(Point place) const
{
    // The map's terrain may be coarser than that on which the roads were designed.
    const double designedOn = m_scene.design ? m_scene.design->ground.heightAt(place) : Terrain::noHeight;
    if (std::isnan(designedOn) && hasTerrain(m_scene)) {
        return m_scene.basemap->terrain.heightAt(place);
    }
    return m_scene.design ? designedOn : 0;
}

double Relief::changeAt(Point place) const
{
    if (!m_works || m_isBuilt.empty() || !m_bounds.contains(place)) {
        return 0;
    }
    const Point corner{std::floor(place.x - 0.5), std::floor(place.y - 0.5)};
    const Point share = place - corner - Point{0.5, 0.5};
    const auto change = [&](int east, int north) {
        const CutAndFill::Cell cell =
            m_works->at(static_cast<int>(corner.x) + east, static_cast<int>(corner.y) + north);
        return static_cast<double>(cell.change * m_isBuilt[cell.piece]);
    };
    if (share == Point()) {
        return change(0, 0);
    }
    return std::lerp(std::lerp(change(0, 0), change(1, 0), share.x),
                     std::lerp(change(0, 1), change(1, 1), share.x), share.y);
}

std::optional<RoadPoint> Relief::firstHit(const RoadPoint& from, const RoadPoint& to, int steps) const
{
    const auto at = [&](double share) {
        return RoadPoint{between(from.at, to.at, share), std::lerp(from.z, to.z, share)};
    };
    const auto clearance = [&](double share) {
        const RoadPoint point = at(share);
        return m_bounds.contains(point.at) ? point.z - heightAt(point.at) : Terrain::noHeight;
    };
    double before = clearance(0);
    for (int step = 1; step <= steps; ++step) {
        double last = 1.0 * step / steps;
        const double now = clearance(last);
        if (before * now <= 0) {
            double first = last - 1.0 / steps;
            for (int halving = 0; halving < 16; ++halving) {
                const double middle = (first + last) / 2;
                (clearance(middle) * before > 0 ? first : last) = middle;
            }
            return at(last);
        }
        before = now;
    }
    return std::nullopt;
}

} // namespace rigroute
