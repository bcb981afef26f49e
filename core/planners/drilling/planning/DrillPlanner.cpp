#include "planners/drilling/planning/DrillPlanner.h"

#include "base/Collect.h"
#include "planners/drilling/bound/LowerBound.h"
#include "planners/drilling/planning/BrokenRules.h"
#include "planners/drilling/planning/HoleChooser.h"
#include "planners/drilling/planning/ScheduledFront.h"
#include "planners/drilling/planning/TimedPlans.h"
#include "planners/drilling/schedule/PlanEvaluator.h"

namespace rigroute::drilling {
namespace {

PlanFront rescored(const PlanFront& front, const Campaign& campaign)
{
    PlanFront fresh;
    for (const Plan& plan : front.entries()) {
        fresh.offer(campaign.score(plan.solution), plan.solution);
    }
    return fresh;
}

std::vector<Routes> routesOf(const PlanFront& front)
{
    return collect(front.entries(), &Plan::solution);
}

} // namespace

DrillPlanner::DrillPlanner(const DrillProject& project, const Inputs& inputs, const Job& job,
                           const Roads* known)
    : m_project(project),
      m_sites(planSites(project, inputs)),
      m_georeference(inputs.georeference()),
      m_key(resultKey(project, inputs, m_sites))
{
    if (!project.allowance.isSet()) {
        findRoads(inputs, job, known);
        return;
    }
    std::optional<ChosenHoles> chosen;
    if (project.result && project.result->key == m_key && project.result->selection) {
        m_selection = project.result->selection;
        m_fitting = project.result;
    } else {
        chosen = chooseHoles(project, inputs, m_sites, job, known);
        m_selection = chosen->selection;
        m_fitting = chosen->trial;
    }
    QSet<QString> leftOut;
    for (const LeftOutHole& hole : m_selection->leftOut) {
        leftOut.insert(hole.site.id);
    }
    const QStringList warnings = m_sites.warnings;
    m_sites = planSites(project, inputs, leftOut);
    m_sites.warnings = warnings + m_sites.warnings;
    m_sites.warnings.removeDuplicates();
    findRoads(inputs, job, chosen ? &chosen->roads : known);
}

DrillPlanner::DrillPlanner(DrillProject project, const Inputs& inputs, CampaignSites sites, const Job& job,
                           const Roads* known)
    : m_project(std::move(project)), m_sites(std::move(sites)), m_georeference(inputs.georeference())
{
    findRoads(inputs, job, known);
}

void DrillPlanner::findRoads(const Inputs& inputs, const Job& job, const Roads* known)
{
    const DrillProject& project = m_project;
    const RoadCache* own = project.result ? project.result->cache.get() : nullptr;
    // A steered design depends on the steps by which it was steered, so the project's own comes first.
    const bool isKnown = known && known->key == roadsKey(project, inputs, m_sites) &&
                         (project.steering.isEmpty() || !project.designRules() || !own || !own->design ||
                          (known->cache && known->cache->design == own->design));
    // Roads of another layout cannot be updated.
    const bool isOwnUsable = project.designRules() || (own && project.result->layout == project.roads.layout);
    const RoadCache* cache = isOwnUsable || !known ? own : known->cache.get();
    m_roads = isKnown ? *known : buildRoads(project, inputs, m_sites, Pairs::Likely, cache, job);
    // Holes that must be kept together were checked against the rigs' rules on the pads that they had.
    if (m_roads.cache && m_roads.cache->design && !m_sites.pads.ofSite.empty() &&
        (!project.keepsPadsTogether || m_sites.rules.mayDrill.empty())) {
        m_sites.pads = padsOf(m_sites.all, *m_roads.cache->design);
    }
}

Roads DrillPlanner::roadsFor(const Roads& roads, const PlanFront& front, const Job& job) const
{
    return withOwnRoads(roads, legsOf(front, m_sites.deployment.ends), m_project.roads, job);
}

Result DrillPlanner::resultOf(const Roads& roads, PlanFront front) const
{
    return {.key = m_key,
            .georeference = m_georeference,
            .ground = roads.kind,
            .layout = m_project.roads.layout,
            .maxGrade = m_project.roads.maxGrade,
            .sites = m_sites.all,
            .distances = roads.distances,
            .roads = roads.lookup,
            .cache = roads.cache,
            .terrain = roads.network ? std::shared_ptr<const Terrain>(roads.ground, &roads.ground->terrain)
                                     : nullptr,
            .front = std::move(front),
            .warnings = m_sites.warnings,
            .balance = m_project.balance,
            .deployment = m_sites.deployment,
            .selection = m_selection};
}

Result DrillPlanner::search(const Job& job, const PlanFront& start, const Listener& listener) const
{
    return withBound(m_project.balance == Balance::Cost ? searchByCost(job, start, listener)
                                                        : searchByDistance(job, start, listener),
                     job);
}

Result DrillPlanner::withBound(Result result, const Job& job) const
{
    // A trial of some holes has no key, and is never shown.
    if (m_key.isEmpty()) {
        return result;
    }
    // A stored result knows only its own legs, which may have been given shorter roads than the planner's.
    Campaign campaign = campaignOn(m_roads);
    for (const auto& [from, to] : result.legs()) {
        campaign.distances.set(from, to, (*result.distances)(from, to));
        if (m_roads.network) {
            campaign.distances.set(to, from, campaign.distances(from, to));
        }
    }
    result.lowerBound = lowerBound(campaign, job.quiet());
    return result;
}

Result DrillPlanner::searchByDistance(const Job& job, const PlanFront& start, const Listener& listener) const
{
    // The rest of the time is for the waiting, which matters more where the finish is an objective.
    const double timedShare = m_project.balance == Balance::Finish ? 0.35 : 0.7;
    const double share = m_sites.deployment.isTimed() ? timedShare : 1;
    const auto settingsFor = [this](double part) {
        SearchSettings settings = m_project.searchSettings();
        settings.limits.seconds = m_project.seconds ? std::optional(*m_project.seconds * part) : std::nullopt;
        return settings;
    };
    const Roads roads = roadsFor(m_roads, start, job.quiet());
    const Campaign campaign = campaignOn(roads);
    const auto show = [&](const PlanFront& front) {
        listener(std::make_shared<Result>(resultOf(roads, front)));
    };
    const SearchOutcome outcome =
        searchFront(campaign, settingsFor(share), job.part(0, share), rescored(start, campaign),
                    listener ? FrontListener(show) : nullptr);
    Result result =
        completed(roads, outcome.front, start, settingsFor(1 - share).limits, job.part(share, 1), listener);
    result.isProven = outcome.isProven && result.front.points() == outcome.front.points() &&
                      (m_project.balance == Balance::Metres || !m_sites.deployment.isTimed());
    return result;
}

Result DrillPlanner::completed(const Roads& before, const PlanFront& front, const PlanFront& start,
                               SearchLimits limits, const Job& job, const Listener& listener) const
{
    Roads roads = roadsFor(before, front, job.quiet());
    Result result = resultOf(roads, rescored(front, campaignOn(roads)));
    if (m_sites.deployment.isTimed()) {
        std::vector<Routes> seeds = routesOf(result.front);
        std::ranges::move(routesOf(start), std::back_inserter(seeds));
        result = withWaiting(roads, result, seeds, limits, job, listener);
    } else if (!m_fitting) {
        return result;
    }
    // What is known already may be better, or may be all that fits.
    const Result* known = (m_fitting || start.isEmpty() ? m_fitting : m_project.result).get();
    roads =
        roadsFor(roadsFor(roads, result.front, job.quiet()), known ? known->front : PlanFront(), job.quiet());
    return bestOf(roads, result, known && known->sites == result.sites ? known : nullptr);
}

Result DrillPlanner::withWaiting(const Roads& roads, const Result& result, std::span<const Routes> seeds,
                                 SearchLimits limits, const Job& job, const Listener& listener) const
{
    const Scheduler scheduler(std::make_shared<Result>(result), m_project, result.deployment.rigs);
    Campaign campaign = m_sites.campaign(*result.distances, m_project);
    campaign.pads = campaign.pads.ofSite.empty() ? scheduler.campaign().pads : campaign.pads;
    TimedSearchSettings settings =
        timedSettings(result, seeds.front(), scheduler, hasOldRoads(roads, m_sites));
    settings.seed = m_project.seed;
    settings.limits = limits;
    const auto show = [&](const TimedFront& front) {
        if (listener) {
            listener(std::make_shared<Result>(withPlans(result, front)));
        }
    };
    return withPlans(result, searchTimed(campaign, scheduler.campaign(), seeds, settings, job, show));
}

Result DrillPlanner::bestOf(const Roads& roads, const Result& found, const Result* known) const
{
    const Campaign campaign = campaignOn(roads);
    PlanEvaluator evaluator(m_project, std::make_shared<Result>(resultOf(roads, {})));
    const bool needsFigures = m_selection || m_project.balance == Balance::Cost;
    ScheduledFront scheduled(campaign, m_sites, evaluator);
    int tooLarge = 0;
    for (const Result* source : {&found, known}) {
        for (const Routes& routes : source ? routesOf(source->front) : std::vector<Routes>()) {
            const DozerOrder* order = source->dozerOrderOf(routes);
            const PlanFigures figures = needsFigures
                                            ? evaluator.figures(evaluator.scheduler().schedule(routes, order))
                                            : PlanFigures();
            if (!m_selection || fitsAllowance(figures, m_project.allowance, *m_selection)) {
                scheduled.offer(routes, order, figures);
            } else if (source == &found) {
                ++tooLarge;
            }
        }
    }
    const TimedFront& front = scheduled.front();
    if (front.entries().empty()) {
        throw InputError(
            tr("No plan of the chosen holes fits any more. Change the limit a little, so that they are "
               "chosen again (--budget, --permit-area)."));
    }
    Result result = scheduled.result();
    if (tooLarge > result.front.size()) {
        result.remarks.append(
            tr("Most plans of these holes would pass the limit, and were left off the front."));
    }
    if (m_selection && m_project.allowance.hectares && !result.design()) {
        result.remarks.append(
            tr("The holes were fitted to the permit by an estimate of the area. Design the roads "
               "before you apply (--roads designed)."));
    }
    if (front.shortfall().breaches > 0) {
        result.remarks.append(tr("No plan was found that keeps both to the holes' order (after) and to their "
                                 "priorities and pads. The order was kept. ") +
                              rulesBrokenBy(result.plan(0).solution, m_sites).join(' '));
    }
    return result;
}

Study DrillPlanner::study(const Job& job) const
{
    if (m_project.balance == Balance::Cost) {
        throw InputError(
            tr("The methods are compared on distance, and not on cost. Aim for even drilling or an "
               "early finish (--balance metres, --balance finish)."));
    }
    return runStudy(campaignOn(m_roads), m_project.searchSettings(), job);
}

Result DrillPlanner::adopt(const PlanFront& front, const Job& job) const
{
    return withBound(completed(m_roads, front, {}, {.generations = 1}, job, {}), job);
}

std::optional<Result> DrillPlanner::restOfEarlierPlan(const Job& job) const
{
    const std::vector<Rig>& rigs = m_sites.deployment.rigs;
    const QStringList holes = m_sites.ids().mid(1, std::ssize(m_sites.all) - 1 - m_sites.deployment.yards);
    Routes plan(rigs.size());
    qsizetype count = 0;
    for (const ScheduledHole& hole :
         m_project.earlier ? std::span(m_project.earlier->holes) : std::span<const ScheduledHole>()) {
        if (const Rig* rig = findRig(rigs, hole.rig); rig && holes.contains(hole.site.id)) {
            plan[rig - rigs.data()].push_back(static_cast<int>(holes.indexOf(hole.site.id)) + 1);
            ++count;
        }
    }
    if (count != holes.size() || !campaignOn(m_roads).allows(plan)) {
        return std::nullopt;
    }
    PlanFront front;
    front.offer({}, plan);
    const Roads roads = roadsFor(m_roads, front, job);
    const Result rest = resultOf(roads, rescored(front, campaignOn(roads)));
    return m_project.balance == Balance::Cost ? bestOf(roads, rest, nullptr) : rest;
}

Result DrillPlanner::withEdit(const Result& result, const Routes& plan, const Job& job) const
{
    Result asked = result;
    asked.edited = {{}, plan};
    const Roads roads = withOwnRoads(m_roads, asked.legs(), m_project.roads, job);
    const Campaign campaign = campaignOn(roads);
    const bool needsTimes = m_sites.deployment.isTimed() || m_project.balance == Balance::Cost;
    Result made = resultOf(roads, needsTimes ? result.front : rescored(result.front, campaign));
    made.lowerBound = result.lowerBound;
    made.isProven = result.isProven;
    made.deployment.firstDay = result.deployment.firstDay;
    made.dozerOrders = result.dozerOrders;
    made.remarks = result.remarks;
    made.brokenRules = rulesBrokenBy(plan, m_sites);
    Score score = campaign.score(plan);
    if (needsTimes || m_selection) {
        PlanEvaluator evaluator(m_project, std::make_shared<Result>(made));
        const Schedule schedule = evaluator.schedule(plan);
        score[byImbalance] = m_project.balance == Balance::Finish ? schedule.finish() : score[byImbalance];
        score = m_project.balance == Balance::Cost ? evaluator.costAndFinish(schedule) : score;
        made.brokenRules += orderBrokenBy(schedule, m_sites);
        if (m_selection && !fitsAllowance(evaluator.figures(schedule), m_project.allowance, *m_selection)) {
            made.brokenRules.append(tr("The plan is over the budget or the permit's area."));
        }
    }
    made.edited = {score, plan};
    // A leg that gets a road of its own may be shorter than it was.
    return roads.isRefined || !made.lowerBound ? withBound(std::move(made), job) : made;
}

Result DrillPlanner::remeasured(const Result& result, const Routes& kept, const Job& job) const
{
    Result made = withBound(resultOf(m_roads, {}), job);
    made.deployment.firstDay = result.deployment.firstDay;
    made.dozerOrders = result.dozerOrders;
    made.remarks = result.remarks;
    const Campaign campaign = campaignOn(m_roads);
    std::optional<PlanEvaluator> evaluator;
    const bool isForCost = m_project.balance == Balance::Cost;
    if (isForCost || (m_project.balance == Balance::Finish && m_sites.deployment.isTimed())) {
        evaluator.emplace(m_project, std::make_shared<Result>(made));
    }
    for (const Routes& routes : routesOf(result.front)) {
        job.throwIfStopped();
        Score score = campaign.score(routes);
        if (isForCost) {
            score = evaluator->costAndFinish(evaluator->schedule(routes));
        } else if (evaluator) {
            score[byImbalance] = evaluator->timerOf(routes).timeRigs().finish;
        }
        made.front.offer(score, routes);
    }
    if (std::ranges::count(made.front.entries(), kept, &Plan::solution) == 0) {
        return withEdit(made, kept, job);
    }
    return result.edited ? withEdit(made, result.edited->solution, job) : made;
}

} // namespace rigroute::drilling
