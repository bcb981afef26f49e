#include "MemeticBreeder.h"

#include "Graft.h"
#include "NeighbourhoodSearch.h"

// The rates in this file were set by a random search on even and on clustered campaigns of 49 and 200 holes.
// None is delicate: halving or doubling one hardly moves the front.

namespace rigroute {
namespace {

constexpr int broodSize = 8;

} // namespace

MemeticBreeder::MemeticBreeder(const Surroundings& surroundings, PlanFront& front, Random random,
                               const SearchClock& clock, const Job& job)
    : m_surroundings(surroundings),
      m_campaign(surroundings.campaign()),
      m_front(front),
      m_random(random),
      m_clock(clock),
      m_job(job.quiet()),
      m_ladder(m_campaign, front)
{
}

template <class Breed>
MemeticBreeder::Population MemeticBreeder::brood(Breed breed)
{
    std::vector<Random> streams;
    std::generate_n(std::back_inserter(streams), broodSize, [this] { return m_random.split(); });
    Population children(broodSize);
    std::vector<PlanFront> found(broodSize);
    m_job.forEach(broodSize, [&](int child, int) {
        Findings findings(m_campaign, m_front);
        Random random = streams[child];
        Routes plan = breed((child + random.unit()) / broodSize, findings, random);
        findings.add(plan);
        children[child] = {m_campaign.score(plan), std::move(plan)};
        found[child] = findings.take();
    });
    for (PlanFront& some : found) {
        m_front.merge(std::move(some));
    }

    return children;
}

MemeticBreeder::Population MemeticBreeder::founders()
{
    return brood([this](double looseness, Findings&, Random& random) {
        const Goal goal = m_ladder.goalAt(looseness, onLogScale(1, 100, random.unit()));
        if (!m_front.isEmpty()) {
            return m_ladder.bestFor(goal);
        }
        Rebuilder builder(m_surroundings, random);
        builder.construct(goal);
        return builder.plan();
    });
}

MemeticBreeder::Population MemeticBreeder::offspring(const Population& parents)
{
    Population children = brood([&](double looseness, Findings& findings, Random& random) {
        return breed(parents, looseness, findings, random);
    });
    polish();
    m_levels.push_back(m_ladder.level());
    return children;
}

/// A large campaign is annealed a region at a time, so that a child is quickly bred and cannot spoil the
/// rest.
Treatment MemeticBreeder::drawTreatment(Random& random) const
{
    constexpr int regionSize = 200;
    const int centre = random.inRange(1, m_campaign.holeCount());
    const auto sweeps = static_cast<int>(onLogScale(10, 30, random.unit()));
    return {m_surroundings.region(centre, regionSize), sweeps, onLogScale(0.25, 1.5, random.unit())};
}

Routes MemeticBreeder::breed(const Population& parents, double looseness, Findings& findings,
                             Random& random) const
{
    const Goal strict = m_ladder.goalAt(looseness, onLogScale(20, 400, random.unit()));
    Routes plan = m_ladder.bestFor(strict);
    if (random.chance(0.4)) {
        const auto& one = tournament(parents, random);
        const auto& other = tournament(parents, random);
        plan = (strict.cost(one.objectives) < strict.cost(other.objectives) ? one : other).genome;
    }
    const Goal goal = m_ladder.goalAt(looseness, onLogScale(2, 20, random.unit()));
    CampaignMoves moves(m_surroundings);
    for (int jolts = random.chance(0.5) ? random.inRange(1, 2) : 0; jolts > 0; --jolts) {
        moves.jolt(plan, {goal.ceiling, goal.price / 5}, random);
    }
    const Treatment treatment = drawTreatment(random);
    plan = Annealer(m_surroundings, findings, random, m_clock).anneal(std::move(plan), goal, treatment);

    for (int other = 0; other < broodSize && !m_clock.isOver(); ++other) {
        const Goal theirs = m_ladder.goalAt((other + random.unit()) / broodSize, 40);
        graft(m_campaign, m_ladder.bestFor(theirs), plan, theirs, findings);
    }
    for (int mates = 5; mates > 0 && !m_clock.isOver(); --mates) {
        plan = graft(m_campaign, std::move(plan), tournament(parents, random).genome, goal, findings);
    }
    return plan;
}

/// Fills the gaps between the goals, with the neighbours of the front's new plans.
void MemeticBreeder::polish()
{
    CampaignMoves moves(m_surroundings);
    int scans = std::clamp(1000 / m_campaign.holeCount(), 1, 10);
    paretoLocalSearch(moves, m_front, m_random, [&] { return scans-- > 0 && !m_clock.isOver(); });
}

double MemeticBreeder::exhaustion() const
{
    // The search gives up when the last third of its work, and a good while at least, gained next to nothing.
    // A large campaign always has some corner left to better, so more counts as nothing there.
    const double negligible = 2e-6 * std::clamp(m_campaign.holeCount(), 200, 2000);
    constexpr double leastPatience = 100;
    const auto lastGain = std::ranges::find_if(
        m_levels, [&](double level) { return level <= m_levels.back() * (1 + negligible); });
    const auto fruitful = static_cast<double>(lastGain - m_levels.begin());
    return static_cast<double>(m_levels.size()) / (fruitful + std::max(leastPatience, fruitful / 2));
}

} // namespace rigroute
