#include "Planning.h"

#include "Fingerprint.h"

namespace rigroute {
namespace {

PlanFront rescored(const PlanFront& front, const Campaign& campaign)
{
    PlanFront fresh;
    for (const Plan& plan : front.entries()) {
        fresh.offer(campaign.score(plan.solution), plan.solution);
    }
    return fresh;
}

} // namespace

QByteArray resultKey(const Project& project, const Survey& survey, const Sites& sites)
{
    Fingerprint key;
    key.add(roadsKey(survey, sites, project.roads)).add({1.0 * project.rigs});
    for (const Site& site : sites.all) {
        key.add(site.id.toUtf8()).add({toMetres(site.depth)});
    }
    return key.bytes();
}

Planner::Planner(const Project& project, const Survey& survey, const Job& job, const Result* earlier,
                 const Roads* known)
    : m_project(project),
      m_sites(planSites(project, survey)),
      m_placement(survey.placement()),
      m_key(resultKey(project, survey, m_sites))
{
    const bool isKnown = known && known->key == roadsKey(survey, m_sites, project.roads);
    m_roads = isKnown ? *known
                      : buildRoads(survey, m_sites, project.roads, Pairs::Likely,
                                   earlier ? earlier->cache.get() : nullptr, job);
}

Campaign Planner::campaignOn(const Roads& roads) const
{
    Campaign campaign{.distances = *roads.distances, .rigs = m_project.rigs};
    std::ranges::transform(m_sites.all, std::back_inserter(campaign.depths), &Site::depth);
    return campaign;
}

Result Planner::resultOf(const Roads& roads, PlanFront front) const
{
    return {.key = m_key,
            .placement = m_placement,
            .ground = roads.kind,
            .layout = m_project.roads.layout,
            .maxGrade = m_project.roads.maxGrade,
            .sites = m_sites.all,
            .distances = roads.distances,
            .roads = roads.atlas,
            .cache = roads.cache,
            .front = std::move(front),
            .warnings = m_sites.warnings};
}

Result Planner::search(const Job& job, const PlanFront& start, const Listener& listener) const
{
    const Roads roads = withOwnRoads(m_roads, legsOf(start), m_project.roads, job.quiet());
    const Campaign campaign = campaignOn(roads);
    const auto show = [&](const PlanFront& front) {
        listener(std::make_shared<Result>(resultOf(roads, front)));
    };
    const SearchOutcome outcome = searchFront(campaign, m_project.search, job, rescored(start, campaign),
                                              listener ? FrontListener(show) : nullptr);
    const Roads last = withOwnRoads(roads, legsOf(outcome.front), m_project.roads, job.quiet());
    Result result = resultOf(last, rescored(outcome.front, campaignOn(last)));
    result.isProven = outcome.isProven;
    return result;
}

Study Planner::study(const Job& job) const
{
    return runStudy(campaignOn(m_roads), m_project.search, job);
}

Result Planner::adopt(const PlanFront& front, const Job& job) const
{
    const Roads roads = withOwnRoads(m_roads, legsOf(front), m_project.roads, job);
    return resultOf(roads, rescored(front, campaignOn(roads)));
}

} // namespace rigroute
