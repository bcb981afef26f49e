#include "Overlays.h"

#include "Photo.h"

namespace rigroute {
namespace {

QImage slopeOf(const Terrain& terrain)
{
    const Grid& grid = terrain.grid();
    QImage image(grid.columns, grid.rows, QImage::Format_ARGB32);
    for (int row = 0; row < grid.rows; ++row) {
        for (int column = 0; column < grid.columns; ++column) {
            const double degrees = std::isnan(terrain.height(column, row))
                                       ? 0
                                       : Grade::fromRatio(terrain.gradient(column, row).length()).degrees();
            const auto* const found = std::ranges::lower_bound(
                Overlays::slopeClasses, std::min(degrees, 89.0), {}, &Overlays::SlopeClass::degrees);
            image.setPixel(column, grid.rows - 1 - row, found->colour);
        }
    }
    return image.convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

} // namespace

Overlays Overlays::of(const Order& order, const MapFrame& frame, const Job& job)
{
    Overlays made;
    const Backdrop& ground = *order.backdrop;
    if (order.wantsSlope && !ground.image.isNull()) {
        made.slope = slopeOf(ground.terrain);
    }
    if (order.wantsContours && !ground.image.isNull()) {
        constexpr double leastLevels = 16;
        made.interval =
            order.units.metresPerShort() *
            roundStep(std::max(1.0, order.units.inShort(ground.highest - ground.lowest) / leastLevels));
        made.contours = contoursOf(ground.terrain, made.interval, job);
    }
    try {
        if (!order.photoPath.isEmpty() && !order.area.isEmpty()) {
            const Photo photo = Photo::read(order.photoPath, frame, order.area);
            made.photo = QImage(photo.rgba.data(), photo.width, photo.height, QImage::Format_RGBA8888)
                             .convertToFormat(QImage::Format_ARGB32_Premultiplied);
            made.photoCorners = photo.corners;
        }
    } catch (const InputError& error) {
        made.trouble = error.what();
    }
    return made;
}

} // namespace rigroute
