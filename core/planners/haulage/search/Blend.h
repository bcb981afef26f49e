#pragma once

#include "planners/haulage/search/Mine.h"

namespace rigroute::haulage {

/// Running totals of the tonnes of ore and waste, and of each grade's deviation from its goal.
class Blend {
public:
    explicit Blend(const Mine& mine) : m_mine(&mine), m_deviations(mine.grades.size()) {}

    void add(int face, double tonnes)
    {
        const Face& source = m_mine->faces[face];
        (source.isOre ? m_ore : m_waste) += tonnes;
        for (std::size_t grade = 0; source.isOre && grade < m_deviations.size(); ++grade) {
            m_deviations[grade] += (source.grades[grade] - m_mine->grades[grade].goal) * tonnes;
        }
    }

    double tonnes(bool ofOre) const { return ofOre ? m_ore : m_waste; }
    double productionCost() const
    {
        return m_mine->ore.costOf(m_ore - m_mine->ore.goal) +
               m_mine->waste.costOf(m_waste - m_mine->waste.goal);
    }
    double qualityCost() const;
    double tonnesOutsideLimits() const
    {
        return outside(m_ore, m_mine->ore.least, m_mine->ore.most) +
               outside(m_waste, m_mine->waste.least, m_mine->waste.most);
    }
    /// How far the grades are outside their limits, as tonnes of ore that differs from the goal by `spreads`.
    double gradeInfeasibility(const std::vector<double>& spreads) const;

private:
    const Mine* m_mine;
    double m_ore = 0;
    double m_waste = 0;
    std::vector<double> m_deviations; ///< Tonnes of each constituent over its goal.
};

/// For each grade, the mean difference of the ore faces from its goal, and never 0.
std::vector<double> spreadsOf(const Mine& mine);

/// The score that is offered to a front: any plan that keeps all limits beats all that do not. It is rounded,
/// so that the order in which loads were added makes no difference.
Score penalised(Score score, double tonnesOutsideLimits);

} // namespace rigroute::haulage
