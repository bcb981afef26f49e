#include "inputs/AxisOrder.h"

#include "tables/HeaderWords.h"

namespace rigroute {
namespace {

// Degrees outside an area of use. Its edges are rounded, and zones are used well past them to keep a project
// whole.
constexpr double atTheEdge = 0.5;
constexpr double farOutside = 4;

/// A row from the middle of those that are in the table's own system, as read and turned.
std::optional<std::array<Point, 2>> readingsOf(const Inputs& inputs)
{
    Line points;
    for (const Collar& collar : inputs.collars->collars) {
        if (collar.at && !collar.isLeftOut && &inputs.systemOf(collar) == &inputs.collarCrs) {
            points.push_back(inputs.inSystem(*collar.at));
        }
    }
    if (points.empty()) {
        return std::nullopt;
    }
    const auto middle = points.begin() + std::ssize(points) / 2;
    std::ranges::nth_element(points, middle, {}, &Point::x);
    return std::array{*middle, Point{middle->y, middle->x}};
}

/// How many degrees each reading lies outside the system's area of use.
std::array<double, 2> degreesOutside(std::array<Point, 2> readings, const Crs& crs, const AreaOfUse& area)
{
    Reprojection(crs, crs.isGeographic() ? crs : Crs::longitudeLatitude()).apply(readings);
    return {area.degreesTo(readings[0]), area.degreesTo(readings[1])};
}

} // namespace

void settleAxisOrder(Inputs& inputs, const CollarSource& source, const Dem* dem)
{
    const CollarTable& table = *inputs.collars;
    const Crs& crs = inputs.collarCrs;
    const auto readings = readingsOf(inputs);
    if (!readings || crs.isLocal()) {
        return;
    }
    const QString name = table.table->name();
    const bool isChosen = source.columns.contains(Role::X) || table.table->hasGeometry;
    const bool isCustom =
        crs.hasXAlongMeridian() && !isChosen &&
        !says(wordsOf(table.columns.headers.value(table.columns[Role::X])), R"(e|eas?t\w*|l?este)");
    const auto turn = [&](const QString& where) {
        inputs.isTurned = true;
        inputs.warnings.append(fill(
            tr("%1 was read with its axes the other way round, X along the meridian, since "
               "only then does it lie %2. Choose the columns if that is wrong (--x-column, --y-column)."),
            name, where));
    };
    // Rows that miss the DEM for any other reason are refused, with the likely cause.
    if (dem) {
        if (isCustom && dem->covers(*readings, crs) == std::vector{false, true}) {
            turn(fill(tr("on the DEM %1"), dem->name()));
        }
        return;
    }
    const std::optional<AreaOfUse> area = crs.areaOfUse();
    if (!area) {
        return;
    }
    const auto [asRead, turned] = degreesOutside(*readings, crs, *area);
    if (!isChosen && turned <= (asRead > 2 * farOutside ? farOutside : atTheEdge) &&
        asRead > (isCustom ? atTheEdge : farOutside)) {
        turn(fill(tr("in the area of use of %1"), crs.name()));
    } else if (asRead > farOutside) {
        inputs.warnings.append(
            fill(tr("%1 lies outside the area of use of %2, so an export would be in the wrong "
                    "place. Check the system (--crs), the signs, and which column is which (--x-column, "
                    "--y-column)."),
                 name, crs.name()));
    } else if (isCustom && turned <= atTheEdge) {
        inputs.warnings.append(
            fill(tr("%1 fits %2 with its axes either way round. X was read as the easting, though "
                    "that system has it along the meridian; choose the columns to settle it (--x-column, "
                    "--y-column)."),
                 name, crs.name()));
    }
}

} // namespace rigroute
