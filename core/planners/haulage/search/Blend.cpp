#include "planners/haulage/search/Blend.h"

#include <cmath>

namespace rigroute::haulage {

Blend::Blend(const Mine& mine) : m_mine(&mine), m_deviations((mine.grades.size() + blockSize - 1) / blockSize)
{
    std::vector<Block> excesses(mine.faces.size() * m_deviations.size());
    for (std::size_t first = 0; const Face& face : mine.faces) {
        for (std::size_t grade = 0; face.isOre && grade < mine.grades.size(); ++grade) {
            excesses[first + grade / blockSize][grade % blockSize] =
                face.grades[grade] - mine.grades[grade].goal;
        }
        first += m_deviations.size();
    }
    m_excesses = std::make_shared<const std::vector<Block>>(std::move(excesses));
}

double Blend::qualityCost() const
{
    double sum = 0;
    for (std::size_t grade = 0; grade < m_mine->grades.size(); ++grade) {
        const Target& target = m_mine->grades[grade];
        const double over = deviation(grade);
        sum += std::max(-over * target.priceUnder, over * target.priceOver);
    }
    return sum;
}

double Blend::gradeInfeasibility(const std::vector<double>& spreads) const
{
    double sum = 0;
    for (std::size_t grade = 0; grade < m_mine->grades.size(); ++grade) {
        const Target& target = m_mine->grades[grade];
        if (const double excess = outside(deviation(grade), (target.least - target.goal) * tonnes(true),
                                          (target.most - target.goal) * tonnes(true));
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
