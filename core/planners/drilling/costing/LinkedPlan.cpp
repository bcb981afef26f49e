#include "planners/drilling/costing/LinkedPlan.h"

#include <utility>

namespace rigroute::drilling {

LinkedPlan::LinkedPlan(const CostProblem& problem, RoadTally& tally)
    : m_problem(problem),
      m_tally(tally),
      m_stops(problem.timed.legCount()),
      m_work(problem.campaign.rigs),
      m_counted(m_stops.size())
{
    for (int hole = 1; isHole(hole); ++hole) {
        m_stops[hole] = {hole, hole};
    }
    for (int rig = 0; rig < problem.campaign.rigs; ++rig) {
        const auto [start, end] = problem.campaign.ends[rig];
        m_stops[problem.timed.homeLeg(rig)] = {start, end, rig};
    }
}

void LinkedPlan::link(int from, int to)
{
    m_stops[from].next = to;
    Stop& stop = m_stops[to];
    if (stop.previous == from) {
        return;
    }
    const Work own = leg(from, to);
    stop.previous = from;
    stop.length = own.length;
    stop.setUps = own.setUps;
    if (!std::exchange(m_counted[to].isToCheck, true)) {
        m_toCheck.push_back(to);
    }
}

void LinkedPlan::assign(TimedPlan plan)
{
    m_plan = std::move(plan);
    for (int rig = 0; rig < m_problem.campaign.rigs; ++rig) {
        relink(rig);
    }
}

void LinkedPlan::relink(int rig)
{
    const int home = m_problem.timed.homeLeg(rig);
    Work sum;
    int last = home;
    for (const int hole : m_plan.routes[rig]) {
        link(std::exchange(last, hole), hole);
        m_stops[hole].rig = rig;
        sum = sum + legTo(hole) + Work{.load = m_problem.campaign.depths[hole], .stops = 1};
    }
    link(last, home);
    m_work[rig] = sum + legTo(home);
}

void LinkedPlan::remove(int hole)
{
    const int rig = std::exchange(m_stops[hole].rig, noRig);
    const int after = next(hole);
    const Work lost = legTo(hole) + legTo(after) + Work{.load = m_problem.campaign.depths[hole], .stops = 1};
    link(previous(hole), after);
    m_work[rig] = m_work[rig] - lost + legTo(after);
    Route& route = m_plan.routes[rig];
    route.erase(std::ranges::find(route, hole));
}

void LinkedPlan::insert(int hole, int previous)
{
    const int rig = m_stops[hole].rig = rigOf(previous);
    const int after = next(previous);
    const Work lost = legTo(after);
    link(previous, hole);
    link(hole, after);
    m_work[rig] = m_work[rig] - lost + legTo(hole) + legTo(after) +
                  Work{.load = m_problem.campaign.depths[hole], .stops = 1};
    Route& route = m_plan.routes[rig];
    route.insert(isHole(after) ? std::ranges::find(route, after) : route.end(), hole);
}

double LinkedPlan::ownRoad(int from, int to)
{
    return isDriven(from, to) ? m_tally.leg(m_stops[from].start, m_stops[to].end).metres : 0;
}

double LinkedPlan::newRoad()
{
    for (const int stop : m_toCheck) {
        Counted& counted = m_counted[stop];
        counted.isToCheck = false;
        const int from = previous(stop);
        if (std::exchange(counted.previous, from) == from) {
            continue;
        }
        if (counted.road) {
            m_tally.remove(*counted.road);
        }
        counted.road = isDriven(from, stop) ? &m_tally.leg(m_stops[from].start, m_stops[stop].end) : nullptr;
        if (counted.road) {
            m_tally.add(*counted.road);
        }
    }
    m_toCheck.clear();
    return m_tally.metres();
}

} // namespace rigroute::drilling
