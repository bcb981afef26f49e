#include "planners/drilling/ResultKey.h"

#include "base/Collect.h"
#include "files/Fingerprint.h"
#include "files/JsonFields.h"

#include <QJsonDocument>

namespace rigroute::drilling {
namespace {

QByteArray stored(const auto&... values)
{
    return QJsonDocument(QJsonArray{JsonWriter::toJson(values)...}).toJson(QJsonDocument::Compact);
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

void addDates(Fingerprint& key, const DrillProject& project, const CampaignSites& sites)
{
    const Deployment& deployment = sites.deployment;
    const Calendar calendar = project.workCalendar(deployment.firstDay);
    const std::vector<Pace> paces =
        collect(deployment.rigs, [&](const Rig& rig) { return rig.pace(calendar); });
    key.add(std::span(paces)).add({project.formation.padSize});
    if (const Dozers& dozers = project.dozers; dozers.count > 0) {
        const Formation& formation = project.formation;
        key.add({1.0 * dozers.count, dozers.rate, dozers.metresPerHour, dozers.speed, formation.roadWidth,
                 formation.cutBatter, formation.fillBatter});
    }
    if (!deployment.dates.empty() || !deployment.closures.empty()) {
        key.add(stored(deployment.dates, deployment.closures, calendar.start, calendar.restDays,
                       calendar.holidays))
            .add({calendar.dayHours(), calendar.firstShift});
    }
}

void addAllowance(Fingerprint& key, const DrillProject& project, const CampaignSites& sites)
{
    const auto& [budget, hectares] = project.allowance;
    const Formation& formation = project.formation;
    key.add(std::span(sites.values))
        .add({budget.value_or(0), hectares.value_or(0), formation.roadWidth, formation.padSize,
              formation.cutBatter, formation.fillBatter, static_cast<double>(sites.deployment.built.size())});
    if (budget) {
        const Prices& prices = project.prices;
        key.add(stored(prices.road, prices.earth, prices.crossing, prices.pad, prices.metre, prices.move,
                       prices.mobilisation, project.dozers.dayRate, sites.deployment.rigs))
            .add({project.calendar.dayHours(), project.calendar.shiftHours});
    }
}

void addCosts(Fingerprint& key, const DrillProject& project, const CampaignSites& sites)
{
    const Deployment& deployment = sites.deployment;
    const Prices& prices = project.prices;
    key.add(stored(prices.road, prices.pad, prices.metre, prices.move, prices.mobilisation,
                   deployment.dozers > 0 ? project.dozers.dayRate : std::nullopt))
        .add({project.calendar.dayHours(), project.formation.padSize,
              static_cast<double>(deployment.built.size())});
    for (const Rig& rig : deployment.rigs) {
        key.add(stored(rig.dayRate, rig.metrePrice, rig.mobilisation, rig.standbyRate));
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
    if (sites.deployment.isTimed()) {
        addDates(key, project, sites);
    }
    if (project.allowance.isSet()) {
        addAllowance(key, project, sites);
    }
    if (project.balance == Balance::Cost) {
        addCosts(key, project, sites);
    }
    project.addLaterSettings(key, Stage::Plans);
    if (project.designRules() && project.collarTolerance > 0) {
        for (const Site& site : sites.all) {
            key.add({site.dip.value_or(infinity), site.azimuth.value_or(infinity)});
        }
    }
    return key.bytes();
}

} // namespace rigroute::drilling
