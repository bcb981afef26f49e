#include "planners/drilling/DrillPlanner.h"

#include "files/Fingerprint.h"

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

/// Nothing is added for like rigs that all leave the depot, so results that were saved without a fleet still
/// hold.
void addFleet(Fingerprint& key, const DrillProject& project, const CampaignSites& sites)
{
    const Campaign campaign = sites.campaign({}, project);
    const DrillRules& rules = campaign.rules;
    for (int rig = 0; rig < campaign.rigs; ++rig) {
        if (const QString& name = sites.deployment.rigs[rig].name; name != defaultRigName(rig)) {
            key.add(name.toUtf8());
        }
    }
    if (campaign.balance == Balance::Finish) {
        key.add(std::span(campaign.paces));
    }
    if (!campaign.ends.listed.empty() || !campaign.pads.ofSite.empty() || rules.constrainRoutes() ||
        rules.allowsIdleRigs) {
        key.add(std::span(campaign.ends.listed))
            .add(std::span(campaign.pads.ofSite))
            .add(std::span(rules.ranks));
        key.add({rules.keepsPadsTogether ? 1.0 : 0.0, rules.allowsIdleRigs ? 1.0 : 0.0});
    }
    for (const std::vector<bool>& rigs : rules.mayDrill) {
        const std::vector<char> bytes(rigs.begin(), rigs.end());
        key.add(std::span(bytes));
    }
    for (const ScheduledHole& done : sites.deployment.done) {
        key.add(done.site.id.toUtf8());
    }
}

} // namespace

QByteArray resultKey(const DrillProject& project, const Inputs& inputs, const CampaignSites& sites)
{
    Fingerprint key;
    key.add(roadsKey(project, inputs, sites)).add({static_cast<double>(sites.deployment.rigs.size())});
    for (const Site& site : sites.all) {
        key.add(site.id.toUtf8()).add({toMetres(site.depth)});
    }
    addFleet(key, project, sites);
    project.addLaterSettings(key, Stage::Plans);
    if (project.designRules() && project.collarTolerance > 0) {
        for (const Site& site : sites.all) {
            key.add({site.dip.value_or(infinity), site.azimuth.value_or(infinity)});
        }
    }
    return key.bytes();
}

DrillPlanner::DrillPlanner(const DrillProject& project, const Inputs& inputs, const Job& job,
                           const Roads* known)
    : m_project(project),
      m_sites(planSites(project, inputs)),
      m_georeference(inputs.georeference()),
      m_key(resultKey(project, inputs, m_sites))
{
    const bool isKnown = known && known->key == roadsKey(project, inputs, m_sites);
    m_roads = isKnown ? *known
                      : buildRoads(project, inputs, m_sites, Pairs::Likely,
                                   project.result ? project.result->cache.get() : nullptr, job);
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
            .deployment = m_sites.deployment};
}

Result DrillPlanner::search(const Job& job, const PlanFront& start, const Listener& listener) const
{
    const Roads roads = roadsFor(m_roads, start, job.quiet());
    const Campaign campaign = campaignOn(roads);
    const auto show = [&](const PlanFront& front) {
        listener(std::make_shared<Result>(resultOf(roads, front)));
    };
    const SearchOutcome outcome =
        searchFront(campaign, m_project.searchSettings(), job, rescored(start, campaign),
                    listener ? FrontListener(show) : nullptr);
    const Roads last = roadsFor(roads, outcome.front, job.quiet());
    Result result = resultOf(last, rescored(outcome.front, campaignOn(last)));
    result.isProven = outcome.isProven;
    return result;
}

Study DrillPlanner::study(const Job& job) const
{
    return runStudy(campaignOn(m_roads), m_project.searchSettings(), job);
}

Result DrillPlanner::adopt(const PlanFront& front, const Job& job) const
{
    const Roads roads = roadsFor(m_roads, front, job);
    return resultOf(roads, rescored(front, campaignOn(roads)));
}

Result DrillPlanner::withEdit(const Result& result, const Routes& plan, const Job& job) const
{
    Result asked = result;
    asked.edited = {{}, plan};
    const Roads roads = withOwnRoads(m_roads, asked.legs(), m_project.roads, job);
    const Campaign campaign = campaignOn(roads);
    Result made = resultOf(roads, rescored(result.front, campaign));
    made.isProven = result.isProven;
    made.deployment.firstDay = result.deployment.firstDay;
    made.edited = {campaign.score(plan), plan};
    made.brokenRules = rulesBrokenBy(plan);
    return made;
}

QStringList DrillPlanner::rulesBrokenBy(const Routes& plan) const
{
    const DrillRules& rules = m_sites.rules;
    QStringList broken;
    std::map<int, int> firstOnPad;
    // A pad that is kept together goes by its first hole, which is its most urgent.
    int rankOnPad = 0;
    for (int rig = 0; rig < std::ssize(plan); ++rig) {
        const QString& name = m_sites.deployment.rigs[rig].name;
        for (int before = depot; const int hole : plan[rig]) {
            const QString& id = m_sites.all[hole].id;
            const bool isBundled = rules.keepsPadsTogether && m_sites.pads[hole] != Pads::none;
            const bool staysOnPad = isBundled && m_sites.pads[hole] == m_sites.pads[before];
            if (!rules.allows(hole, rig)) {
                broken.append(fill(tr("%1 may not drill %2, by its type, its reach or a pin."), name, id));
            }
            if (before != depot && rules.rank(hole) < (staysOnPad ? rules.rank(before) : rankOnPad)) {
                broken.append(
                    fill(tr("%1 has priority over %2, but comes after it."), id, m_sites.all[before].id));
            }
            if (isBundled && !staysOnPad && !firstOnPad.emplace(m_sites.pads[hole], hole).second) {
                broken.append(fill(tr("%1 is parted from %2, on the same pad."), id,
                                   m_sites.all[firstOnPad[m_sites.pads[hole]]].id));
            }
            if (!staysOnPad) {
                rankOnPad = rules.rank(hole);
            }
            before = hole;
        }
    }
    return broken;
}

} // namespace rigroute::drilling
