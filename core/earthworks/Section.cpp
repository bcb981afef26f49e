#include "earthworks/Section.h"

#include "base/Geometry.h"

#include <algorithm>

namespace rigroute {
namespace {

/// A batter from an edge that lies `depth` below or above the ground, which leaves it at `slope`.
struct Batter {
    Batter(double edgeDepth, double slope, double runPerRise)
        : depth(edgeDepth),
          closing(1 / runPerRise - slope),
          width(depth <= 0 ? 0 : depth / std::max(closing, depth / batterReach))
    {
    }

    double section() const { return width * (depth - closing * width / 2); }
    /// Its volume as it sweeps one radian round a corner.
    double fan() const { return width * width * (depth / 2 - closing * width / 3); }

    double depth;
    double closing; ///< The depth that it loses in a metre.
    double width;
};

struct Half {
    double volume;
    double area;
};

/// The part of a bed, `width` across, that is all in cut or all on fill.
Half roadHalf(double width, double slope, double runPerRise)
{
    const Batter batter(width * slope, slope, runPerRise);
    return {slope * width * width / 2 + batter.section(), width + batter.width};
}

Half padHalf(double width, double side, double slope, double runPerRise)
{
    const Half strip = roadHalf(width, slope, runPerRise);
    const double depth = width * slope;
    Half half{strip.volume * side + runPerRise * depth * depth * width / 3,
              strip.area * side + runPerRise * depth * width};
    // The two corners.
    constexpr int steps = 24;
    constexpr double step = std::numbers::pi / 2 / steps;
    for (int i = 0; i < steps; ++i) {
        const Batter batter(depth, slope * std::cos((i + 0.5) * step), runPerRise);
        half.volume += 2 * step * batter.fan();
        half.area += step * batter.width * batter.width;
    }
    return half;
}

Quantities cheapest(double width, const auto& section)
{
    constexpr int steps = 40;
    Quantities best = section(width / 2);
    for (int i = 0; i <= steps; ++i) {
        best = std::ranges::min(best, section(width * i / steps), {}, &Quantities::earth);
    }
    return best;
}

} // namespace

Quantities roadSection(const Formation& formation, double slope, double inCut)
{
    const Half cut = roadHalf(inCut, slope, formation.cutBatter);
    const Half fill = roadHalf(formation.roadWidth - inCut, slope, formation.fillBatter);
    return {cut.volume, fill.volume, cut.area + fill.area};
}

Quantities padSection(const Formation& formation, double slope, double inCut)
{
    const Half cut = padHalf(inCut, formation.padSize, slope, formation.cutBatter);
    const Half fill = padHalf(formation.padSize - inCut, formation.padSize, slope, formation.fillBatter);
    return {cut.volume, fill.volume, cut.area + fill.area};
}

Quantities cheapestRoadSection(const Formation& formation, double slope)
{
    return cheapest(formation.roadWidth, [&](double inCut) { return roadSection(formation, slope, inCut); });
}

Quantities cheapestPadSection(const Formation& formation, double slope)
{
    return cheapest(formation.padSize, [&](double inCut) { return padSection(formation, slope, inCut); });
}

} // namespace rigroute
