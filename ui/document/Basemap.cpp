#include "document/Basemap.h"

namespace rigroute {
namespace {

Box areaToShow(const Inputs& inputs)
{
    const Box whole = inputs.dem->extent(inputs.frame);
    if (!inputs.ground) {
        return whole;
    }
    const Box worked = inputs.ground->terrain.grid().bounds();
    return worked.grown(0.75 * std::max(worked.width(), worked.height())).clippedTo(whole);
}

/// From 0 in shadow to 1 facing the sun, which stands in the north-west as on every map.
double sunlight(Point gradient)
{
    const Point towardsSun{-0.5, 0.5};
    constexpr double sunHeight = 0.707;
    return std::max(0.0, (sunHeight - dot(gradient, towardsSun)) / std::sqrt(1 + dot(gradient, gradient)));
}

} // namespace

QColor Basemap::tint(double share)
{
    static const std::array stops{QColor(168, 200, 164), QColor(206, 218, 172), QColor(236, 226, 184),
                                  QColor(222, 198, 168), QColor(246, 242, 238)};
    const double place = std::clamp(share, 0.0, 0.9999) * (stops.size() - 1);
    const QColor& low = stops[static_cast<int>(place)];
    const QColor& high = stops[static_cast<int>(place) + 1];
    const auto mix = [part = place - std::floor(place)](int a, int b) {
        return static_cast<int>(std::lerp(a, b, part));
    };
    return {mix(low.red(), high.red()), mix(low.green(), high.green()), mix(low.blue(), high.blue())};
}

double Basemap::lightOn(Point gradient)
{
    return 0.5 + 0.62 * sunlight(gradient * 1.3);
}

Basemap Basemap::of(const Inputs& inputs, const Job& job)
{
    const Box area = inputs.dem ? areaToShow(inputs) : Box();
    const double resolution = area.isEmpty() ? infinity : inputs.dem->resolution(inputs.frame);
    if (!std::isfinite(resolution)) {
        return Basemap();
    }
    constexpr double mostCells = 1600;
    const double cellSize = std::max(resolution, std::max(area.width(), area.height()) / mostCells);
    const Grid grid = Grid::covering(area, cellSize, inputs.dem->anchor(inputs.frame));
    Basemap basemap{inputs.dem->read(inputs.frame, grid, Dem::Care::Preview, job),
                    QImage(grid.columns, grid.rows, QImage::Format_ARGB32_Premultiplied), infinity,
                    -infinity};
    for (const float height : (inputs.ground ? inputs.ground->terrain : basemap.terrain).heights()) {
        basemap.lowest = std::fmin(basemap.lowest, height);
        basemap.highest = std::fmax(basemap.highest, height);
    }
    if (basemap.lowest > basemap.highest) {
        return Basemap();
    }
    const double range = std::max(1.0, basemap.highest - basemap.lowest);
    basemap.image.fill(Qt::transparent);
    for (int row = 0; row < grid.rows; ++row) {
        for (int column = 0; column < grid.columns; ++column) {
            if (const float height = basemap.terrain.height(column, row); !std::isnan(height)) {
                const QColor colour = tint((height - basemap.lowest) / range);
                const double light = lightOn(basemap.terrain.gradient(column, row));
                const auto lit = [light](int channel) {
                    return std::min(255, static_cast<int>(channel * light));
                };
                basemap.image.setPixel(column, grid.rows - 1 - row,
                                       qRgb(lit(colour.red()), lit(colour.green()), lit(colour.blue())));
            }
        }
    }
    return basemap;
}

} // namespace rigroute
