#pragma once

#include <array>
#include <vector>

namespace rigroute::designer {

/// A cost near one point, as a gradient and a sum of squares of linear terms, some of which count only while
/// they are positive. A term has a run of neighbouring variables, and any of the few last ones. So the
/// equations of a step are banded with a border, and take time in proportion to their number.
class QuadraticModel {
public:
    static constexpr int band = 9;
    static constexpr int border = 4;

    struct Term {
        double value = 0;
        double weight = 0;
        int first = 0;
        int count = 0;
        std::array<double, band> slopes{}; ///< By the `count` variables from `first`.
        std::array<double, border> borderSlopes{};
    };

    /// Starts again from nothing, with so many variables before those of the border.
    void reset(int banded);

    double cost() const { return m_cost; }
    /// The largest value of a limit, or 0.
    double worstExcess() const { return m_worstExcess; }
    /// Adds the term's value, times its weight.
    void addLinear(const Term& term);
    /// Adds its square.
    void addSquare(const Term& term);
    /// Adds its square where it is positive.
    void addLimit(const Term& term);

    /// The change of the variables that minimises the model plus `damping` times the square of the change.
    const std::vector<double>& step(double damping);

private:
    /// A variable's row of the lower triangle, from the diagonal leftwards, then its column of the border,
    /// then its gradient.
    struct Row {
        std::array<double, band> left{};
        std::array<double, border + 1> below{};
    };
    struct Equations {
        std::vector<Row> rows;
        std::array<std::array<double, border + 1>, border + 1> corner{};

        void add(const Term& term, double pull, double stiffness);
        void solve(double damping, std::vector<double>& change);
    };

    double valueAfterStep(const Term& term) const;

    double m_cost = 0;
    double m_worstExcess = 0;
    Equations m_smooth;
    Equations m_working;
    std::vector<Term> m_limits;
    std::vector<char> m_isActive;
    std::vector<double> m_step;
};

} // namespace rigroute::designer
