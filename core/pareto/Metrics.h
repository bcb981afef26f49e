#pragma once

#include "pareto/Archive.h"

#include <cmath>
#include <limits>
#include <numeric>

// Measures of how good a front is.

namespace rigroute {

/// The size of the region that the points dominate, up to `reference`. Larger is better.
template <std::size_t N>
double hypervolume(std::vector<Objectives<N>> points, const Objectives<N>& reference)
{
    std::erase_if(points, [&](const Objectives<N>& point) { return !covers(point, reference); });
    std::ranges::sort(points, {}, [](const Objectives<N>& point) { return point.back(); });
    double volume = 0;
    if constexpr (N == 2) {
        double edge = reference[0];
        for (const auto& [x, y] : points) {
            volume += std::max(0.0, edge - x) * (reference[1] - y);
            edge = std::min(edge, x);
        }
    } else {
        const auto flattened = [](const Objectives<N>& point) {
            Objectives<N - 1> flat;
            std::copy_n(point.begin(), N - 1, flat.begin());
            return flat;
        };
        std::vector<Objectives<N - 1>> below;
        for (std::size_t i = 0; i < points.size(); ++i) {
            below.push_back(flattened(points[i]));
            const double top = i + 1 < points.size() ? points[i + 1].back() : reference.back();
            if (top > points[i].back()) {
                volume += hypervolume(below, flattened(reference)) * (top - points[i].back());
            }
        }
    }
    return volume;
}

/// Schott's (1995) spacing: the sample standard deviation of each point's city-block distance to the nearest
/// other. 0 for an even spread, and for fewer than two points.
template <std::size_t N>
double spacing(const std::vector<Objectives<N>>& points)
{
    if (points.size() < 2) {
        return 0;
    }
    std::vector nearest(points.size(), std::numeric_limits<double>::infinity());
    for (std::size_t a = 0; a < points.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            const double gap =
                std::inner_product(points[a].begin(), points[a].end(), points[b].begin(), 0.0, std::plus<>(),
                                   [](double x, double y) { return std::abs(x - y); });
            nearest[a] = std::min(nearest[a], gap);
            nearest[b] = std::min(nearest[b], gap);
        }
    }
    const auto count = static_cast<double>(points.size());
    const double mean = std::accumulate(nearest.begin(), nearest.end(), 0.0) / count;
    double squares = 0;
    for (const double gap : nearest) {
        squares += (gap - mean) * (gap - mean);
    }
    return std::sqrt(squares / (count - 1));
}

/// The share of `b`'s points that some point of `a` equals or dominates. 0 if `b` is empty.
template <std::size_t N>
double coverage(const std::vector<Objectives<N>>& a, const std::vector<Objectives<N>>& b)
{
    const auto covered = std::ranges::count_if(b, [&](const Objectives<N>& theirs) {
        return std::ranges::any_of(a, [&](const Objectives<N>& ours) { return covers(ours, theirs); });
    });
    return b.empty() ? 0 : static_cast<double>(covered) / static_cast<double>(b.size());
}

} // namespace rigroute
