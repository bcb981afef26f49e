#include "Backdrop.h"

namespace rigroute {
namespace {

Box areaToShow(const Survey& survey)
{
    const Box whole = survey.dem->extent(survey.frame);
    if (!survey.ground) {
        return whole;
    }
    const Box near = survey.ground->terrain.grid().bounds();
    return near.grown(0.75 * std::max(near.width(), near.height())).clippedTo(whole);
}

/// From 0 in shadow to 1 facing the sun, which stands in the north-west as on every map.
double sunlight(Point gradient)
{
    const Point towardsSun{-0.5, 0.5};
    constexpr double sunHeight = 0.707;
    return std::max(0.0, (sunHeight - dot(gradient, towardsSun)) / std::sqrt(1 + dot(gradient, gradient)));
}

} // namespace

QColor Backdrop::tint(double share)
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

Backdrop Backdrop::of(const Survey& survey, const Job& job)
{
    const Box area = survey.dem ? areaToShow(survey) : Box();
    const double resolution = area.isEmpty() ? Box::far : survey.dem->resolution(survey.frame);
    if (!std::isfinite(resolution)) {
        return Backdrop();
    }
    constexpr double mostCells = 1600;
    const double cellSize = std::max(resolution, std::max(area.width(), area.height()) / mostCells);
    const Grid grid = Grid::covering(area, cellSize, survey.dem->anchor(survey.frame));
    Backdrop backdrop{survey.dem->read(survey.frame, grid, Dem::Care::Preview, job),
                      QImage(grid.columns, grid.rows, QImage::Format_ARGB32_Premultiplied), Box::far,
                      -Box::far};
    for (const float height : (survey.ground ? survey.ground->terrain : backdrop.terrain).heights()) {
        backdrop.lowest = std::fmin(backdrop.lowest, height);
        backdrop.highest = std::fmax(backdrop.highest, height);
    }
    if (backdrop.lowest > backdrop.highest) {
        return Backdrop();
    }
    const double range = std::max(1.0, backdrop.highest - backdrop.lowest);
    backdrop.image.fill(Qt::transparent);
    for (int row = 0; row < grid.rows; ++row) {
        for (int column = 0; column < grid.columns; ++column) {
            if (const float height = backdrop.terrain.height(column, row); !std::isnan(height)) {
                const QColor colour = tint((height - backdrop.lowest) / range);
                const double light = 0.5 + 0.62 * sunlight(backdrop.terrain.gradient(column, row) * 1.3);
                const auto lit = [light](int channel) {
                    return std::min(255, static_cast<int>(channel * light));
                };
                backdrop.image.setPixel(column, grid.rows - 1 - row,
                                        qRgb(lit(colour.red()), lit(colour.green()), lit(colour.blue())));
            }
        }
    }
    return backdrop;
}

} // namespace rigroute
