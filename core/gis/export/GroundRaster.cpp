#include "gis/export/GroundRaster.h"

#include "earthworks/FinishedGround.h"
#include "gis/Gdal.h"

namespace rigroute {
namespace {

constexpr float noData = -9999;

/// North up, in the units of the file's CRS.
struct Raster {
    Point topLeft;
    double cellSize;
    int columns;
    int rows;

    Point centre(int column, int row) const { return topLeft + Point{column + 0.5, -row - 0.5} * cellSize; }
};

Raster rasterOver(const Box& ground, const MapFrame::Link& link, double metresPerUnit)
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

void writeFinishedGround(const QString& path, const Design& design, const MapFrame& frame, const Crs& crs)
{
    const MapFrame::Link link(frame, crs);
    const double metresPerUnit = crs.isLocal() ? frame.metresPerUnit() : crs.metresPerUnit();
    // Beyond the centres of its outermost cells, the ground is not interpolated.
    const Raster raster = rasterOver(design.ground.grid().bounds().grown(-design.ground.grid().cellSize / 2),
                                     link, metresPerUnit);
    const FinishedGround finished(design, {});

    const GdalErrors errors;
    const auto require = [&](bool holds) {
        if (!holds || errors.any()) {
            throw Failure(fill(
                tr("%1 could not be written%2. Earlier files are unchanged; check that the disk has room."),
                fileName(path), errors.detail()));
        }
    };
    const std::array<const char*, 4> options{"COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1", nullptr};
    GDALDatasetUniquePtr dataset(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
        path.toUtf8(), raster.columns, raster.rows, 1, GDT_Float32, options.data()));
    require(dataset != nullptr);
    std::array transform{raster.topLeft.x, raster.cellSize, 0.0, raster.topLeft.y, 0.0, -raster.cellSize};
    dataset->SetGeoTransform(transform.data());
    if (const OGRSpatialReference reference = toOgr(crs); !crs.isLocal()) {
        dataset->SetSpatialRef(&reference);
    }
    dataset->GetRasterBand(1)->SetNoDataValue(noData);

    std::vector<float> heights(raster.columns);
    const auto transfer = [&](GDALRWFlag direction, int row) {
        require(dataset->GetRasterBand(1)->RasterIO(direction, 0, row, raster.columns, 1, heights.data(),
                                                    raster.columns, 1, GDT_Float32, 0, 0) == CE_None);
    };
    constexpr int stretch = 256; // Cells over which one projection is straight in another.
    for (int row = 0; row < raster.rows; ++row) {
        for (int first = 0; first < raster.columns; first += stretch) {
            const Point from = link.toMap(raster.centre(first, row));
            const Point to = link.toMap(raster.centre(first + stretch, row));
            for (int column = first; column < std::min(first + stretch, raster.columns); ++column) {
                const Point at = between(from, to, 1.0 * (column - first) / stretch);
                const double before = design.ground.heightAt(at);
                heights[column] =
                    std::isnan(before)
                        ? noData
                        : static_cast<float>((before + finished.at(FinishedGround::cornerOf(at)).change) /
                                             metresPerUnit);
            }
        }
        transfer(GF_Write, row);
    }
    // Closing reports nothing, so a full disk shows only when the file is read back.
    dataset.reset();
    dataset = openDataset(path, GDAL_OF_RASTER);
    require(dataset != nullptr);
    transfer(GF_Read, raster.rows - 1);
}

} // namespace rigroute
