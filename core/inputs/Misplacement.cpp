#include "inputs/Misplacement.h"

#include "base/Collect.h"
#include "base/Median.h"

namespace rigroute {
namespace {

Line positionsOf(const CollarTable& table)
{
    Line points;
    for (const Collar& collar : table.collars) {
        if (collar.at) {
            points.push_back(*collar.at);
        }
    }
    return points;
}

struct Reading {
    QString hint;
    Crs crs;
    double scale = 1;
    bool isSwapped = false;
};

std::vector<Reading> otherReadings(const Crs& crs, double scale, const Dem& dem)
{
    std::vector<Reading> readings{
        {tr("They fit with x and y swapped: choose the columns the other way round (--x-column, "
            "--y-column)."),
         crs, scale, true},
        {tr("They fit if their coordinates are in feet (--coordinate-unit ft)."), crs,
         metresIn(LengthUnit::Foot) / crs.metresPerUnit()},
        {tr("They fit if their coordinates are in metres (--coordinate-unit m)."), crs,
         1 / crs.metresPerUnit()},
    };
    if (dem.crs().isLocal()) {
        return readings;
    }
    const Crs degrees = Crs::longitudeLatitude();
    readings.push_back({tr("They fit as longitude and latitude (--crs EPSG:4326)."), degrees});
    readings.push_back({tr("They fit as longitude and latitude (--crs EPSG:4326), with x and y swapped "
                           "(--x-column, --y-column)."),
                        degrees, 1, true});
    const Point centre = Reprojection(dem.crs(), degrees)(dem.centre());
    std::vector others{dem.crs(), Crs::parse("EPSG:3857")};
    for (const double east : {0, -6, 6}) {
        for (const double side : {1, -1}) {
            others.push_back(centre.isFinite() ? Crs::utmAt({centre.x + east, centre.y * side}) : degrees);
        }
    }
    for (const Crs& other : others) {
        readings.push_back(
            {fill(tr("They fit in another coordinate system, %1. Give the one that they are in (--crs)."),
                  other.name()),
             other});
    }
    return readings;
}

QString rangeOf(const Box& box)
{
    const int decimals = box.high.length() < 400 ? 4 : 0;
    return fill(tr("x %1 to %2, y %3 to %4"), plainNumber(box.low.x, decimals),
                plainNumber(box.high.x, decimals), plainNumber(box.low.y, decimals),
                plainNumber(box.high.y, decimals));
}

} // namespace

QString explainMisplacement(const CollarTable& table, const Crs& crs, double scale, const Dem& dem)
{
    constexpr std::size_t sample = 200;
    Line points = positionsOf(table);
    const Box holes = Box::around(points);
    points.resize(std::min(points.size(), sample));
    QString hint = tr("Check that this is the right DEM, and give the table's coordinate system (--crs), or "
                      "tie its mine grid to the map (--tie).");
    for (const Reading& reading : otherReadings(crs, scale, dem)) {
        Line moved;
        for (const Point point : points) {
            moved.push_back((reading.isSwapped ? Point{point.y, point.x} : point) * reading.scale);
        }
        if (std::ranges::count(dem.covers(moved, reading.crs), true) * 2 > std::ssize(moved)) {
            hint = reading.hint;
            break;
        }
    }
    const auto ids = collect<QStringList>(table.collars, &Collar::id);
    return fill(tr("No row of %1 lies on the DEM %2. %3\nThe rows (%4) span %5, read as %6. The DEM spans "
                   "%7, in %8."),
                table.table->name(), dem.name(), hint, listOf(ids, 5), rangeOf(holes), crs.name(),
                rangeOf(dem.extent({dem.crs(), 1})), dem.crs().name());
}

QStringList compareHeights(std::span<const HeightPair> heights, double metresPerCollarHeight, const Dem& dem)
{
    // Tables give 0 for a height that was not surveyed.
    if (std::ranges::all_of(heights, [](const HeightPair& pair) { return *pair.collar->z == 0; })) {
        return {};
    }
    const auto errors = [&](double factor) {
        std::vector<double> all;
        for (const auto& [collar, ground] : heights) {
            all.push_back(std::abs(*collar->z * metresPerCollarHeight - ground * factor));
        }
        return all;
    };
    const std::vector<double> asRead = errors(1);
    const double typical = median(asRead);
    constexpr double tolerance = 10;
    const double foot = metresIn(LengthUnit::Foot);
    for (const double factor : {foot, 1 / foot}) {
        if (typical > tolerance && median(errors(factor)) < typical / 10) {
            return {fill(tr("The collars' heights are %1 times those of %2, so one of the two is in feet. "
                            "The DEM's heights were read as "
                            "%3; if that is wrong, so is every grade: set their unit (--height-unit)."),
                         plainNumber(factor, 2), dem.name(),
                         dem.metresPerHeight() == 1 ? tr("metres") : tr("feet"))};
        }
    }
    double squares = 0;
    int count = 0;
    for (std::size_t i = 0; i < heights.size(); ++i) {
        if (asRead[i] > std::max(100.0, 10 * typical)) {
            heights[i].collar->problems.push_back(
                {Problem::Kind::Suspect,
                 tr("has a height more than 100 m from the DEM's, so its position may be wrong")});
        } else {
            squares += asRead[i] * asRead[i];
            ++count;
        }
    }
    if (const double rms = std::sqrt(squares / count); rms > tolerance) {
        return {fill(tr("The collars' heights differ from the DEM by %1 m (root mean square). Heights are "
                        "taken from the DEM."),
                     std::round(rms))};
    }
    return {};
}

QStringList suspectCoarseness(std::span<const Point> holes, double resolution, const Dem& dem)
{
    constexpr std::size_t sample = 200;
    constexpr double samePad = 5;
    std::vector<double> gaps;
    for (const Point hole : holes.first(std::min(holes.size(), sample))) {
        gaps.push_back(infinity);
        for (const Point other : holes) {
            if (distance(hole, other) > samePad) {
                gaps.back() = std::min(gaps.back(), distance(hole, other));
            }
        }
    }
    constexpr double coarsest = 50;
    const double spacing = gaps.empty() ? infinity : median(gaps);
    if (resolution <= std::min(spacing, coarsest) || !std::isfinite(spacing)) {
        return {};
    }
    return {fill(tr("%1 is coarse for this plan: its cells are %2 m, and the points are about %3 m apart. "
                    "Grades between them are "
                    "rough; use a finer DEM before building."),
                 dem.name(), plainNumber(resolution, 0), plainNumber(spacing, 0))};
}

QStringList suspectDegrees(const CollarTable& table)
{
    const Box box = Box::around(positionsOf(table));
    const bool isOnEarth = Box{{-180, -90}, {180, 90}}.contains(box.centre());
    if (box.isEmpty() || !isOnEarth || box.width() + box.height() > 1 || box.width() + box.height() == 0) {
        return {};
    }
    return {fill(tr("%1 was read as metres, but looks like longitude and latitude. If it is, say so (--crs "
                    "EPSG:4326)."),
                 table.table->name())};
}

} // namespace rigroute
