#include "gis/dem/DemTile.h"

#include "gis/Gdal.h"

namespace rigroute {
namespace {

Point affine(const std::array<double, 6>& terms, Point p)
{
    return {terms[0] + p.x * terms[1] + p.y * terms[2], terms[3] + p.x * terms[4] + p.y * terms[5]};
}

} // namespace

bool DemTile::place(const std::array<double, 6>& geotransform)
{
    toWorld = geotransform;
    return GDALInvGeoTransform(toWorld.data(), toPixel.data()) != 0 && pixel(world({1, 1})).isFinite();
}

Point DemTile::world(Point pixel) const
{
    return affine(toWorld, pixel);
}

Point DemTile::pixel(Point world) const
{
    if (crs.isGeographic()) {
        // Longitudes may run from -180 or from 0, and past the date line.
        const double middle = this->world({columns / 2.0, rows / 2.0}).x;
        world.x = middle + std::remainder(world.x - middle, 360);
    }
    return affine(toPixel, world);
}

bool DemTile::contains(Point world) const
{
    return Box{{0, 0}, {1.0 * columns, 1.0 * rows}}.contains(pixel(world));
}

Box DemTile::box() const
{
    return Box::around(std::array{world({0, 0}), world({1.0 * columns, 0}), world({0, 1.0 * rows}),
                                  world({1.0 * columns, 1.0 * rows})});
}

double DemTile::resolution(const MapFrame& frame) const
{
    const Point middle{columns / 2.0, rows / 2.0};
    std::array corners{world(middle), world(middle + Point{1, 0}), world(middle + Point{0, 1})};
    MapFrame::Link(frame, crs).toMap(corners);
    const double side = std::sqrt(std::abs(cross(corners[1] - corners[0], corners[2] - corners[0])));
    return std::isfinite(side) && side > 0 ? side : infinity;
}

Crs systemByValues(const TerrainSource& source, const Crs& declared, const Box& box, double spacing,
                   const QString& path, QStringList& warnings)
{
    if (!source.crs.isEmpty()) {
        return Crs::parse(source.crs);
    }
    const bool fitsDegrees = std::abs(box.centre().x) <= 360 && std::abs(box.centre().y) <= 90;
    // Heights half a degree apart, or a hundredth of a metre, are not those of a site.
    if (declared.isGeographic() && (!fitsDegrees || spacing > 0.5)) {
        warnings.append(
            fill(tr("%1 says that it is in degrees, but its coordinates are not. It was taken to be "
                    "on a local grid; give its true system if it has one (--dem-crs)."),
                 fileName(path)));
        return {};
    }
    if (!declared.isGeographic() && fitsDegrees && spacing < 0.01) {
        warnings.append(
            fill(tr("%1 names no coordinate system that fits it. Its coordinates look like degrees, "
                    "so WGS 84 longitude and latitude were assumed; set another if that is wrong "
                    "(--dem-crs)."),
                 fileName(path)));
        return Crs::longitudeLatitude();
    }
    return declared;
}

} // namespace rigroute
