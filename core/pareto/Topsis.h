#pragma once

#include <optional>
#include <vector>

// TOPSIS (Hwang and Yoon, 1981): the best option is nearest to the ideal and farthest from the worst.

namespace rigroute {

/// A row for each option, with a column for each cost.
using CostTable = std::vector<std::vector<double>>;

enum class Normalisation {
    Vector, ///< Each column is divided by its Euclidean length.
    MinMax, ///< Each column is stretched to run from 0 to 1.
};

/// What matters to the user.
struct Preference {
    /// One for each column, none negative. Only their ratios count, and all zero counts as all equal.
    std::vector<double> weights;
    Normalisation normalisation = Normalisation::Vector;
    /// The most that is acceptable in each of the first columns. An option over a limit is not ranked.
    std::vector<std::optional<double>> limits;

    bool operator==(const Preference&) const = default;
    bool allows(const std::vector<double>& costs) const;
};

struct Ranking {
    /// From 0 for the worst in every cost to 1 for the best; 1 where the options do not differ. None for an
    /// option over a limit.
    std::vector<std::optional<double>> closeness;
    /// The options within the limits, best first. Of equally close ones, that with the lower costs leads.
    std::vector<int> order;
};

Ranking topsis(const CostTable& options, const Preference& preference);

/// The weights over which one option wins.
struct WinningRange {
    int option;
    double from;
    double to;
};

/// The winners as the first column's weight goes from 0 to 1 and the second's from 1 to 0, in `steps` steps.
std::vector<WinningRange> winningRanges(const CostTable& options, Preference preference, int steps = 100);

} // namespace rigroute
