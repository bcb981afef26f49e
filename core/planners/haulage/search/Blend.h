#pragma once

#include "planners/haulage/search/Mine.h"

#include <memory>

namespace rigroute::haulage {

/// Running totals of the tonnes of ore and waste, and of each grade's deviation from its goal.
class Blend {
public:
    explicit Blend(const Mine& mine);

    void add(int face, double tonnes)
    {
        m_tonnes[m_mine->faces[face].isOre ? 1 : 0] += tonnes;
        const Block* excess = m_excesses->data() + face * m_deviations.size();
        for (Block& block : m_deviations) {
            const Block each = *excess++;
            for (std::size_t grade = 0; grade < blockSize; ++grade) {
                block[grade] += each[grade] * tonnes;
            }
        }
    }

    double tonnes(bool ofOre) const { return m_tonnes[ofOre ? 1 : 0]; }
    double productionCost() const
    {
        return m_mine->ore.costOf(tonnes(true) - m_mine->ore.goal) +
               m_mine->waste.costOf(tonnes(false) - m_mine->waste.goal);
    }
    double qualityCost() const;
    double tonnesOutsideLimits() const
    {
        return outside(tonnes(true), m_mine->ore.least, m_mine->ore.most) +
               outside(tonnes(false), m_mine->waste.least, m_mine->waste.most);
    }
    /// How far the grades are outside their limits, as tonnes of ore that differs from the goal by `spreads`.
    double gradeInfeasibility(const std::vector<double>& spreads) const;

private:
    /// Grades go in blocks of a fixed size, which compilers turn into vector instructions.
    static constexpr std::size_t blockSize = 6;
    using Block = std::array<double, blockSize>;

    double deviation(std::size_t grade) const { return m_deviations[grade / blockSize][grade % blockSize]; }

    const Mine* m_mine;
    std::array<double, 2> m_tonnes{};                     ///< Of waste and of ore.
    std::vector<Block> m_deviations;                      ///< Tonnes of each constituent over its goal.
    std::shared_ptr<const std::vector<Block>> m_excesses; ///< The same for a tonne from each face.
};

/// For each grade, the mean difference of the ore faces from its goal, and never 0.
std::vector<double> spreadsOf(const Mine& mine);

/// The score that is offered to a front: any plan that keeps all limits beats all that do not. It is rounded,
/// so that the order in which loads were added makes no difference.
Score penalised(Score score, double tonnesOutsideLimits);

} // namespace rigroute::haulage
