#include "planners/drilling/costing/CostAnnealer.h"

namespace rigroute::drilling {

bool endsSooner(const Routes& plan, const Score& score, const TimedFront& front)
{
    return std::ranges::any_of(front.entries(), [&](const TimedFront::Plans::Entry& entry) {
        return entry.objectives[byFinish] < score[byFinish] && entry.solution.routes == plan;
    });
}

CostAnnealer::CostAnnealer(const CostProblem& problem, PlanCosting& costing, Aim aim, Random random,
                           const TimedFront& known, TimedFront& found)
    : m_problem(problem),
      m_costing(costing),
      m_plan(costing.linked()),
      m_aim(std::move(aim)),
      m_random(random),
      m_known(known),
      m_found(found),
      m_deadline{m_aim.deadline},
      m_current{.waiting = std::vector(problem.campaign.rigs, 0.0)},
      m_reinsertion(problem, m_plan, m_aim.rigs, m_deadline, m_current.waiting, m_random),
      m_moves(problem.campaign, problem.neighbours, m_plan.plan().routes, m_random)
{
    if (!problem.mayWait && problem.timed.holes > fewHoles) {
        m_moves.omitReordering();
    }
}

void CostAnnealer::offer(const Costing& costing)
{
    if (const Score score = costing.score();
        m_known.wouldAccept(costing.shortfall, score) && m_found.wouldAccept(costing.shortfall, score) &&
        !(m_problem.timed.work.dozers > 0 && endsSooner(m_plan.plan().routes, score, m_known))) {
        m_found.offer(costing.shortfall, score, m_plan.plan());
    }
}

double CostAnnealer::energyOf(const Costing& costing) const
{
    double squares = 0;
    for (const double finish : costing.finishes) {
        squares += m_deadline.squaredLateness(finish);
    }
    const double lateness = costing.lateHours / (costing.lateHours + costing.finish + 1);
    return costing.cost - costing.mobilisation - m_aim.smoothing * costing.unworked +
           m_deadline.hourPrice * std::sqrt(squares) +
           m_breachPrice * (10 * costing.shortfall.breaches + costing.shortfall.lateHoles + lateness);
}

void CostAnnealer::start(TimedPlan plan)
{
    std::vector<int> misplaced;
    for (int rig = 0; rig < m_problem.campaign.rigs; ++rig) {
        std::ranges::copy_if(plan.routes[rig], std::back_inserter(misplaced), [&](int hole) {
            return !m_aim.rigs[rig] || !m_problem.allowsBundle(hole, rig);
        });
    }
    m_costing.assign(std::move(plan));
    m_reinsertion.reinsert(misplaced);
    if (!m_costing.measure(m_current)) {
        m_costing.assign({inFeasibleOrder(m_plan.plan().routes, m_problem.timed)});
        m_costing.measure(m_current);
    }
    offer(m_current);
}

void CostAnnealer::relinkMoved()
{
    const auto [rig, other] = m_moves.changed();
    m_plan.relink(rig);
    if (other != rig) {
        m_plan.relink(other);
    }
}

bool CostAnnealer::move()
{
    if (!m_moves.change()) {
        return false;
    }
    const auto isBarred = [this](int rig) { return !m_aim.rigs[rig] && !m_plan.plan().routes[rig].empty(); };
    if (std::ranges::any_of(m_moves.changed(), isBarred)) {
        m_moves.undo();
        return false;
    }
    relinkMoved();
    return true;
}

CostAnnealer::Change CostAnnealer::change()
{
    if (m_problem.timed.work.dozers > 0 && m_random.chance(0.1)) {
        m_shifts = m_plan.plan().shifts;
        m_costing.shiftLeg(m_random);
        return Change::Shift;
    }
    // Reinsertion does not know what a place does to the waiting.
    if (m_random.chance(m_problem.mayWait ? 0.25 : 0.5)) {
        m_reinsertion.change();
        return Change::Reinsertion;
    }
    return move() ? Change::Move : Change::None;
}

void CostAnnealer::undo(Change made)
{
    if (made == Change::Shift) {
        m_plan.plan().shifts = m_shifts;
    } else if (made == Change::Reinsertion) {
        m_reinsertion.undo();
    } else {
        m_moves.undo();
        relinkMoved();
    }
}

double CostAnnealer::roughEnergy() const
{
    // Part of a longer way is often on road that is built anyway.
    const CostRates& rates = m_problem.rates;
    const double roadPrice = rates.sharesRoads ? 0 : rates.road * (rates.hasFreeRoads ? 0.2 : 0.7);
    double price = 0;
    double squares = 0;
    for (int rig = 0; rig < m_problem.campaign.rigs; ++rig) {
        const Work& work = m_plan.work(rig);
        price += m_problem.priceOf(work, rig) + roadPrice * toMetres(work.length);
        squares += m_deadline.squaredLateness(m_problem.timed.paces[rig].finish(work));
    }
    return price + m_deadline.hourPrice * std::sqrt(squares);
}

double CostAnnealer::roughCeiling() const
{
    if (m_problem.timed.holes <= fewHoles || m_current.shortfall != Shortfall()) {
        return infinity;
    }
    double ceiling = roughEnergy() + m_problem.typicalLeg + (1 - m_aim.smoothing) * m_current.unworked;
    for (int rig = 0; const double hours : m_current.waiting) {
        ceiling +=
            hours * (m_problem.rates.rigs[rig++].standby / m_problem.timed.dayHours + m_deadline.hourPrice);
    }
    return ceiling;
}

void CostAnnealer::annealAt(double temperature, int steps)
{
    double energy = energyOf(m_current);
    double ceiling = roughCeiling();
    for (int step = 0; step < steps; ++step) {
        const Change made = change();
        if (made == Change::None) {
            continue;
        }
        const double allowance = m_random.exponential(temperature);
        const bool isPossible = roughEnergy() <= ceiling + allowance && m_costing.measure(m_tried);
        if (isPossible) {
            offer(m_tried);
        }
        if (const double found = isPossible ? energyOf(m_tried) : infinity; found <= energy + allowance) {
            energy = found;
            std::swap(m_current, m_tried);
            ceiling = roughCeiling();
        } else {
            undo(made);
        }
    }
}

void CostAnnealer::anneal(TimedPlan plan, const SearchClock& clock)
{
    constexpr double cooling = 30;
    constexpr int stepsAtOnePrice = 32;
    const double usualPrice = std::reduce(m_problem.hourRates.begin(), m_problem.hourRates.end()) +
                              m_aim.heat / m_problem.timed.dayHours;
    m_deadline.hourPrice = usualPrice * m_random.logUniform({0.3, 10});
    start(std::move(plan));
    const double highestPrice = usualPrice * m_random.logUniform({30, 10'000});
    m_breachPrice = 10 * (m_current.cost + highestPrice * m_current.finish);
    // The price can cross its range several times in a run.
    const double rise = std::min(1.5, std::pow(1e3, 8.0 * stepsAtOnePrice / std::max(1, m_aim.steps)));
    for (int step = 0; step < m_aim.steps && !clock.isOver(); step += stepsAtOnePrice) {
        annealAt(m_aim.heat * std::pow(cooling, -1.0 * step / m_aim.steps), stepsAtOnePrice);
        m_deadline.hourPrice =
            std::clamp(m_deadline.hourPrice * (m_current.finish > m_deadline.finish ? rise : 1 / rise),
                       usualPrice / 100, highestPrice);
    }
}

} // namespace rigroute::drilling
