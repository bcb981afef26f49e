#include "planners/drilling/search/Chromosome.h"

#include <numeric>

namespace rigroute::drilling {
namespace {

/// Moves the genes from `begin` to `end` so that they start at `to`.
void displace(std::span<int> order, int begin, int end, int to)
{
    const auto genes = order.begin();
    if (to < begin) {
        std::rotate(genes + to, genes + begin, genes + end);
    } else {
        std::rotate(genes + begin, genes + end, genes + end + (to - begin));
    }
}

} // namespace

Chromosome::Chromosome(const Routes& plan)
{
    for (const Route& route : plan) {
        m_genes.insert(m_genes.end(), route.begin(), route.end());
    }
    m_holes = static_cast<int>(m_genes.size());
    for (const Route& route : plan) {
        m_genes.push_back(static_cast<int>(route.size()));
    }
}

Chromosome Chromosome::random(int holes, int rigs, Random& random)
{
    Chromosome made;
    made.m_holes = holes;
    made.m_genes = indexList(holes, 1);
    std::vector<int> ends(made.m_genes.begin(), made.m_genes.end() - 1);
    random.shuffle(made.m_genes);
    random.shuffle(ends);
    ends.resize(rigs - 1, holes);
    ends.push_back(holes);
    std::ranges::sort(ends);
    std::adjacent_difference(ends.begin(), ends.end(), std::back_inserter(made.m_genes));
    return made;
}

Routes Chromosome::plan() const
{
    Routes routes;
    auto next = order().begin();
    for (const int count : counts()) {
        routes.emplace_back(next, next + count);
        next += count;
    }
    return routes;
}

Score Chromosome::score(const Campaign& campaign) const
{
    if (campaign.balance == Balance::Finish || !campaign.ends.listed.empty()) {
        return campaign.score(plan());
    }
    // The basic model is scored without building the routes, which would double the time of a study.
    static thread_local std::vector<Millimetres> loads;
    loads.clear();
    Millimetres distance = 0;
    std::span<const int> rest = order();
    for (const int count : counts()) {
        distance += routeLength(rest.first(count), campaign.distances);
        loads.push_back(campaign.drilled(rest.first(count)));
        rest = rest.subspan(count);
    }
    return scoreOf(distance, imbalanceOf(loads));
}

Chromosome Chromosome::crossed(const Chromosome& other, Crossover crossover, int begin, int end) const
{
    constexpr int outside = -1;
    if (crossover == Crossover::SinglePoint) {
        end = m_holes;
    }
    static thread_local std::vector<int> placeInCut;
    placeInCut.assign(m_holes + 1, outside);
    for (int i = begin; i < end; ++i) {
        placeInCut[m_genes[i]] = i;
    }
    Chromosome child = *this;
    const std::span<const int> theirs = other.order();
    switch (crossover) {
    case Crossover::SinglePoint:
    case Crossover::TwoPoint:
        std::ranges::copy_if(theirs, child.m_genes.begin() + begin,
                             [](int hole) { return placeInCut[hole] != outside; });
        break;
    case Crossover::Order:
        for (int step = 0, free = end; step < m_holes; ++step) {
            if (const int hole = theirs[(end + step) % m_holes]; placeInCut[hole] == outside) {
                child.m_genes[free++ % m_holes] = hole;
            }
        }
        break;
    case Crossover::PartiallyMapped:
        for (int i = 0; i < m_holes; ++i) {
            if (i < begin || i >= end) {
                int hole = theirs[i];
                while (placeInCut[hole] != outside) {
                    hole = theirs[placeInCut[hole]];
                }
                child.m_genes[i] = hole;
            }
        }
        break;
    }
    return child;
}

void Chromosome::mutate(Mutation mutation, Random& random)
{
    const std::span<int> genes = std::span(m_genes).first(m_holes);
    const int a = random.below(m_holes);
    const int b = random.below(m_holes);
    const int begin = std::min(a, b);
    const int end = std::max(a, b) + 1;
    if (mutation == Mutation::Swap) {
        std::swap(genes[a], genes[b]);
    }
    if (mutation == Mutation::Insertion) {
        displace(genes, a, a + 1, b);
    }
    if (mutation == Mutation::SimpleInversion || mutation == Mutation::Inversion) {
        std::reverse(genes.begin() + begin, genes.begin() + end);
    }
    if (mutation == Mutation::Inversion || mutation == Mutation::Displacement) {
        displace(genes, begin, end, random.inRange(0, m_holes - (end - begin)));
    }
    constexpr int mutationsPerRecount = 4; // Ours: Ghadiri Sufi et al. (2022) do not say how counts vary.
    if (random.below(mutationsPerRecount) == 0) {
        int& giver = m_genes[m_holes + random.below(std::ssize(counts()))];
        int& taker = m_genes[m_holes + random.below(std::ssize(counts()))];
        const int passed = random.below(giver);
        giver -= passed;
        taker += passed;
    }
}

} // namespace rigroute::drilling
