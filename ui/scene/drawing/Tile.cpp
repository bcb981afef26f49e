#include "scene/drawing/Tile.h"

#include <QVector4D>

namespace rigroute {
namespace {

class TileChooser {
public:
    TileChooser(const Relief& relief, const Camera& camera, double pixels)
        : m_relief(relief),
          m_camera(camera),
          m_toClip(camera.projection(camera.range) * camera.view()),
          m_eye(camera.eye()),
          m_pixels(pixels)
    {
    }

    std::vector<Tile> choose() const
    {
        const Box& bounds = m_relief.bounds();
        Tile root;
        while (root.side() < std::max(bounds.width(), bounds.height())) {
            ++root.level;
        }
        root.column = static_cast<int>(std::floor((bounds.low.x - 0.5) / root.side()));
        root.row = static_cast<int>(std::floor((bounds.low.y - 0.5) / root.side()));

        std::vector<Tile> open;
        const auto openFour = [&](int level, int column, int row) {
            for (const int corner : {0, 1, 2, 3}) {
                open.push_back({level, column + corner % 2, row + corner / 2});
            }
        };
        std::multimap<double, Tile> byDistance;
        for (openFour(root.level, root.column, root.row); !open.empty();) {
            const Tile tile = open.back();
            open.pop_back();
            const std::optional<double> metres = distanceTo(tile);
            if (metres && tile.level > 0 && tile.side() * m_camera.focalLength() > m_pixels * *metres) {
                openFour(tile.level - 1, 2 * tile.column, 2 * tile.row);
            } else if (metres) {
                byDistance.emplace(*metres, tile);
            }
        }
        std::vector<Tile> tiles;
        for (const auto& [metres, tile] : byDistance) {
            tiles.push_back(tile);
        }
        return tiles;
    }

private:
    /// From the eye. None if the tile is out of view.
    std::optional<double> distanceTo(const Tile& tile) const
    {
        const Box box = tile.box().clippedTo(m_relief.bounds());
        if (box.isEmpty()) {
            return std::nullopt;
        }
        constexpr int looks = 5;
        double lowest = infinity;
        double highest = -infinity;
        for (int row = 0; row < looks; ++row) {
            for (int column = 0; column < looks; ++column) {
                const double height = m_relief.heightAt(
                    box.low + Point{box.width() * column, box.height() * row} * (1.0 / (looks - 1)));
                lowest = std::fmin(lowest, height);
                highest = std::fmax(highest, height);
            }
        }
        if (lowest > highest) {
            // Voids at every look, though there may be ground between them.
            lowest = highest = m_camera.target.z;
        }
        const double unseen = (highest - lowest) / 4 + tile.side() / 16;
        const QVector3D low = m_camera.toSpace({box.low, lowest - unseen});
        const QVector3D high = m_camera.toSpace({box.high, highest + unseen});
        if (!isInView(low, high)) {
            return std::nullopt;
        }
        QVector3D nearest;
        for (const int axis : {0, 1, 2}) {
            nearest[axis] = std::clamp(m_eye[axis], low[axis], high[axis]);
        }
        // The ground that is nearer than this is cut away.
        return std::max<double>(m_eye.distanceToPoint(nearest), m_camera.range / 20);
    }

    /// False if all the corners of a box lie beyond one edge of the picture.
    bool isInView(QVector3D low, QVector3D high) const
    {
        unsigned beyond = 0b1111;
        for (const float x : {low.x(), high.x()}) {
            for (const float y : {low.y(), high.y()}) {
                for (const float z : {low.z(), high.z()}) {
                    const QVector4D at = m_toClip * QVector4D(x, y, z, 1);
                    beyond &= (at.x() < -at.w() ? 1U : 0U) | (at.x() > at.w() ? 2U : 0U) |
                              (at.y() < -at.w() ? 4U : 0U) | (at.y() > at.w() ? 8U : 0U);
                }
            }
        }
        return beyond == 0;
    }

    const Relief& m_relief;
    const Camera& m_camera;
    QMatrix4x4 m_toClip;
    QVector3D m_eye;
    double m_pixels;
};

} // namespace

std::vector<Tile> tilesInView(const Relief& relief, const Camera& camera, double pixels)
{
    return relief.bounds().isEmpty() ? std::vector<Tile>() : TileChooser(relief, camera, pixels).choose();
}

std::vector<Box> changedAreas(const Relief& before, const Relief& after)
{
    const auto groundOf = [](const Relief& relief) {
        const MapScene& scene = relief.scene();
        return std::tie(scene.basemap, scene.overlays, scene.ground, scene.closures, scene.layers,
                        scene.design, relief.works(), relief.bounds());
    };
    if (groundOf(before) != groundOf(after)) {
        return {{{-infinity, -infinity}, {infinity, infinity}}};
    }
    std::vector<int> pieces;
    std::vector<Box> areas;
    if (after.works()) {
        std::ranges::set_symmetric_difference(before.scene().unbuilt, after.scene().unbuilt,
                                              std::back_inserter(pieces));
    }
    std::ranges::transform(pieces, std::back_inserter(areas),
                           [&](int piece) { return after.works()->areaOf(piece).grown(2); });
    return areas;
}

} // namespace rigroute
