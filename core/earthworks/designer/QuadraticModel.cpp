#include "earthworks/designer/QuadraticModel.h"

#include <algorithm>

namespace rigroute::designer {

void QuadraticModel::reset(int banded)
{
    m_cost = 0;
    m_worstExcess = 0;
    m_smooth.rows.assign(banded, {});
    m_smooth.corner = {};
    m_limits.clear();
}

void QuadraticModel::addLinear(const Term& term)
{
    m_cost += term.weight * term.value;
    m_smooth.add(term, term.weight, 0);
}

void QuadraticModel::addSquare(const Term& term)
{
    m_cost += term.weight * term.value * term.value;
    m_smooth.add(term, 2 * term.weight * term.value, 2 * term.weight);
}

void QuadraticModel::addLimit(const Term& term)
{
    constexpr double outOfReach = -3; // No step makes such a term positive.
    if (term.value > outOfReach) {
        m_cost += term.value > 0 ? term.weight * term.value * term.value : 0;
        m_worstExcess = std::max(m_worstExcess, term.value);
        m_limits.push_back(term);
    }
}

void QuadraticModel::Equations::add(const Term& term, double pull, double stiffness)
{
    const bool hasBorder = term.borderSlopes != std::array<double, border>{};
    for (int i = 0; i < term.count; ++i) {
        if (term.slopes[i] == 0) {
            continue;
        }
        Row& row = rows[term.first + i];
        row.below[border] += pull * term.slopes[i];
        const double scaled = stiffness * term.slopes[i];
        for (int back = 0; back <= i && scaled != 0; ++back) {
            row.left[back] += scaled * term.slopes[i - back];
        }
        for (int b = 0; b < border && hasBorder; ++b) {
            row.below[b] += scaled * term.borderSlopes[b];
        }
    }
    for (int a = 0; a < border && hasBorder; ++a) {
        corner[border][a] += pull * term.borderSlopes[a];
        for (int b = 0; b <= a; ++b) {
            corner[a][b] += stiffness * term.borderSlopes[a] * term.borderSlopes[b];
        }
    }
}

/// Symmetric Gaussian elimination, with the gradient as a last row. It leaves the factors in place.
void QuadraticModel::Equations::solve(double damping, std::vector<double>& change)
{
    const int count = static_cast<int>(rows.size());
    rows.resize(count + band); // Rows of zeros, so that the loops below have a fixed length.
    for (int j = 0; j < count; ++j) {
        Row& pivot = rows[j];
        const double inverse = pivot.left[0] = 1 / (pivot.left[0] + 2 * damping);
        std::array<double, band> column{};
        for (int down = 1; down < band; ++down) {
            column[down] = rows[j + down].left[down];
        }
        const auto below = pivot.below;
#pragma GCC unroll 8
        for (int down = 1; down < band; ++down) {
            Row& row = rows[j + down];
            const double factor = column[down] * inverse;
            for (int back = 0; back < down; ++back) {
                row.left[back] -= factor * column[down - back];
            }
            for (int b = 0; b <= border; ++b) {
                row.below[b] -= factor * below[b];
            }
        }
        for (int b = 0; b < border; ++b) {
            for (int a = b; a <= border; ++a) {
                corner[a][b] -= below[a] * below[b] * inverse;
            }
        }
    }
    for (int j = 0; j < border; ++j) {
        corner[j][j] += 2 * damping;
        for (int a = j + 1; a <= border; ++a) {
            for (int b = j + 1; b <= a; ++b) {
                corner[a][b] -= corner[a][j] * corner[b][j] / corner[j][j];
            }
        }
    }

    std::array<double, border + 1> last{};
    last[border] = 1;
    for (int j = border - 1; j >= 0; --j) {
        for (int a = j + 1; a <= border; ++a) {
            last[j] -= corner[a][j] * last[a] / corner[j][j];
        }
    }
    change.assign(count + band, 0);
    for (int j = count - 1; j >= 0; --j) {
        double sum = 0;
        for (int b = 0; b <= border; ++b) {
            sum += rows[j].below[b] * last[b];
        }
        for (int down = band - 1; down > 0; --down) {
            sum += rows[j + down].left[down] * change[j + down];
        }
        change[j] = -sum * rows[j].left[0];
    }
    change.resize(count);
    change.insert(change.end(), last.begin(), last.end() - 1);
}

double QuadraticModel::valueAfterStep(const Term& term) const
{
    double value = term.value;
    for (int i = 0; i < term.count; ++i) {
        value += term.slopes[i] * m_step[term.first + i];
    }
    for (int b = 0; b < border; ++b) {
        value += term.borderSlopes[b] * m_step[m_step.size() - border + b];
    }
    return value;
}

const std::vector<double>& QuadraticModel::step(double damping)
{
    // Which limits count depends on the step, so it is found again with those that the last one passed.
    constexpr int mostTries = 3;
    m_isActive.resize(m_limits.size());
    std::ranges::transform(m_limits, m_isActive.begin(), [](const Term& term) { return term.value > 0; });
    bool isSettled = false;
    for (int tries = 0; tries < mostTries && !isSettled; ++tries) {
        m_working = m_smooth;
        for (std::size_t i = 0; i < m_limits.size(); ++i) {
            if (const Term& term = m_limits[i]; m_isActive[i]) {
                m_working.add(term, 2 * term.weight * term.value, 2 * term.weight);
            }
        }
        m_working.solve(damping, m_step);
        isSettled = true;
        for (std::size_t i = 0; i < m_limits.size(); ++i) {
            const double value = valueAfterStep(m_limits[i]);
            if (value > 0 && !m_isActive[i]) {
                m_isActive[i] = 1;
                isSettled = isSettled && m_limits[i].weight * value * value < 1;
            }
        }
    }
    return m_step;
}

} // namespace rigroute::designer
