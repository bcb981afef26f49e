#include "planners/drilling/search/Annealer.h"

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
    constexpr double coldest = 0.05;     // In legs: almost no worsening is accepted at the end.
    constexpr double weightRange = 3000; // The most that the weight can grow in one run.
    constexpr double mostRelief = 50;    // The most that it can shrink, so that the ceiling still counts.
    constexpr double shareUnderCeiling = 0.25; // The target, which keeps the search close to the ceiling.
    const double cooling = std::pow(coldest / settings.temperature, 1.0 / settings.sweeps);
    const double weightStep = std::pow(weightRange, 1.0 / settings.sweeps);
    m_constraint = constraint;
    m_temperature = settings.temperature * m_context.spacing(settings.holes);
    for (int sweep = 0; sweep < settings.sweeps && !m_clock.isOver(); ++sweep) {
        m_stepsUnderCeiling = 0;
        ruinRecreateSweep(plan, settings.holes);
        moveSweep(plan, settings.holes);
        m_temperature *= cooling;
        const double kept = m_stepsUnderCeiling / static_cast<double>(settings.holes.size());
        m_constraint.weight = kept < shareUnderCeiling ? m_constraint.weight * weightStep
                                                       : std::max(m_constraint.weight / weightStep,
                                                                  constraint.weight / mostRelief);
    }
    return plan;
}

void Annealer::ruinRecreateSweep(Routes& plan, std::span<const int> holes)
{
    m_ruinRecreate.assign(plan);
    const Workloads& loads = m_ruinRecreate.loads();
    BalanceMeasure balance = loads.measure(m_constraint.ceiling);
    for (std::size_t step = 0; step < holes.size(); ++step) {
        const Millimetres length = m_ruinRecreate.length();
        const double bound = m_constraint.cost(length, balance) + tolerance();
        const bool isWhole = m_ruinRecreate.rebuildAround(m_random.pick(holes), m_constraint, bound);
        const BalanceMeasure reached = loads.measure(m_constraint.ceiling);
        if (isWhole && (m_ruinRecreate.length() != length || reached.imbalance != balance.imbalance) &&
            m_archive.wouldAccept(loads.score(m_ruinRecreate.length(), reached))) {
            m_archive.add(m_ruinRecreate.plan());
        }
        if (isWhole && m_constraint.cost(m_ruinRecreate.length(), reached) <= bound) {
            m_ruinRecreate.keep();
            balance = reached;
        } else {
            m_ruinRecreate.undo();
        }
        m_stepsUnderCeiling += balance.imbalance <= m_constraint.ceiling ? 1 : 0;
    }
    m_ruinRecreate.copyTo(plan);
}

void Annealer::moveSweep(Routes& plan, std::span<const int> holes)
{
    // Mostly kind 1: ruin and recreate covers small exchanges, but cannot reverse a stretch or swap tails.
    constexpr std::array kinds{1, 1, 1, 1, 1, 2, 3, 4};
    constexpr int movesPerHole = 4; // A move costs much less than a ruin and recreate.
    m_moves.assign(plan);
    const IndexedRoutes& routes = m_moves.routes();
    const Workloads& loads = m_moves.loads();
    double bound = m_constraint.cost(routes.length(), loads.measure(m_constraint.ceiling)) + tolerance();
    for (std::size_t step = 0; step < holes.size() * movesPerHole; ++step) {
        const int hole = m_random.pick(holes);
        const std::optional<RouteMove> move = m_moves.draw(hole, m_random.pick(kinds), m_random);
        if (!move) {
            continue;
        }
        const Millimetres length = routes.lengthAfter(*move);
        if (static_cast<double>(length) > bound + m_temperature) {
            continue;
        }
        const BalanceMeasure balance = m_moves.balanceAfter(*move, m_constraint.ceiling);
        const bool isNonDominated = m_archive.wouldAccept(loads.score(length, balance));
        const bool isTaken = m_constraint.cost(length, balance) <= bound;
        if ((isNonDominated || isTaken) && !m_moves.allows(*move)) {
            continue;
        }
        if (isNonDominated) {
            m_archive.add(routes.routesAfter(*move));
        }
        if (isTaken) {
            m_moves.apply(*move);
        }
        bound = m_constraint.cost(routes.length(), loads.measure(m_constraint.ceiling)) + tolerance();
    }
    plan = routes.routes();
}

} // namespace rigroute::drilling
