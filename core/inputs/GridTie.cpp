#include "inputs/GridTie.h"

#include "base/Units.h"
#include "gis/DatumShift.h"
#include "gis/Similarity.h"
#include "inputs/CommonPoints.h"

#include <numbers>

namespace rigroute {
namespace {

// A survey closes to centimetres, and a handheld GPS to about five metres. More than that is a slip.
constexpr double goodResidual = 0.5;
constexpr double worstResidual = 10;
// A projection and the height above the sea change the scale by up to 0.15% between them.
constexpr double goodScaleError = 0.002;
constexpr double worstScaleError = 0.02;

Crs systemOfPoints(const GridTie& tie, const Crs& usual, Point onMap)
{
    const bool areDegrees = std::abs(onMap.x) <= 180 && std::abs(onMap.y) <= 90;
    Crs crs = Crs::parse(tie.crs);
    if (tie.crs.trimmed().isEmpty()) {
        crs = areDegrees ? Crs::longitudeLatitude() : usual.base();
    }
    if (crs.isLocal() || crs.isGeographic() != areDegrees) {
        throw InputError(
            tr("The mine grid cannot be tied, since the system of its common points on the map is not "
               "known. Give it as a code such as EPSG:28351 (--tie-crs)."));
    }
    return crs;
}

/// The system in which the fit is made: true to scale, and fit to be the base of another.
Crs planeFor(const Crs& crs, Point onMap)
{
    const Point degrees = Reprojection(crs, Crs::longitudeLatitude())(onMap);
    const Crs plane = MapFrame::trueToScale(crs, onMap).crs();
    if (!degrees.isFinite()) {
        throw InputError(
            fill(tr("The common points of the mine grid lie outside %1. Check their coordinates on "
                    "the map, and its system (--tie-crs)."),
                 crs.name()));
    }
    return plane.wkt().startsWith("PROJCRS") ? plane : Crs::utmAt(degrees);
}

std::vector<GridFit::Residual> residualsOf(const CommonPoints& points, double metresPerUnit)
{
    const Similarity toMap = Similarity::fit(points.onGrid, points.onMap);
    std::vector<GridFit::Residual> residuals;
    residuals.reserve(points.onGrid.size());
    for (std::size_t i = 0; i < points.onGrid.size(); ++i) {
        residuals.push_back({points.names[static_cast<qsizetype>(i)],
                             distance(toMap(points.onGrid[i]), points.onMap[i]) * metresPerUnit});
    }
    return residuals;
}

double worstOf(const std::vector<GridFit::Residual>& residuals)
{
    return std::ranges::max(residuals, {}, &GridFit::Residual::metres).metres;
}

QString listed(const std::vector<GridFit::Residual>& residuals)
{
    QStringList texts;
    for (const auto& [point, metres] : residuals) {
        texts.append(fill(tr("%1 m at point %2"), plainNumber(metres, 2), point));
    }
    return listOf(texts);
}

/// The likely cause of large residuals. Least squares spreads one slip over all points, so each is left out
/// in turn.
QString remedyFor(const CommonPoints& points, double metresPerUnit)
{
    CommonPoints mirrored = points;
    for (Point& point : mirrored.onGrid) {
        std::swap(point.x, point.y);
    }
    if (worstOf(residualsOf(mirrored, metresPerUnit)) < goodResidual) {
        return tr("They fit as a mirror image, so x and y are swapped on the grid or on the map");
    }
    constexpr std::ptrdiff_t fewestToCheck = 3;
    for (std::ptrdiff_t i = 0; i < points.names.size() && points.names.size() > fewestToCheck; ++i) {
        CommonPoints others = points;
        others.names.removeAt(i);
        others.onGrid.erase(others.onGrid.begin() + i);
        others.onMap.erase(others.onMap.begin() + i);
        if (worstOf(residualsOf(others, metresPerUnit)) < goodResidual) {
            return fill(tr("The others fit without point %1, so mend or remove that one"), points.names[i]);
        }
    }
    return tr("Check their coordinates");
}

/// Throws for a fit that cannot be right, and returns the warnings on one that may not be.
QStringList judge(const GridFit& fit, const CommonPoints& points)
{
    QStringList warnings;
    if (const double worst = worstOf(fit.residuals); worst > goodResidual) {
        warnings.append(
            fill(tr("The common points of the mine grid do not agree: they miss by %1. %2 (--tie)."),
                 listed(fit.residuals), remedyFor(points, fit.grid.map.metresPerUnit())));
        if (worst > worstResidual) {
            throw InputError(warnings.last());
        }
    }
    if (const double error = std::abs(fit.scale - 1); error > goodScaleError) {
        warnings.append(
            fill(tr("The common points are %1 times as far apart on the map as on the mine grid, where a "
                    "grid in metres or feet gives nearly 1. Check their coordinates (--tie)."),
                 plainNumber(fit.scale, 4)));
        if (error > worstScaleError) {
            throw InputError(warnings.last());
        }
    }
    return warnings;
}

} // namespace

QStringList GridTie::header()
{
    return {"Point", "Mine grid X", "Mine grid Y", "Map X", "Map Y"};
}

GridFit GridFit::of(const GridTie& tie, const Crs& usual)
{
    CommonPoints points = CommonPoints::of(tableOf(tie.points, tr("The mine grid")));
    if (points.onGrid.size() < 2) {
        throw InputError(
            tr("The mine grid has only one common point, and needs at least two. Add another (--tie)."));
    }
    const Point first = points.onMap.front();
    const Crs given = systemOfPoints(tie, usual, first);
    const Crs map = planeFor(given, first);
    const Reprojection toPlane(given, map);
    toPlane.apply(points.onMap);
    const Similarity toMap = Similarity::fit(points.onGrid, points.onMap);
    const Box extent = Box::around(points.onGrid);
    if (extent.low == extent.high || !toMap.to.isFinite()) {
        throw InputError(
            tr("The common points of the mine grid must be different places, on the grid and on the "
               "map. Check their coordinates (--tie)."));
    }

    const double metresPerUnit = toMap.scale() * map.metresPerUnit();
    const double foot = metresIn(LengthUnit::Foot);
    const bool isInFeet = std::abs(metresPerUnit / foot - 1) < std::abs(metresPerUnit - 1);
    GridFit fit{.grid = {.map = map, .onGrid = toMap.from, .onMap = toMap.to},
                .scale = metresPerUnit / (isInFeet ? foot : 1),
                .rotation = -std::atan2(toMap.xAxis.y, toMap.xAxis.x) * 180 / std::numbers::pi,
                .span = distance(extent.low, extent.high),
                .residuals = residualsOf(points, map.metresPerUnit())};
    fit.warnings = judge(fit, points);
    fit.grid.crs = mineGridOn(map, toMap);
    if (const std::optional<DatumShift> shift = toPlane.shiftAt(first); shift && shift->needsWarning()) {
        fit.warnings.append(shift->describe(tr("The common points")));
    }
    return fit;
}

QString GridFit::describe() const
{
    const QString tie =
        fill(tr("The mine grid, in %1, is tied to %2 with a scale of %3. Its north is %4° %5 of the map's."),
             grid.crs.metresPerUnit() == 1 ? tr("metres") : tr("feet"), grid.map.name(),
             QString::number(scale, 'f', 6), plainNumber(std::abs(rotation), 4),
             rotation < 0 ? tr("west") : tr("east"));
    return tie + ' ' +
           (residuals.size() > 2 ? fill(tr("The residuals are %1."), listed(residuals))
                                 : tr("Two points leave no residuals, so a third would check them."));
}

} // namespace rigroute
