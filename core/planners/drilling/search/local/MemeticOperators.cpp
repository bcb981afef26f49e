#include "planners/drilling/search/local/MemeticOperators.h"

#include "pareto/NeighbourhoodSearch.h"

namespace rigroute::drilling {
namespace {

// Fixed, so that the number of threads does not matter.
constexpr int firstCount = 8;
constexpr int childCount = 6;
constexpr int crossedCount = 4;

} // namespace

MemeticOperators::MemeticOperators(const SearchContext& context, PlanFront& front, Random random,
                                   const SearchClock& clock, const Job& job)
    : m_context(context),
      m_campaign(context.campaign()),
      m_front(front),
      m_random(random),
      m_clock(clock),
      m_job(job.quiet()),
      m_schedule(m_campaign, front),
      m_hasOnlyConstructions(front.isEmpty())
{
}

Population MemeticOperators::breed(int count, const std::function<Routes(Breeder&)>& make)
{
    std::vector<Random> streams;
    std::generate_n(std::back_inserter(streams), count, [this] { return m_random.split(); });
    Population children(count);
    std::vector<PlanFront> found(count);
    m_job.forEach(count, [&](int child, int) {
        LocalArchive archive(m_campaign, m_front);
        Random random = streams[child];
        const double looseness = (child + random.unit()) / count;
        Breeder breeder(m_context, m_schedule, looseness, archive, random, m_clock);
        Routes plan = make(breeder);
        const Score score = m_campaign.score(plan);
        archive.add(score, plan);
        children[child] = {score, std::move(plan)};
        found[child] = archive.take();
    });
    for (PlanFront& some : found) {
        m_front.merge(std::move(some));
    }
    return children;
}

Population MemeticOperators::initialPopulation()
{
    return breed(firstCount, [this](Breeder& breeder) {
        return m_hasOnlyConstructions ? breeder.construct() : breeder.crossedWith({});
    });
}

Population MemeticOperators::offspring(const Population& parents)
{
    Population children = std::exchange(m_hasOnlyConstructions, false)
                              ? breed(firstCount, &Breeder::firstChild)
                              : breed(childCount, [&](Breeder& breeder) { return breeder.child(parents); });
    breed(crossedCount, [&](Breeder& breeder) { return breeder.crossedWith(children); });
    searchNeighbours();
    m_meanCosts.push_back(m_schedule.meanCost());
    return children;
}

void MemeticOperators::shortenEarliestPlan()
{
    constexpr int steps = 6000; // A few hundredths of a second, since the time may be up.
    constexpr LogRange temperatures{0.2, 0.03};
    constexpr double weightFactor = 1e6; // No rig may finish later.
    constexpr double rounding = 1 + 1e-12;
    const int holes = m_campaign.holeCount();
    const EpsilonConstraint constraint{m_schedule.earliest() * rounding,
                                       m_schedule.constraintAt(0, weightFactor).weight};
    const AnnealingSettings settings{indexList(holes, 1), std::max(2, steps / holes), temperatures};
    const SearchClock unlimited({}, {});
    LocalArchive archive(m_campaign, m_front);
    Annealer(m_context, archive, m_random, unlimited)
        .anneal(m_front.entries().back().solution, constraint, settings);
    m_front.merge(archive.take());
}

/// Fills the gaps between the ceilings, with the neighbours of the front's new plans.
void MemeticOperators::searchNeighbours()
{
    CampaignMoves moves(m_context);
    int scans = std::clamp(700 / m_campaign.holeCount(), 1, 10); // A scan takes longer with more holes.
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
