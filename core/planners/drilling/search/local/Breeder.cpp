#include "planners/drilling/search/local/Breeder.h"

#include "planners/drilling/search/local/FirstPlans.h"
#include "planners/drilling/search/local/Rebalancing.h"

// The constants here were set by factorial trials on the campaigns of the benchmarks: ridge200, generated
// ones of 49 to 2,000 holes, and four min-max instances.

namespace rigroute::drilling {

Breeder::Breeder(const SearchContext& context, const EpsilonSchedule& schedule, double looseness,
                 LocalArchive& archive, Random& random, const SearchClock& clock)
    : m_context(context),
      m_campaign(context.campaign()),
      m_schedule(schedule),
      m_looseness(looseness),
      m_archive(archive),
      m_random(random),
      m_clock(clock)
{
    constexpr double fewHoles = 30;
    m_isStrict = random.chance(fewHoles / m_campaign.holeCount());
}

Routes Breeder::construct()
{
    constexpr LogRange insertionWeights{1, 100}; // Wide, for varied plans.
    constexpr double insertionChance = 0.5; // For rigs that differ: only insertion sends each where it suits.
    constexpr double sectorChance = 0.7;    // The others are split tours.
    if (m_campaign.rules.constrainRoutes() ||
        (!m_campaign.hasLikeRigs() && m_random.chance(insertionChance))) {
        RuinAndRecreate builder(m_context, m_random);
        builder.construct(m_schedule.constraintAt(m_looseness, m_random.logUniform(insertionWeights)));
        return builder.plan();
    }
    const auto method = m_random.chance(sectorChance) ? sectorPlan : splitTourPlan;
    return method(m_context, m_schedule.stretchAt(m_looseness), m_random);
}

Routes Breeder::firstChild()
{
    constexpr LogRange temperatures{0.4, 0.1}; // Low, since the user is waiting for a first good front.
    const EpsilonConstraint constraint = drawConstraint();
    AnnealingSettings settings = drawSettings(true);
    settings.temperatures = temperatures;
    return Annealer(m_context, m_archive, m_random, m_clock).anneal(construct(), constraint, settings);
}

Routes Breeder::child(const Population& parents)
{
    // To start anew or to perturb pays only if a short annealing can catch up, so large campaigns seldom do.
    const double smallness = std::min(1.0, 250.0 / m_campaign.holeCount());
    constexpr double freshChance = 0.25;
    constexpr double perturbationChance = 0.3;
    constexpr double perturbationRelief = 5; // Divides the weight: annealing restores the balance.
    constexpr int copyCount = 2;
    constexpr int mateCount = 14; // Crossover costs far less than annealing.

    const EpsilonConstraint constraint = drawConstraint();
    const bool isFresh = m_random.chance(freshChance * smallness);
    if (const std::optional<Routes> plan = isFresh ? annealedWithHolesApart(constraint) : std::nullopt) {
        offerVariants(*plan);
        return *plan;
    }
    std::vector<Routes> plans{isFresh ? construct() : drawParent(parents, constraint)};
    if (!isFresh && m_random.chance(perturbationChance * smallness)) {
        CampaignMoves moves(m_context);
        for (int count = m_random.inRange(1, 2); count > 0; --count) {
            moves.perturb(plans.front(), {constraint.ceiling, constraint.weight / perturbationRelief},
                          m_random);
        }
    }
    const AnnealingSettings settings = drawSettings(isFresh);
    Annealer annealer(m_context, m_archive, m_random, m_clock);
    for (int copy = 0; copy < copyCount && !m_clock.isOver(); ++copy) {
        plans.push_back(
            annealer.anneal(isFresh && copy > 0 ? construct() : plans.front(), constraint, settings));
    }
    EdgeAssembly crossover(m_context, m_archive, m_random, m_clock);
    crossover.combine(std::move(plans), constraint);
    for (int mate = 0; mate < mateCount; ++mate) {
        crossover.takeGainsOf(tournament(parents, m_random).genome, constraint);
    }
    offerVariants(crossover.plan());
    return crossover.plan();
}

Routes Breeder::crossedWith(const Population& donors)
{
    constexpr LogRange weights{3, 40}; // High, since no annealing follows.
    const EpsilonConstraint constraint =
        m_schedule.constraintAt(m_looseness, m_random.logUniform(weights) * nearBalanceFactor(5));
    EdgeAssembly crossover(m_context, m_archive, m_random, m_clock);
    crossover.assign(m_schedule.bestFor(constraint));
    for (const auto& donor : donors) {
        crossover.takeGainsOf(donor.genome, constraint);
    }
    offerVariants(crossover.plan());
    return crossover.plan();
}

double Breeder::nearBalanceFactor(double most) const
{
    constexpr double nearBalance = 0.4; // As a looseness.
    return std::pow(most, std::max(0.0, 1 - m_looseness / nearBalance));
}

/// The weights on imbalance are low, so that a plan can pass the ceiling: rebalancing brings it back.
EpsilonConstraint Breeder::drawConstraint()
{
    constexpr LogRange metresWeights{0.7, 4};
    constexpr LogRange finishWeights{2, 12};
    constexpr LogRange earliestWeights{30, 1000}; // Distance hardly counts.
    const double factor = m_campaign.balance == Balance::Metres
                              ? m_random.logUniform(metresWeights) * nearBalanceFactor(m_isStrict ? 30 : 3)
                              : m_random.logUniform(isForEarliest() ? earliestWeights : finishWeights);
    return m_schedule.constraintAt(m_looseness, factor);
}

AnnealingSettings Breeder::drawSettings(bool isForWholePlan)
{
    constexpr LogRange regionSizes{150, 400};   // Holes annealed at once: quick, and the rest is not spoilt.
    constexpr int sweeps = 8;                   // Few, since crossover then keeps only what was gained.
    constexpr int leastSteps = 500;             // So that a small campaign has as many to find its front.
    constexpr LogRange temperatures{0.35, 1.2}; // In legs: from refining a plan to reshaping it.
    constexpr double coldest = 0.1;
    constexpr LogRange weightGrowths{30, 3000}; // Enough to send a rig to another cluster.
    constexpr double leeway = 6;                // In holes of mean depth: what rebalancing can make up.
    constexpr double leastPower = 0.3;
    const int holes = m_campaign.holeCount();
    const int centre = m_random.inRange(1, holes);
    const int size = isForWholePlan ? holes : static_cast<int>(m_random.logUniform(regionSizes));
    AnnealingSettings settings{m_context.region(centre, size),
                               std::max(sweeps, leastSteps / holes),
                               {m_random.logUniform(temperatures), coldest}};
    if (m_campaign.balance == Balance::Metres) {
        const double meanDepth = 1000 * m_campaign.meanMetres() * m_campaign.rigs / holes;
        settings.weightGrowth = m_random.logUniform(weightGrowths);
        settings.leeway = m_isStrict ? 0 : leeway * meanDepth;
    } else {
        settings.lateRigsPower = std::lerp(leastPower, 1.0, m_random.unit());
    }
    return settings;
}

Routes Breeder::drawParent(const Population& parents, const EpsilonConstraint& constraint)
{
    constexpr double tournamentChance = 0.25; // Other parents come from the front.
    constexpr LogRange strictness{1, 10};     // Multiplies the weight, for a parent that is near the ceiling.
    if (m_random.chance(tournamentChance)) {
        const auto& one = tournament(parents, m_random);
        const auto& other = tournament(parents, m_random);
        return (constraint.cost(one.objectives) < constraint.cost(other.objectives) ? one : other).genome;
    }
    const double factor = m_random.logUniform(strictness) * nearBalanceFactor(20);
    return m_schedule.bestFor({constraint.ceiling, constraint.weight * factor});
}

/// Where the way to the farthest holes takes most of a rig's time, some of them cannot share a rig. Annealing
/// would join them all the same, to be a little late, and never part them. So here they are kept apart. None
/// unless that concerns half of the rigs.
std::optional<Routes> Breeder::annealedWithHolesApart(const EpsilonConstraint& constraint)
{
    if (!isForEarliest() || !m_campaign.hasLikeRigs() || m_campaign.rules.constrainRoutes() ||
        m_campaign.holeCount() < m_campaign.rigs) {
        return std::nullopt;
    }
    constexpr int sweeps = 150;
    constexpr LogRange temperatures{3, 0.7};
    const AnnealingSettings settings{.holes = indexList(m_campaign.holeCount(), 1),
                                     .sweeps = sweeps,
                                     .temperatures = temperatures,
                                     .fixedHoles = incompatibleHoles(m_campaign, constraint.ceiling / 1000)};
    if (2 * std::ssize(settings.fixedHoles) < std::max(m_campaign.rigs, 4)) {
        return std::nullopt;
    }
    return Annealer(m_context, m_archive, m_random, m_clock)
        .anneal(seededPlan(m_context, settings.fixedHoles, constraint, m_random), constraint, settings);
}

/// Offers the better balanced plans that lie close to this one.
void Breeder::offerVariants(const Routes& plan)
{
    constexpr LogRange weights{2, 10};
    constexpr LogRange gains{0.001, 0.005}; // On the earliest finish, as shares of it.
    constexpr double earliestFactor = 10;
    constexpr double tightening = 0.98;
    if (m_clock.isOver()) {
        return;
    }
    EpsilonConstraint constraint = m_schedule.constraintAt(m_looseness, m_random.logUniform(weights));
    if (m_campaign.balance == Balance::Metres) {
        constraint = {0, constraint.weight * nearBalanceFactor(10)};
    } else if (isForEarliest()) {
        constraint = {m_schedule.earliest() * (1 - m_random.logUniform(gains)),
                      earliestFactor * constraint.weight};
    } else {
        constraint.ceiling *= tightening;
    }
    rebalance(m_context, plan, constraint, m_archive);
}

} // namespace rigroute::drilling
