#pragma once

#include "base/Random.h"
#include "planners/drilling/model/Campaign.h"

namespace rigroute::drilling {

enum class Crossover { SinglePoint, TwoPoint, Order, PartiallyMapped };
enum class Mutation { Swap, Insertion, SimpleInversion, Inversion, Displacement };

inline constexpr std::array crossovers{Crossover::SinglePoint, Crossover::TwoPoint, Crossover::Order,
                                       Crossover::PartiallyMapped};
inline constexpr std::array mutations{Mutation::Swap, Mutation::Insertion, Mutation::SimpleInversion,
                                      Mutation::Inversion, Mutation::Displacement};

/// The two-part chromosome: all holes in one order, then how many of them each rig takes.
class Chromosome {
public:
    explicit Chromosome(const Routes& plan);
    static Chromosome random(int holes, int rigs, Random& random);

    std::span<const int> order() const { return std::span(m_genes).first(m_holes); }
    std::span<const int> counts() const { return std::span(m_genes).subspan(m_holes); }
    Routes plan() const;
    Score score(const Campaign& campaign) const;

    /// A child that has this parent's counts, and its order outside the genes `begin` to `end` (inside them,
    /// for the order and partially mapped crossovers). The other parent supplies the rest.
    Chromosome crossed(const Chromosome& other, Crossover crossover, int begin, int end) const;
    /// Changes the order by the named operator. One time in four, holes also pass from rig to rig.
    void mutate(Mutation mutation, Random& random);

private:
    Chromosome() = default;

    std::vector<int> m_genes;
    int m_holes = 0;
};

} // namespace rigroute::drilling
