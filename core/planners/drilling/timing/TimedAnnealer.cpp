#include "planners/drilling/timing/TimedAnnealer.h"

#include "planners/drilling/timing/Breaches.h"
#include "planners/drilling/timing/PlanMoves.h"

namespace rigroute::drilling {

void TimedAnnealer::start(TimedPlan plan)
{
    const Campaign& campaign = m_problem.campaign;
    m_plan = std::move(plan);
    if (m_timer.dozers()) {
        m_ordering.start(m_plan, m_timer.assign(m_plan.routes), m_problem.timed.legCount());
    }
    m_totals.resize(campaign.rigs);
    m_loads.resize(campaign.rigs);
    for (int rig = 0; rig < campaign.rigs; ++rig) {
        measure(rig);
    }
    m_padCount = padsKeptTogether(campaign);
}

void TimedAnnealer::measure(int rig)
{
    const Route& route = m_plan.routes[rig];
    m_totals[rig] = {m_problem.campaign.work(route, rig), breachesOf(route, m_problem.campaign)};
    m_loads[rig] = m_totals[rig].work.load;
}

TimedAnnealer::Verdict TimedAnnealer::estimate()
{
    const Campaign& campaign = m_problem.campaign;
    Verdict verdict{{-m_padCount}};
    Millimetres distance = 0;
    for (int rig = 0; const Totals& totals : m_totals) {
        const double finish = campaign.paces[rig++].finish(totals.work);
        distance += totals.work.length;
        verdict.shortfall.breaches += totals.breaches;
        verdict.finish = std::max(verdict.finish, finish);
        verdict.meanFinish += finish / campaign.rigs;
    }
    verdict.score = campaign.balance == Balance::Finish ? Score{toMetres(distance), verdict.finish}
                                                        : scoreOf(distance, imbalanceOf(m_loads));
    return verdict;
}

std::optional<TimedAnnealer::Verdict> TimedAnnealer::time(Verdict verdict)
{
    const Legs& legs = m_timer.assign(m_plan.routes);
    if (m_timer.dozers()) {
        m_ordering.sort(m_plan, legs);
        m_timer.timeDozers(m_plan.order);
    }
    const Timing& timing = m_timer.timeRigs();
    if (timing.outOfOrder > 0) {
        return std::nullopt;
    }
    verdict.shortfall.lateHoles = timing.lateHoles;
    verdict.shortfall.lateDays = timing.lateDays;
    verdict.lateHours = timing.lateHours;
    verdict.finish = timing.finish;
    verdict.meanFinish =
        std::reduce(timing.finishes.begin(), timing.finishes.end()) / m_problem.campaign.rigs;
    if (m_problem.campaign.balance == Balance::Finish) {
        verdict.score[byImbalance] = timing.finish;
    }
    return verdict;
}

double TimedAnnealer::energyOf(const Verdict& verdict, const Aim& aim) const
{
    if (aim.ceiling && !covers(verdict.score, *aim.ceiling)) {
        return infinity;
    }
    // With the mean, a search is rewarded for relieving any rig, and not only the last.
    constexpr double meanShare = 0.03;
    const double finish = std::lerp(verdict.finish, verdict.meanFinish, meanShare) / m_problem.typicalFinish;
    const double other = aim.ceiling || m_problem.campaign.balance == Balance::Finish
                             ? finish
                             : verdict.score[byImbalance] / m_problem.scale[byImbalance];
    const double lateness = verdict.lateHours / (verdict.lateHours + m_problem.typicalFinish);
    return std::lerp(other, verdict.score[byDistance] / m_problem.scale[byDistance], aim.distanceWeight) +
           100.0 * verdict.shortfall.breaches + 10.0 * verdict.shortfall.lateHoles + 10 * lateness;
}

TimedAnnealer::Judged TimedAnnealer::judge(TimedPlan plan)
{
    start(std::move(plan));
    const Verdict verdict = time(estimate()).value();
    return {m_plan, verdict.shortfall, verdict.score, verdict.finish};
}

TimedAnnealer::Judged TimedAnnealer::anneal(TimedPlan plan, const Aim& aim, Random random,
                                            const SearchClock& clock, TimedFront* front)
{
    constexpr double cooling = 100;
    constexpr int stepsBetweenLooks = 64;
    Judged best = judge(std::move(plan));
    double energy = energyOf(time(estimate()).value(), aim);
    double least = energy;
    PlanMoves moves(m_problem.campaign, m_problem.neighbours, m_plan.routes, random);
    const auto remeasure = [&] {
        for (const int rig : moves.changed()) {
            measure(rig);
        }
    };
    std::vector<double> shifts = m_plan.shifts;
    double done = 0;
    for (int step = 0, timings = 0; done < 1 && (step % stepsBetweenLooks != 0 || !clock.isOver()); ++step) {
        done = std::max(1.0 * step / aim.steps, 1.0 * timings / aim.timings);
        const bool shiftsLeg = m_timer.dozers() && random.chance(0.1);
        if (shiftsLeg) {
            m_ordering.shiftLeg(m_plan, random);
        } else if (moves.change()) {
            remeasure();
        } else {
            continue;
        }
        const double most = energy + random.exponential(aim.heat * std::pow(cooling, -done));
        const Verdict untimed = estimate();
        const bool isPromising = energyOf(untimed, aim) <= most;
        timings += isPromising ? 1 : 0;
        const std::optional<Verdict> verdict = isPromising ? time(untimed) : std::nullopt;
        if (verdict && front && front->wouldAccept(verdict->shortfall, verdict->score)) {
            front->offer(verdict->shortfall, verdict->score, m_plan);
        }
        if (const double found = verdict ? energyOf(*verdict, aim) : infinity; found <= most) {
            energy = found;
            shifts = m_plan.shifts;
            if (energy < least && verdict && verdict->shortfall <= best.shortfall) {
                least = energy;
                best = {m_plan, verdict->shortfall, verdict->score, verdict->finish};
            }
        } else if (shiftsLeg) {
            m_plan.shifts = shifts;
        } else {
            moves.undo();
            remeasure();
        }
    }
    return best;
}

} // namespace rigroute::drilling
