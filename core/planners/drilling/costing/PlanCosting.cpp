#include "planners/drilling/costing/PlanCosting.h"

#include "planners/drilling/timing/Breaches.h"

namespace rigroute::drilling {

PlanCosting::PlanCosting(const CostProblem& problem, const TimedSearchSettings& settings)
    : m_problem(problem),
      m_takeoff(settings.takeoff()),
      m_tally(problem, m_takeoff),
      m_linked(problem, m_tally),
      m_timer(problem.timed, m_takeoff, settings.sharedLegs, settings.ways),
      m_padCount(padsKeptTogether(problem.campaign))
{
}

bool PlanCosting::isFull() const
{
    constexpr std::size_t mostPoints = 2'000'000; // About 150 MB.
    return m_tally.piecesDrawn() + (m_timer.network() ? m_timer.network()->pointsDrawn() : 0) > mostPoints;
}

void PlanCosting::assign(TimedPlan plan)
{
    if (m_timer.dozers()) {
        m_ordering.start(plan, m_timer.assign(plan.routes), m_problem.timed.legCount());
    }
    m_linked.assign(std::move(plan));
}

void PlanCosting::addDozers(Costing& costing)
{
    const TimedCampaign& timed = m_problem.timed;
    // A design is built whole, as in Scheduler::schedule().
    for (int yard = timed.holes + 1; timed.work.design && yard < std::ssize(timed.places); ++yard) {
        m_timer.dozers()->add(m_timer.network()->way(yard, depot));
    }
    m_dozerSpans.assign(timed.work.dozers, {infinity, 0});
    for (const DozerTask& task : m_tasks) {
        m_dozerSpans[task.dozer] = {std::min(m_dozerSpans[task.dozer].from, task.leaves), task.ends};
    }
    for (const auto& [from, to] : m_dozerSpans) {
        if (from < infinity) {
            const double days = daysWorked(from, to, timed.dayHours);
            costing.cost += days * m_problem.rates.dozerDay;
            costing.unworked += (days - (to - from) / timed.dayHours) * m_problem.rates.dozerDay;
        }
    }
}

bool PlanCosting::addWaiting(Costing& costing)
{
    TimedPlan& plan = m_linked.plan();
    const Legs& legs = m_timer.assign(plan.routes);
    if (m_timer.dozers()) {
        m_ordering.sort(plan, legs);
        m_tasks.clear();
        m_timer.timeDozers(plan.order, &m_tasks);
    }
    const Timing& timing = m_timer.timeRigs();
    costing.shortfall.lateHoles = timing.lateHoles;
    costing.shortfall.lateDays = timing.lateDays;
    costing.lateHours = timing.lateHours;
    costing.finishes = timing.finishes;
    costing.waiting = timing.waiting;
    if (m_timer.dozers()) {
        addDozers(costing);
    }
    return timing.outOfOrder == 0;
}

bool PlanCosting::measure(Costing& costing)
{
    const CostRates& rates = m_problem.rates;
    const TimedCampaign& timed = m_problem.timed;
    costing = {.shortfall = {-m_padCount},
               .cost = rates.fixed + (rates.road > 0 ? rates.road * m_linked.newRoad() : 0),
               .finishes = std::move(costing.finishes),
               .waiting = std::move(costing.waiting)};
    costing.finishes.resize(timed.rigs());
    costing.waiting.resize(timed.rigs());
    if (m_problem.mayWait && !addWaiting(costing)) {
        return false;
    }
    for (int rig = 0; rig < timed.rigs(); ++rig) {
        const Work& work = m_linked.work(rig);
        const Pace& pace = timed.paces[rig];
        const double finish = m_problem.mayWait ? costing.finishes[rig] : pace.finish(work);
        costing.finishes[rig] = finish;
        if (work.stops == 0) {
            continue;
        }
        const RigPrices& prices = rates.rigs[rig];
        const double days = daysWorked(pace.ready, finish, timed.dayHours);
        costing.shortfall.breaches += breachesOf(m_linked.plan().routes[rig], m_problem.campaign);
        costing.finish = std::max(costing.finish, finish);
        costing.mobilisation += prices.mobilisation;
        costing.unworked += (days - (finish - pace.ready) / timed.dayHours) * prices.day;
        costing.cost += toMetres(work.load) * prices.metre + work.setUps * rates.move + prices.mobilisation +
                        prices.ofDays(days, costing.waiting[rig] / timed.dayHours);
    }
    return true;
}

} // namespace rigroute::drilling
