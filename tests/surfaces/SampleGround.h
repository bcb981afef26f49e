#pragma once

#include "gis/dem/Dem.h"
#include "support/Sandbox.h"
#include "support/SurfaceFiles.h"

/// Ground whose heights are known, for the tests of terrain files.
namespace rigroute::sample {

inline double plane(Point at)
{
    return 700 + 0.25 * at.x - 0.125 * at.y;
}

inline const Box site{{0, 0}, {200, 200}};
inline const surfaces::Mesh sloping = meshOf(site, 50, plane, testOrigin);

/// A cone with its top at 100, 100.
inline double cone(Point at)
{
    return 600 - distance(at, {100, 100}) / 2;
}

inline std::vector<surfaces::Polyline> coneContours(Point origin = testOrigin)
{
    return roundContours(origin + Point{100, 100}, 550, 595, 5,
                         [](double height) { return 2 * (600 - height); });
}

inline double heightIn(const Dem& dem, Point at, const MapFrame& frame)
{
    return dem.read(frame, {at, 0.5, 1, 1}, Dem::Care::Exact, {}).height(0, 0);
}

/// `at` is in metres from testOrigin.
inline double heightIn(const Dem& dem, Point at)
{
    return heightIn(dem, testOrigin + at, {dem.crs(), 1});
}

/// The corners of the site, and points scattered over it.
inline surfaces::Polyline cloud(const HeightFunction& surface = plane)
{
    Random random(1);
    Line places = randomPoints(400, site, random);
    places.insert(places.end(), {{0, 0}, {0, 200}, {200, 0}, {200, 200}});
    surfaces::Polyline points;
    for (const Point at : places) {
        points.push_back({testOrigin.x + at.x, testOrigin.y + at.y, surface(at)});
    }
    return points;
}

/// `row` has %1 to %4 for x, y, z and the point's number.
inline QByteArray rowsOf(const QString& row, const surfaces::Polyline& points = cloud())
{
    QString all;
    int number = 0;
    for (const auto [x, y, z] : points) {
        all += QString(row)
                   .replace("%1", plainNumber(x))
                   .replace("%2", plainNumber(y))
                   .replace("%3", plainNumber(z))
                   .replace("%4", QString::number(++number));
    }
    return all.toUtf8();
}

/// Contours of a slope that rises 1 in 2 to the east, every 5 m, with a vertex every 5 m. Inside `pit` they
/// are `depth` lower.
inline std::vector<surfaces::Polyline> slopeContours(const Box& area, const Box& pit = {}, double depth = 0)
{
    std::vector<surfaces::Polyline> lines;
    for (int x = static_cast<int>(area.low.x); x <= area.high.x; x += 10) {
        for (int y = static_cast<int>(area.low.y); y <= area.high.y; y += 5) {
            const double z = 500 + x / 2.0 - (pit.contains({1.0 * x, 1.0 * y}) ? depth : 0);
            if (y == area.low.y || z != lines.back().back().z) {
                lines.emplace_back();
            }
            lines.back().push_back({testOrigin.x + x, testOrigin.y + y, z});
        }
    }
    return lines;
}

} // namespace rigroute::sample
