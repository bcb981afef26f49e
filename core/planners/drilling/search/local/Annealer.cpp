#include "planners/drilling/search/local/Annealer.h"

namespace rigroute::drilling {

Annealer::Annealer(const SearchContext& context, LocalArchive& archive, Random& random,
                   const SearchClock& clock)
    : m_context(context),
      m_archive(archive),
      m_random(random),
      m_clock(clock),
      m_ruinRecreate(context, random),
      m_moves(context)
{
}

Routes Annealer::anneal(Routes plan, EpsilonConstraint constraint, const AnnealingSettings& settings)
{
    constexpr double cool = 0.25;              // In legs. Hotter plans seldom stay on the front,
    constexpr int smallCampaign = 100;         // unless there are so few holes.
    constexpr double shareUnderCeiling = 0.25; // The target, which keeps the search close to the ceiling.
    constexpr int sweepsPerSurvey = 4;         // Long legs change slowly.
    const double weightStep = std::pow(settings.weightGrowth, 1.0 / settings.sweeps);
    const double spacing = m_context.spacing(settings.holes);
    m_constraint = constraint;
    m_ruinRecreate.fix(settings.fixedHoles);
    for (int sweep = 0; sweep < settings.sweeps && !m_clock.isOver(); ++sweep) {
        m_ruinRecreate.assign(plan);
        if (sweep % sweepsPerSurvey == 0) {
            m_ruinRecreate.findPassingLegs(settings.holes);
        }
        const double legs = settings.temperatures.at(sweep / std::max(1.0, settings.sweeps - 1.0));
        const double lateRigsFactor =
            1 + m_constraint.weight * m_ruinRecreate.loads().excessPerMillimetre(m_constraint.ceiling);
        m_temperature = legs * spacing * std::pow(lateRigsFactor, settings.lateRigsPower);
        m_offersPlans =
            legs <= cool || m_context.campaign().holeCount() <= smallCampaign || !settings.fixedHoles.empty();
        const double kept = ruinRecreateSweep(settings.holes, constraint.ceiling + settings.leeway);
        m_ruinRecreate.copyTo(plan);
        if (settings.fixedHoles.empty()) {
            moveSweep(plan, settings.holes);
        }
        m_constraint.weight = kept < shareUnderCeiling
                                  ? m_constraint.weight * weightStep
                                  : std::max(m_constraint.weight / weightStep, constraint.weight);
    }
    return plan;
}

double Annealer::ruinRecreateSweep(std::span<const int> holes, double acceptable)
{
    const Workloads& loads = m_ruinRecreate.loads();
    BalanceMeasure balance = loads.measure(m_constraint.ceiling);
    int acceptableSteps = 0;
    for (const int hole : holes) {
        acceptableSteps += balance.imbalance <= acceptable ? 1 : 0;
        const Millimetres before = m_ruinRecreate.length();
        const double bound = m_constraint.cost(before, balance) + tolerance();
        if (!m_ruinRecreate.rebuildAround(hole, m_constraint, bound)) {
            m_ruinRecreate.undo();
            continue;
        }
        const Millimetres length = m_ruinRecreate.length();
        const BalanceMeasure reached = loads.measure(m_constraint.ceiling);
        if (m_offersPlans && (length != before || reached.imbalance != balance.imbalance)) {
            if (const Score score = loads.score(length, reached); m_archive.wouldAccept(score)) {
                m_archive.add(score, m_ruinRecreate.plan());
            }
        }
        if (m_constraint.cost(length, reached) <= bound) {
            m_ruinRecreate.keep();
            balance = reached;
        } else {
            m_ruinRecreate.undo();
        }
    }
    return acceptableSteps / static_cast<double>(holes.size());
}

void Annealer::moveSweep(Routes& plan, std::span<const int> holes)
{
    // Mostly kind 1: ruin and recreate covers small exchanges, but cannot reverse a stretch or swap tails.
    constexpr std::array kinds{1, 1, 1, 1, 1, 2, 3, 4};
    constexpr int movesPerHole = 3; // A move costs much less than a ruin and recreate.
    m_moves.assign(plan);
    const IndexedRoutes& routes = m_moves.routes();
    const Workloads& loads = m_moves.loads();
    double cost = m_constraint.cost(routes.length(), loads.measure(m_constraint.ceiling));
    double bound = cost + tolerance();
    for (std::size_t step = 0; step < holes.size() * movesPerHole; ++step) {
        const int hole = holes[step / movesPerHole];
        const std::optional<RouteMove> move = m_moves.draw(hole, m_random.pick(kinds), m_random);
        if (!move) {
            continue;
        }
        const Millimetres length = routes.lengthAfter(*move);
        if (static_cast<double>(length) > bound + m_temperature) {
            continue;
        }
        const BalanceMeasure balance = m_moves.balanceAfter(*move, m_constraint.ceiling);
        const Score score = loads.score(length, balance);
        const bool isNonDominated = m_offersPlans && m_archive.wouldAccept(score);
        const bool isTaken = m_constraint.cost(length, balance) <= bound;
        if ((isNonDominated || isTaken) && !m_moves.allows(*move)) {
            continue;
        }
        if (isNonDominated) {
            m_archive.add(score, routes.routesAfter(*move));
        }
        if (isTaken) {
            m_moves.apply(*move);
            cost = m_constraint.cost(length, balance);
        }
        bound = cost + tolerance();
    }
    plan = routes.routes();
}

} // namespace rigroute::drilling
