#pragma once

#include "pareto/SearchClock.h"

#include <memory>
#include <span>
#include <vector>

struct glp_prob; // NOLINT(readability-identifier-naming)

namespace rigroute::tour {

/// A mixed integer program to be minimised. This is all that the searches see of GLPK.
class IntegerModel {
public:
    struct Row {
        std::vector<std::pair<int, double>> terms; ///< Columns and their factors.
        double least;
        double most;
    };
    /// Gives rows that hold for every true solution, but not for these values; none if they are feasible.
    using Separator = std::function<std::vector<Row>(std::span<const double>)>;

    struct Solution {
        std::vector<double> values;
        double bound;
        bool isOptimal;
    };

    IntegerModel();

    /// Each returns the new column. A value is never below 0.
    int addBinary(double cost);
    int addContinuous(double most);
    void add(const Row& row);

    /// Starts from `known`, which must be a solution. When the clock runs out, returns the best so far.
    Solution solve(std::vector<double> known, const Separator& separator, const SearchClock& clock);

private:
    struct Branching;

    bool relax(const SearchClock& clock);
    bool cut(const Separator& separator);

    std::unique_ptr<glp_prob, void (*)(glp_prob*)> m_problem;
};

} // namespace rigroute::tour
