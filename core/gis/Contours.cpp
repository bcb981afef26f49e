#include "gis/Contours.h"

#include "gis/Gdal.h"

#include <gdal_alg.h>

namespace rigroute {

std::vector<Contour> contoursOf(const Terrain& terrain, double interval, const Job& job)
{
    struct Tracing {
        const Grid& grid;
        std::vector<Contour> found;
    } tracing{terrain.grid(), {}};
    // GDAL counts from the outer corner of the first cell.
    const auto take = [](double height, int count, double* xs, double* ys, void* data) {
        auto& [grid, found] = *static_cast<Tracing*>(data);
        Line& line = found.emplace_back(Contour{height}).line;
        for (int i = 0; i < count; ++i) {
            line.push_back(grid.toMap({xs[i] - 0.5, ys[i] - 0.5}));
        }
        return CE_None;
    };

    const GdalErrors errors;
    constexpr double noData = -1e9;
    const Grid& grid = terrain.grid();
    {
        const std::unique_ptr<void, decltype(&GDAL_CG_Destroy)> generator(
            GDAL_CG_Create(grid.columns, grid.rows, TRUE, noData, interval, 0, take, &tracing),
            &GDAL_CG_Destroy);
        std::vector<double> heights(grid.columns);
        for (int row = 0; row < grid.rows; ++row) {
            job.throwIfStopped();
            for (int column = 0; column < grid.columns; ++column) {
                const float height = terrain.height(column, row);
                heights[column] = std::isnan(height) ? noData : height;
            }
            GDAL_CG_FeedLine(generator.get(), heights.data());
        }
    }
    return std::move(tracing.found);
}

} // namespace rigroute
