#include "planners/drilling/timing/RigTimer.h"

namespace rigroute::drilling {

RigTimer::RigTimer(const TimedCampaign& campaign) : m_campaign(campaign), m_rigs(campaign.rigs()) {}

bool RigTimer::mustWait(const Legs& legs, int leg) const
{
    return std::ranges::any_of(m_campaign.windows[legs[leg].to].after,
                               [this](int hole) { return m_ends[hole] < 0; });
}

Visit RigTimer::advance(const Legs& legs, int rig, double readyAt, double factor)
{
    Progress& own = m_rigs[rig];
    const Legs::Leg& leg = legs[own.leg];
    const Pace& pace = m_campaign.paces[rig];
    const Seasons& seasons = m_campaign.seasons;
    const HoleWindow& window = m_campaign.windows[leg.to];
    const auto after = [&](const Work& more) {
        own.work = own.work + more;
        return own.resumed + (pace.finish(own.work) - own.workedBefore);
    };
    const auto resume = [&](double time) {
        own.resumed = time;
        own.workedBefore = pace.finish(own.work);
        return time;
    };
    Visit visit{rig, ++own.sequence, leg.from, leg.to, legs.isHole(own.leg), after({})};
    double time = visit.isFree;
    const auto waitUntil = [&](double until, Delay delay) {
        if (until > time) {
            time = until;
            visit.delay = delay;
        }
    };

    const SeasonSet passed = leg.way ? leg.way->seasons : 0;
    const double driving = pace.driving(leg.length);
    if (readyAt > time) {
        // A closure of the way stops the dozers too.
        const bool isMostlyClosed = seasons.closedHours(passed, {time, readyAt}) > (readyAt - time) / 2;
        waitUntil(readyAt, isMostlyClosed ? Delay::Closure : Delay::Dozer);
    }
    const Interval drive = seasons.fit(passed, time, driving);
    waitUntil(drive.from, Delay::Closure);
    visit.leaves = time > visit.isFree ? resume(time) : time;
    time = visit.arrives = after({.length = leg.length});

    const Millimetres depth = m_campaign.depths[leg.to];
    const double working = leg.setUps * pace.perSetUp + factor * pace.drilling(depth);
    waitUntil(window.opens, Delay::Date);
    for (const int hole : window.after) {
        waitUntil(m_ends[hole], Delay::Hole);
    }
    const Interval work = seasons.fit(window.seasons, time, working);
    waitUntil(work.from, Delay::Closure);
    if (time > visit.arrives && seasons.isOpen(passed, {time - driving, time})) {
        visit.leaves = std::max(visit.leaves, time - driving);
        visit.arrives = time;
        resume(time);
    }
    visit.starts = time > visit.arrives ? resume(time) : time;
    visit.drills = after({.setUps = leg.setUps});
    visit.ends = after({.load = depth});
    if (factor != 1 || window.seasons != 0) {
        visit.ends = resume(work.to);
    }
    own.leg = leg.next;
    return visit;
}

const Timing& RigTimer::run(const Legs& legs, std::span<const double> readyAt,
                            std::span<const double> factors, std::vector<Visit>* visits)
{
    m_ends.assign(m_campaign.depths.size(), -1);
    m_timing = {.finishes = std::move(m_timing.finishes), .waiting = std::move(m_timing.waiting)};
    m_timing.finishes.assign(m_rigs.size(), 0);
    m_timing.waiting.assign(m_rigs.size(), 0);
    for (int rig = 0; rig < std::ssize(m_rigs); ++rig) {
        m_rigs[rig] = {legs.firstOf(rig)};
    }
    const auto step = [&](int rig) {
        const int leg = m_rigs[rig].leg;
        const Visit visit = advance(legs, rig, readyAt.empty() ? 0 : readyAt[leg],
                                    factors.empty() ? 1 : factors[legs[leg].to]);
        m_ends[visit.site] = visit.ends;
        if (legs.isHole(legs.firstOf(rig))) {
            m_timing.finishes[rig] = visit.ends;
            m_timing.waiting[rig] += visit.waiting();
        }
        if (const double late = m_campaign.windows[visit.site].lateness(visit.ends); late > 0) {
            ++m_timing.lateHoles;
            m_timing.lateDays += static_cast<int>(std::min(1e5, std::ceil(late / m_campaign.dayHours)));
            m_timing.lateHours += late;
        }
        if (visits) {
            visits->push_back(visit);
        }
    };
    for (bool hasMoved = true; hasMoved;) {
        hasMoved = false;
        int held = anywhere;
        for (int rig = 0; rig < std::ssize(m_rigs); ++rig) {
            for (; m_rigs[rig].leg != Legs::none && !mustWait(legs, m_rigs[rig].leg); hasMoved = true) {
                step(rig);
            }
            held = m_rigs[rig].leg == Legs::none ? held : rig;
        }
        if (!hasMoved && held != anywhere) {
            ++m_timing.outOfOrder;
            step(held);
        }
        hasMoved = held != anywhere;
    }
    m_timing.finish = std::ranges::max(m_timing.finishes);
    return m_timing;
}

} // namespace rigroute::drilling
