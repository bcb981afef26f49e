#include "planners/haulage/search/Blend.h"

#include <cmath>

namespace rigroute::haulage {

double Blend::qualityCost() const
{
    double sum = 0;
    for (std::size_t grade = 0; grade < m_deviations.size(); ++grade) {
        const Target& target = m_mine->grades[grade];
        sum += std::max(-m_deviations[grade] * target.priceUnder, m_deviations[grade] * target.priceOver);
    }
    return sum;
}

double Blend::gradeInfeasibility(const std::vector<double>& spreads) const
{
    double sum = 0;
    for (std::size_t grade = 0; grade < m_deviations.size(); ++grade) {
        const Target& target = m_mine->grades[grade];
        if (const double excess = outside(m_deviations[grade], (target.least - target.goal) * m_ore,
                                          (target.most - target.goal) * m_ore);
            excess > 0) {
            sum += excess / spreads[grade];
        }
    }
    return sum;
}

std::vector<double> spreadsOf(const Mine& mine)
{
    const auto oreFaces = static_cast<double>(std::ranges::count(mine.faces, true, &Face::isOre));
    std::vector spreads(mine.grades.size(), 1e-9);
    for (const Face& face : mine.faces) {
        for (int grade = 0; face.isOre && grade < mine.gradeCount(); ++grade) {
            spreads[grade] += std::abs(face.grades[grade] - mine.grades[grade].goal) / oreFaces;
        }
    }
    return spreads;
}

Score penalised(Score score, double tonnesOutsideLimits)
{
    if (tonnesOutsideLimits > 0) {
        constexpr double infeasible = 1e12; // Above any true score.
        constexpr double perTonne = 1e5;    // So that the score only breaks ties.
        score.fill(infeasible + perTonne * tonnesOutsideLimits + sumOf(score) / 100);
        return score;
    }
    for (double& value : score) {
        value = std::rint(value * 1e5) / 1e5;
    }
    return score;
}

} // namespace rigroute::haulage
