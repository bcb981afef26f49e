#include "gis/export/GroundRaster.h"

#include "earthworks/FinishedGround.h"
#include "gis/export/GeoTiff.h"

namespace rigroute {
namespace {

RasterLayout rasterOver(const Box& ground, const MapFrame::Link& link, double metresPerUnit)
{
    constexpr double mostCells = 40e6;
    Line corners{ground.low, {ground.low.x, ground.high.y}, ground.high, {ground.high.x, ground.low.y}};
    link.fromMap(corners);
    if (!std::ranges::all_of(corners, &Point::isFinite)) {
        throw InputError(tr("The plan lies outside the coordinate system that was chosen for the export. "
                            "Choose another (--export-crs)."));
    }
    const Box box = Box::around(corners);
    const double size = std::ceil(std::sqrt(ground.width() * ground.height() / mostCells)) / metresPerUnit;
    return {Point{std::ceil(box.low.x / size), std::floor(box.high.y / size)} * size, size,
            std::max(1, static_cast<int>(box.width() / size) - 1),
            std::max(1, static_cast<int>(box.height() / size) - 1)};
}

} // namespace

void writeFinishedGround(const QString& path, const Design& design, const MapFrame& frame, const Crs& crs,
                         const Job& job)
{
    const MapFrame::Link link(frame, crs);
    const double metresPerUnit = crs.isLocal() ? frame.metresPerUnit() : crs.metresPerUnit();
    // Beyond the centres of its outermost cells, the ground is not interpolated.
    const RasterLayout raster = rasterOver(
        design.ground.grid().bounds().grown(-design.ground.grid().cellSize / 2), link, metresPerUnit);
    const FinishedGround finished(design, job.part(0, 0.3));
    constexpr int stretch = 256; // Cells over which one projection is straight in another.
    writeGeoTiff(path, raster, crs, metresPerUnit, [&](int row, std::span<double> heights) {
        job.throwIfStopped();
        job.report(0.3 + 0.7 * row / raster.rows);
        for (int first = 0; first < raster.columns; first += stretch) {
            const Point from = link.toMap(raster.centre(first, row));
            const Point to = link.toMap(raster.centre(first + stretch, row));
            for (int column = first; column < std::min(first + stretch, raster.columns); ++column) {
                const Point at = between(from, to, 1.0 * (column - first) / stretch);
                heights[column] =
                    design.ground.heightAt(at) + finished.at(FinishedGround::cornerOf(at)).change;
            }
        }
    });
}

} // namespace rigroute
