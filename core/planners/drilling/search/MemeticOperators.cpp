#include "planners/drilling/search/MemeticOperators.h"

#include "pareto/NeighbourhoodSearch.h"
#include "planners/drilling/search/PartitionCrossover.h"

// The constants below were set by a random search on even and on clustered campaigns of 49 and 200 holes.
// None is delicate: halving or doubling one hardly moves the front.

namespace rigroute::drilling {
namespace {

constexpr int childCount = 8;                 // Fixed, so that the number of threads does not matter.
constexpr LogRange initialWeights{1, 100};    // Wide, for a varied first population.
constexpr LogRange selectionWeights{20, 400}; // High, to choose a parent that keeps the ceiling.
constexpr LogRange annealingWeights{2, 20};   // Low, so that annealing can cross the ceiling at first.
constexpr double perturbationRelief = 5;      // Divides the weight: annealing restores the balance.
constexpr double crossoverWeight = 40;        // High, since no annealing follows.
constexpr double tournamentChance = 0.4;      // Other parents come from the front.
constexpr double perturbationChance = 0.5;    // Other children refine their parent as it is.
constexpr int regionSize = 200;               // Holes annealed at once: quick, and the rest is not spoilt.
constexpr LogRange sweepCounts{10, 30};       // Short runs, so that the front is updated often.
constexpr LogRange temperatures{0.25, 1.5};   // In legs: from refining a plan to reshaping it.
constexpr int mateCount = 5;                  // Each can pass on components that the others lack.

} // namespace

MemeticOperators::MemeticOperators(const SearchContext& context, PlanFront& front, Random random,
                                   const SearchClock& clock, const Job& job)
    : m_context(context),
      m_campaign(context.campaign()),
      m_front(front),
      m_random(random),
      m_clock(clock),
      m_job(job.quiet()),
      m_schedule(m_campaign, front)
{
}

template <class Make>
MemeticOperators::Population MemeticOperators::makeChildren(Make make)
{
    std::vector<Random> streams;
    std::generate_n(std::back_inserter(streams), childCount, [this] { return m_random.split(); });
    Population children(childCount);
    std::vector<PlanFront> found(childCount);
    m_job.forEach(childCount, [&](int child, int) {
        LocalArchive archive(m_campaign, m_front);
        Random random = streams[child];
        Routes plan = make((child + random.unit()) / childCount, archive, random);
        archive.add(plan);
        children[child] = {m_campaign.score(plan), std::move(plan)};
        found[child] = archive.take();
    });
    for (PlanFront& some : found) {
        m_front.merge(std::move(some));
    }

    return children;
}

MemeticOperators::Population MemeticOperators::initialPopulation()
{
    return makeChildren([this](double looseness, LocalArchive&, Random& random) {
        const EpsilonConstraint constraint =
            m_schedule.constraintAt(looseness, random.logUniform(initialWeights));
        if (!m_front.isEmpty()) {
            return m_schedule.bestFor(constraint);
        }
        RuinAndRecreate builder(m_context, random);
        builder.construct(constraint);
        return builder.plan();
    });
}

MemeticOperators::Population MemeticOperators::offspring(const Population& parents)
{
    Population children = makeChildren([&](double looseness, LocalArchive& archive, Random& random) {
        return makeChild(parents, looseness, archive, random);
    });
    searchNeighbours();
    m_meanCosts.push_back(m_schedule.meanCost());
    return children;
}

Routes MemeticOperators::makeChild(const Population& parents, double looseness, LocalArchive& archive,
                                   Random& random) const
{
    const EpsilonConstraint strict = m_schedule.constraintAt(looseness, random.logUniform(selectionWeights));
    Routes plan = m_schedule.bestFor(strict);
    if (random.chance(tournamentChance)) {
        const auto& one = tournament(parents, random);
        const auto& other = tournament(parents, random);
        plan = (strict.cost(one.objectives) < strict.cost(other.objectives) ? one : other).genome;
    }
    const EpsilonConstraint constraint =
        m_schedule.constraintAt(looseness, random.logUniform(annealingWeights));
    CampaignMoves moves(m_context);
    for (int moveCount = random.chance(perturbationChance) ? random.inRange(1, 2) : 0; moveCount > 0;
         --moveCount) {
        moves.perturb(plan, {constraint.ceiling, constraint.weight / perturbationRelief}, random);
    }
    const int centre = random.inRange(1, m_campaign.holeCount());
    const auto sweeps = static_cast<int>(random.logUniform(sweepCounts));
    const AnnealingSettings settings{m_context.region(centre, regionSize), sweeps,
                                     random.logUniform(temperatures)};
    plan = Annealer(m_context, archive, random, m_clock).anneal(std::move(plan), constraint, settings);

    for (int other = 0; other < childCount && !m_clock.isOver(); ++other) {
        const EpsilonConstraint theirs =
            m_schedule.constraintAt((other + random.unit()) / childCount, crossoverWeight);
        partitionCrossover(m_campaign, m_schedule.bestFor(theirs), plan, theirs, archive);
    }
    for (int mates = mateCount; mates > 0 && !m_clock.isOver(); --mates) {
        plan = partitionCrossover(m_campaign, std::move(plan), tournament(parents, random).genome, constraint,
                                  archive);
    }
    return plan;
}

/// Fills the gaps between the ceilings, with the neighbours of the front's new plans.
void MemeticOperators::searchNeighbours()
{
    CampaignMoves moves(m_context);
    int scans = std::clamp(1000 / m_campaign.holeCount(), 1, 10); // A scan takes longer with more holes.
    paretoLocalSearch(moves, m_front, m_random, [&] { return scans-- > 0 && !m_clock.isOver(); });
}

double MemeticOperators::stagnation() const
{
    // A large campaign can always be improved somewhere, so a larger gain counts as none there.
    const double negligible = 2e-6 * std::clamp(m_campaign.holeCount(), 200, 2000);
    constexpr double patience = 100; // Generations, so that an early pause does not end the search.
    const auto lastGain = std::ranges::find_if(
        m_meanCosts, [&](double meanCost) { return meanCost <= m_meanCosts.back() * (1 + negligible); });
    return stagnationOf(static_cast<double>(m_meanCosts.size()),
                        static_cast<double>(lastGain - m_meanCosts.begin()), patience);
}

} // namespace rigroute::drilling
