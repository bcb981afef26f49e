#include "surfaces/PointLattice.h"

#include "base/Limits.h"

#include <algorithm>
#include <set>

namespace rigroute::surfaces {
namespace {

struct Axis {
    double first;
    double step;
    int count;

    int indexOf(double value) const { return static_cast<int>(std::lround((value - first) / step)); }
};

std::optional<Axis> axisOf(std::span<const Vertex> points, double Vertex::* coordinate)
{
    // Scattered points have about as many values as points, and so are found out early.
    const double mostValues = std::min(static_cast<double>(points.size()) / 2, 30 * std::sqrt(points.size()));
    std::set<double> values;
    auto hint = values.end();
    for (const Vertex& point : points) {
        hint = values.insert(hint, point.*coordinate);
        if (static_cast<double>(values.size()) > mostValues) {
            return std::nullopt;
        }
    }
    double least = infinity;
    for (auto value = values.begin(); values.size() > 1 && std::next(value) != values.end(); ++value) {
        least = std::min(least, *std::next(value) - *value);
    }
    // Steps are counted one gap at a time, since coordinates are rounded when they are written.
    double steps = 0;
    for (auto value = values.begin(); least < infinity && std::next(value) != values.end(); ++value) {
        steps += std::round((*std::next(value) - *value) / least);
    }
    if (steps < 1 || steps > limits::surfaceCells) {
        return std::nullopt;
    }
    const Axis axis{*values.begin(), (*values.rbegin() - *values.begin()) / steps,
                    static_cast<int>(steps) + 1};
    const auto isOnAxis = [&](double value) {
        return std::abs(std::remainder(value - axis.first, axis.step)) < 0.05 * axis.step;
    };
    return std::ranges::all_of(values, isOnAxis) ? std::optional(axis) : std::nullopt;
}

/// Points that were only rounded to whole metres lie on a lattice too, but few have a neighbour on it.
bool isSolid(const Terrain& heights)
{
    std::int64_t known = 0;
    std::int64_t joined = 0;
    for (int row = 0; row + 1 < heights.grid().rows; ++row) {
        for (int column = 0; column + 1 < heights.grid().columns; ++column) {
            const float here = heights.height(column, row);
            known += std::isnan(here) ? 0 : 1;
            joined +=
                std::isnan(here + heights.height(column + 1, row) + heights.height(column, row + 1)) ? 0 : 1;
        }
    }
    return 4 * joined > 3 * known;
}

} // namespace

std::optional<PointLattice> PointLattice::of(std::span<const Vertex> points)
{
    const std::optional<Axis> x = axisOf(points, &Vertex::x);
    const std::optional<Axis> y = x ? axisOf(points, &Vertex::y) : std::nullopt;
    if (!y || std::int64_t{x->count} * y->count > std::min(limits::surfaceCells, 50 * std::ssize(points))) {
        return std::nullopt;
    }
    Terrain heights({.columns = x->count, .rows = y->count});
    for (const Vertex& point : points) {
        heights.at(x->indexOf(point.x), y->indexOf(point.y)) = static_cast<float>(point.z);
    }
    if (!isSolid(heights)) {
        return std::nullopt;
    }
    return PointLattice{{x->first, y->first}, {x->step, y->step}, std::move(heights)};
}

} // namespace rigroute::surfaces
