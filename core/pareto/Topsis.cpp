#include "pareto/Topsis.h"

#include <algorithm>
#include <cmath>

namespace rigroute {
namespace {

/// How one column is turned into weighted distances from the best and the worst.
struct Scale {
    double best;
    double worst;
    double unit;
    double weight;
};

Scale scaleOf(const CostTable& options, const std::vector<int>& rows, std::size_t column,
              const Preference& preference)
{
    const auto value = [&](int row) { return options[row][column]; };
    const auto [least, most] = std::ranges::minmax(rows, {}, value);
    double unit = value(most) - value(least);
    if (preference.normalisation == Normalisation::Vector) {
        unit = 0;
        for (const int row : rows) {
            unit = std::hypot(unit, value(row));
        }
    }
    const double heaviest = std::ranges::max(preference.weights);
    return {value(least), value(most), unit > 0 ? unit : 1,
            heaviest > 0 ? preference.weights[column] / heaviest : 1};
}

} // namespace

bool Preference::allows(const std::vector<double>& costs) const
{
    return std::equal(limits.begin(), limits.end(), costs.begin(),
                      [](std::optional<double> limit, double cost) { return !limit || cost <= *limit; });
}

Ranking topsis(const CostTable& options, const Preference& preference)
{
    Ranking ranking{.closeness = std::vector<std::optional<double>>(options.size())};
    for (int row = 0; row < std::ssize(options); ++row) {
        if (preference.allows(options[row])) {
            ranking.order.push_back(row);
        }
    }
    std::vector<Scale> scales;
    for (std::size_t column = 0; column < preference.weights.size() && !ranking.order.empty(); ++column) {
        scales.push_back(scaleOf(options, ranking.order, column, preference));
    }
    for (const int row : ranking.order) {
        double toBest = 0;
        double toWorst = 0;
        for (std::size_t column = 0; column < scales.size(); ++column) {
            const auto& [best, worst, unit, weight] = scales[column];
            toBest += std::pow((options[row][column] - best) / unit * weight, 2);
            toWorst += std::pow((options[row][column] - worst) / unit * weight, 2);
        }
        const double span = std::sqrt(toBest) + std::sqrt(toWorst);
        ranking.closeness[row] = span > 0 ? std::sqrt(toWorst) / span : 1;
    }
    std::ranges::stable_sort(ranking.order, [&](int a, int b) {
        return ranking.closeness[a] != ranking.closeness[b] ? ranking.closeness[a] > ranking.closeness[b]
                                                            : options[a] < options[b];
    });
    return ranking;
}

std::vector<WinningRange> winningRanges(const CostTable& options, Preference preference, int steps)
{
    preference.weights.resize(std::max<std::size_t>(2, preference.weights.size()));
    std::vector<WinningRange> ranges;
    for (int step = 0; step <= steps; ++step) {
        const double share = 1.0 * step / steps;
        preference.weights[0] = share;
        preference.weights[1] = 1 - share;
        const std::vector<int> order = topsis(options, preference).order;
        if (order.empty()) {
            break;
        }
        if (ranges.empty() || ranges.back().option != order.front()) {
            ranges.push_back({order.front(), share, share});
        }
        ranges.back().to = share;
    }
    return ranges;
}

} // namespace rigroute
