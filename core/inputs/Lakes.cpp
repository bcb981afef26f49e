#include "inputs/Lakes.h"

#include "base/Collect.h"
#include "gis/Contours.h"
#include "terrain/FlatWater.h"

namespace rigroute {
namespace {

/// The shore runs a quarter of a cell outside the centres of the water's cells, so a site on a dry cell is
/// outside it.
Area areaOf(const FlatWater& water, const Grid& grid, const Job& job)
{
    const Line centres =
        collect(water.cells, [&](int cell) { return grid.centre(cell % grid.columns, cell / grid.columns); });
    Terrain wetness(
        Grid::covering(Box::around(centres).grown(1.5 * grid.cellSize), grid.cellSize, grid.origin));
    for (int cell = 0; cell < wetness.grid().cellCount(); ++cell) {
        wetness.at(cell % wetness.grid().columns, cell / wetness.grid().columns) = 0.25;
    }
    for (const Point centre : centres) {
        const Point at = wetness.grid().toGrid(centre);
        wetness.at(static_cast<int>(std::lround(at.x)), static_cast<int>(std::lround(at.y))) = 1.25;
    }
    return {collect(contoursOf(wetness, 1, job),
                    [](const Contour& shore) { return simplified(shore.line, 0.01); })};
}

} // namespace

void keepOffFlatWater(Ground& ground, std::span<const Point> sites, double resolution, const QString& demName,
                      const Job& job)
{
    // A few pixels may be level by chance, and a pond of under a hectare is as likely to be a pad.
    const double leastArea = std::max(10'000.0, 25 * resolution * resolution);
    const Grid& grid = ground.terrain.grid();
    std::map<FlatWater::Use, QStringList> found;
    for (const FlatWater& water : findFlatWater(ground.terrain, leastArea, sites)) {
        if (water.use == FlatWater::Use::Avoided) {
            ground.constraints.noGo.push_back(areaOf(water, grid, job));
        }
        // A level area that holds a site and runs off the grid is a plain, unless it is at sea level.
        const float level = ground.terrain.heights()[water.cells.front()];
        if (water.use != FlatWater::Use::HoldsSite || !water.reachesEdge || level == 0) {
            const double hectares =
                static_cast<double>(water.cells.size()) * grid.cellSize * grid.cellSize / 1e4;
            found[water.use].append(
                fill(tr("%1 ha at %2 m"), plainNumber(hectares, 1), plainNumber(level, 1)));
        }
    }
    const std::array outcomes{
        tr("Roads keep off it; allow them on it if it is dry (--drive-on-flats)."),
        tr("A site stands on it, so it was taken for dry ground. If it is water or padding, move the site."),
        tr("Roads cannot go round it, and may cross it. If it is water, add its bridges as existing roads, "
           "and "
           "the water as a watercourse (--watercourses).")};
    for (const auto& [use, waters] : found) {
        ground.warnings.append(
            fill(tr("%1 has ground that is exactly flat between banks, as water is: %2. %3"), demName,
                 listOf(waters, 3), outcomes[static_cast<int>(use)]));
    }
}

} // namespace rigroute
