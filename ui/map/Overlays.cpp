#include "map/Overlays.h"

#include "gis/Photo.h"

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

Overlays Overlays::of(const Request& request, const MapFrame& frame, const Job& job)
{
    Overlays made;
    const Basemap& ground = *request.basemap;
    if (request.wantsSlope && !ground.image.isNull()) {
        made.slope = slopeOf(ground.terrain);
    }
    if (request.wantsContours && !ground.image.isNull()) {
        constexpr double leastLevels = 16;
        made.interval =
            request.units.metresPerShort() *
            roundStep(std::max(1.0, request.units.inShort(ground.highest - ground.lowest) / leastLevels));
        made.contours = contoursOf(ground.terrain, made.interval, job);
    }
    try {
        if (!request.photoPath.isEmpty() && !request.area.isEmpty()) {
            const Photo photo = Photo::read(request.photoPath, frame, request.area);
            made.photo = QImage(photo.rgba.data(), photo.width, photo.height, QImage::Format_RGBA8888)
                             .convertToFormat(QImage::Format_ARGB32_Premultiplied);
            made.photoCorners = photo.corners;
        }
    } catch (const InputError& error) {
        made.failure = error.what();
    }
    return made;
}

} // namespace rigroute
