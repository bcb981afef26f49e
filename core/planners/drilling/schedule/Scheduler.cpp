#include "planners/drilling/schedule/Scheduler.h"

#include "base/Collect.h"
#include "planners/drilling/CampaignDates.h"

namespace rigroute::drilling {
namespace {

Pads padsIn(const Result& result, double padSize)
{
    if (result.design()) {
        return padsOf(result.sites, *result.design());
    }
    return padsOf(result.sites,
                  result.ground == GroundKind::MatrixWithoutPlaces ? std::nullopt : std::optional(padSize));
}

/// Estimates the pads that are still to be built, where they are not designed.
void addPads(DozerWork& work, const Result& result)
{
    const Deployment& deployment = result.deployment;
    Line collars = collect(deployment.done, [](const ScheduledHole& done) { return done.site.at; });
    for (const EarlierWork& built : deployment.built) {
        if (built.road.points.size() == 1) {
            collars.push_back(built.road.points.front().at);
        }
    }
    const auto firstHole = std::ssize(collars);
    std::ranges::transform(result.holes(), std::back_inserter(collars), &Site::at);
    const std::vector<int> shared = result.ground == GroundKind::MatrixWithoutPlaces
                                        ? indexList(static_cast<int>(collars.size()))
                                        : assignPads(collars, work.formation.padSize);
    std::map<int, Quantities> bySlope;
    std::vector<int> numbers;
    work.padOfSite.ofSite.assign(result.sites.size(), Pads::none);
    for (int collar = 0; collar < std::ssize(collars); ++collar) {
        if (shared[collar] == std::ssize(numbers)) {
            numbers.push_back(collar < firstHole ? Pads::none : static_cast<int>(work.pads.size()));
        }
        const int pad = numbers[shared[collar]];
        if (pad == std::ssize(work.pads)) {
            const int slope = result.terrain ? slopePercent(*result.terrain, collars[collar]) : 0;
            if (!bySlope.contains(slope)) {
                bySlope[slope] = cheapestPadSection(work.formation, slope / 100.0);
            }
            work.pads.push_back({collars[collar], bySlope[slope]});
        }
        if (collar >= firstHole) {
            work.padOfSite.ofSite[collar - firstHole + 1] = pad;
        }
    }
}

DozerWork workOf(const Result& result, const DrillProject& project)
{
    const Dozers& dozers = project.dozers;
    DozerWork work{.dozers = result.deployment.dozers,
                   .cutPerHour = dozers.rate,
                   .metresPerHour = dozers.metresPerHour,
                   .hoursPerMetreMoved = 1 / (1000 * dozers.speed),
                   .formation = result.design() ? result.design()->rules.formation : project.formation,
                   .design = result.design()};
    for (int slope = 0; slope <= steepestSidePercent; ++slope) {
        work.roadSections.push_back(cheapestRoadSection(work.formation, slope / 100.0));
    }
    if (!work.design) {
        addPads(work, result);
    }
    return work;
}

TimedCampaign campaignOf(const Result& result, const DrillProject& project, const Calendar& calendar,
                         std::span<const Rig> rigs)
{
    TimedCampaign campaign{
        .distances = result.distances.get(),
        .hasLines = result.ground == GroundKind::Terrain || result.ground == GroundKind::StraightLines,
        .holes = static_cast<int>(result.holes().size()),
        .places = result.design() ? collect(result.design()->sites,
                                            [](const DesignedSite& site) { return site.point.at; })
                                  : collect(result.sites, &Site::at),
        .depths = collect(result.sites, &Site::depth),
        .ends = result.deployment.ends,
        .paces = collect(rigs, [&](const Rig& rig) { return rig.pace(calendar); }),
        .pads = padsIn(result, project.formation.padSize),
        .dayHours = calendar.dayHours(),
        .seasons = seasonsOf(result.deployment.closures, calendar),
        .work = workOf(result, project)};
    campaign.windows =
        windowsOf(result.deployment, calendar, campaign.seasons, campaign.places, campaign.holes);
    return campaign;
}

} // namespace

std::vector<SitePair> legPairs(const Routes& plan, const RouteEnds& ends)
{
    std::vector<SitePair> pairs;
    forEachLeg(plan, ends, [&](int from, int to) { pairs.push_back(sitePair(from, to)); });
    return pairs;
}

Scheduler::Scheduler(std::shared_ptr<const Result> result, const DrillProject& project,
                     std::span<const Rig> rigs)
    : m_result(std::move(result)),
      m_calendar(project.workCalendar(m_result->deployment.firstDay)),
      m_campaign(campaignOf(*m_result, project, m_calendar, rigs)),
      m_takeoff(newTakeoff())
{
}

RoadTakeoff Scheduler::newTakeoff() const
{
    RoadTakeoff takeoff(*m_result->roads, m_result->maxGrade, m_result->terrain.get());
    for (const ScheduledHole& done : m_result->deployment.done) {
        takeoff.takeAsBuilt(done.road);
    }
    for (const EarlierWork& built : m_result->deployment.built) {
        takeoff.takeAsBuilt(built.road);
    }
    return takeoff;
}

WorkNetwork Scheduler::networkOf(const Routes& plan)
{
    return {m_campaign, m_takeoff, legPairs(plan, m_campaign.ends)};
}

PlanTimer& Scheduler::timerOf(const Routes& plan, const DozerOrder* order, std::vector<DozerTask>* tasks)
{
    // Where the pieces of road end depends on the plan, unless they are designed.
    if (!m_timer || (m_campaign.needsWays() && !m_campaign.work.design && plan != m_timedPlan)) {
        m_timer.emplace(m_campaign, m_takeoff, legPairs(plan, m_campaign.ends));
        m_timedPlan = plan;
    }
    const Legs& legs = m_timer->assign(plan);
    if (m_timer->dozers()) {
        m_timer->timeDozers(order ? *order : legs.orderOfNeed(), tasks);
    }
    return *m_timer;
}

Schedule Scheduler::schedule(const Routes& plan, const DozerOrder* order)
{
    Schedule schedule{.calendar = m_calendar, .paces = m_campaign.paces};
    std::vector<DozerTask> tasks;
    PlanTimer& timer = timerOf(plan, order, &tasks);
    schedule.finishes = timer.timeRigs({}, &schedule.visits).finishes;
    std::ranges::stable_sort(schedule.visits, {}, &Visit::rig);
    schedule.work.resize(plan.size());
    for (const Visit& visit : schedule.visits) {
        Work& work = schedule.work[visit.rig];
        work = work + Work{(*m_campaign.distances)(visit.from, visit.site), m_campaign.depths[visit.site],
                           visit.isHole ? m_campaign.pads.setUps(visit.from, visit.site) : 0,
                           visit.isHole ? 1 : 0};
    }
    if (timer.dozers()) {
        // A design is built whole, though no leg may need the way to the depot or to an idle rig.
        for (int yard = m_campaign.holes + 1; m_campaign.work.design && yard < std::ssize(m_campaign.places);
             ++yard) {
            timer.dozers()->add(timer.network()->way(yard, depot));
        }
        addRoadTasks(schedule, std::move(tasks));
    }
    return schedule;
}

void Scheduler::addRoadTasks(Schedule& schedule, std::vector<DozerTask> tasks) const
{
    WorkNetwork& network = *m_timer.value().network();
    const std::vector<Visit>& visits = schedule.visits;
    std::vector<int> latestFirst = indexList(static_cast<int>(visits.size()));
    std::ranges::stable_sort(latestFirst, std::greater(), [&](int visit) { return visits[visit].leaves; });
    std::vector<int> neededBy(network.pieces().size(), latestFirst.front());
    for (const int visit : latestFirst) {
        for (const WorkNetwork::Step step : network.way(visits[visit].from, visits[visit].site).steps) {
            neededBy[step.piece] = visit;
        }
    }
    std::ranges::stable_sort(tasks, {}, &DozerTask::starts);
    int roads = 0;
    auto pads = static_cast<int>(std::ranges::count_if(
        tasks, [&](const DozerTask& task) { return !network.pieces()[task.piece].isPad(); }));
    for (const DozerTask& task : tasks) {
        const WorkNetwork::Piece& piece = network.pieces()[task.piece];
        const int number = piece.isPad() ? pads++ : roads++;
        const Road& line = network.lineOf(task.piece);
        schedule.roadTasks.push_back({m_campaign.work.design ? piece.inDesign : number, task.dozer,
                                      task.leaves, task.starts, task.ends, piece.isPad(),
                                      task.isReversed ? line.reversed() : line,
                                      piece.isPad() ? 0 : piece.length, piece.quantities.cut,
                                      neededBy[task.piece], piece.quantities.fill});
    }
}

} // namespace rigroute::drilling
