#include "gis/export/GeoTiff.h"

#include "files/StagedFolder.h"
#include "gis/Gdal.h"

namespace rigroute {

void writeGeoTiff(const QString& path, const RasterLayout& layout, const Crs& crs, double metresPerUnit,
                  const std::function<void(int row, std::span<double> heights)>& fillRow)
{
    constexpr double noData = -9999;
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
        path.toUtf8(), layout.columns, layout.rows, 1, GDT_Float32, options.data()));
    require(dataset != nullptr);
    std::array transform{layout.topLeft.x, layout.cellSize, 0.0, layout.topLeft.y, 0.0, -layout.cellSize};
    dataset->SetGeoTransform(transform.data());
    if (const OGRSpatialReference reference = toOgr(crs); !crs.isLocal()) {
        dataset->SetSpatialRef(&reference);
    }
    dataset->GetRasterBand(1)->SetNoDataValue(noData);

    std::vector<double> heights(layout.columns);
    const auto transfer = [&](GDALRWFlag direction, int row) {
        require(dataset->GetRasterBand(1)->RasterIO(direction, 0, row, layout.columns, 1, heights.data(),
                                                    layout.columns, 1, GDT_Float64, 0, 0) == CE_None);
    };
    for (int row = 0; row < layout.rows; ++row) {
        fillRow(row, heights);
        for (double& height : heights) {
            height = std::isnan(height) ? noData : height / metresPerUnit;
        }
        transfer(GF_Write, row);
    }
    // Closing reports nothing, so a full disk shows only when the file is read back.
    dataset.reset();
    dataset = openDataset(path, GDAL_OF_RASTER);
    require(dataset != nullptr);
    transfer(GF_Read, layout.rows - 1);
}

void writeTerrain(const QString& path, const Terrain& terrain, const MapFrame& frame)
{
    const Grid& grid = terrain.grid();
    const double unit = frame.metresPerUnit();
    const RasterLayout layout{Point{grid.bounds().low.x, grid.bounds().high.y} * (1 / unit),
                              grid.cellSize / unit, grid.columns, grid.rows};
    const QString name = fileName(path);
    StagedFolder folder(QFileInfo(path).absolutePath());
    writeGeoTiff(folder.path(name), layout, frame.crs(), unit, [&](int row, std::span<double> heights) {
        std::ranges::copy(terrain.heights().subspan((grid.rows - 1 - row) * heights.size(), heights.size()),
                          heights.begin());
    });
    folder.commit({name + ".aux.xml", name + ".ovr"});
}

} // namespace rigroute
