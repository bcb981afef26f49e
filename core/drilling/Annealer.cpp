#include "Annealer.h"

namespace rigroute {

Annealer::Annealer(const Surroundings& surroundings, Findings& findings, Random& random,
                   const SearchClock& clock)
    : m_surroundings(surroundings),
      m_findings(findings),
      m_random(random),
      m_clock(clock),
      m_rebuilder(surroundings, random),
      m_moves(surroundings)
{
}

Routes Annealer::anneal(Routes plan, Goal goal, const Treatment& treatment)
{
    constexpr double coldest = 0.05;
    constexpr double priceRange = 3000;
    constexpr double shareUnderCeiling = 0.25;
    const double cooling = std::pow(coldest / treatment.heat, 1.0 / treatment.sweeps);
    const double repricing = std::pow(priceRange, 1.0 / treatment.sweeps);
    m_goal = goal;
    m_temperature = treatment.heat * m_surroundings.spacing(treatment.holes);
    for (int sweep = 0; sweep < treatment.sweeps && !m_clock.isOver(); ++sweep) {
        m_stepsUnderCeiling = 0;
        rebuildSweep(plan, treatment.holes);
        moveSweep(plan, treatment.holes);
        m_temperature *= cooling;
        const double kept = m_stepsUnderCeiling / static_cast<double>(treatment.holes.size());
        m_goal.price = kept < shareUnderCeiling ? m_goal.price * repricing
                                                : std::max(m_goal.price / repricing, goal.price / 50);
    }
    return plan;
}

/// How much worse the next change may make the plan.
double Annealer::tolerance()
{
    return -m_temperature * std::log(1 - m_random.unit());
}

void Annealer::rebuildSweep(Routes& plan, std::span<const int> holes)
{
    m_rebuilder.assign(plan);
    const Workloads& loads = m_rebuilder.loads();
    Strain strain = loads.strain(m_goal.ceiling);
    for (std::size_t step = 0; step < holes.size(); ++step) {
        const Millimetres length = m_rebuilder.length();
        const double bound = m_goal.cost(length, strain) + tolerance();
        const bool isWhole = m_rebuilder.rebuildAround(m_random.pick(holes), m_goal, bound);
        const Strain reached = loads.strain(m_goal.ceiling);
        if (isWhole && (m_rebuilder.length() != length || reached.imbalance != strain.imbalance) &&
            m_findings.wants(loads.score(m_rebuilder.length(), reached))) {
            m_findings.add(m_rebuilder.plan());
        }
        if (isWhole && m_goal.cost(m_rebuilder.length(), reached) <= bound) {
            m_rebuilder.keep();
            strain = reached;
        } else {
            m_rebuilder.undo();
        }
        m_stepsUnderCeiling += strain.imbalance <= m_goal.ceiling ? 1 : 0;
    }
    m_rebuilder.copyTo(plan);
}

void Annealer::moveSweep(Routes& plan, std::span<const int> holes)
{
    // Rebuilding does well what the small exchanges do, but it cannot turn a stretch round or swap tails.
    constexpr std::array kinds{1, 1, 1, 1, 1, 2, 3, 4};
    constexpr int movesPerHole = 4;
    m_moves.assign(plan);
    const IndexedRoutes& routes = m_moves.routes();
    const Workloads& loads = m_moves.loads();
    double bound = m_goal.cost(routes.length(), loads.strain(m_goal.ceiling)) + tolerance();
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
        const Strain strain = m_moves.strainAfter(*move, m_goal.ceiling);
        const bool isNews = m_findings.wants(loads.score(length, strain));
        const bool isTaken = m_goal.cost(length, strain) <= bound;
        if ((isNews || isTaken) && !m_moves.allows(*move)) {
            continue;
        }
        if (isNews) {
            m_findings.add(routes.routesAfter(*move));
        }
        if (isTaken) {
            m_moves.apply(*move);
        }
        bound = m_goal.cost(routes.length(), loads.strain(m_goal.ceiling)) + tolerance();
    }
    plan = routes.routes();
}

} // namespace rigroute
