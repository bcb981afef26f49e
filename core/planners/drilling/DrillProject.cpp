#include "planners/drilling/DrillProject.h"

#include "base/Collect.h"
#include "files/JsonFields.h"
#include "planners/drilling/DesignNotes.h"
#include "planners/drilling/ResultKey.h"
#include "planners/drilling/SteeringNotes.h"
#include "planners/drilling/StoredResult.h"

namespace rigroute::drilling {

DrillProject::DrillProject()
{
    // The weights of Ghadiri Sufi, Soltani-Mohammadi and Mokhtari (2022).
    choice.preference.weights = {0.15, 0.85};
    liftLimits();
}

NamedScenario NamedScenario::of(const QString& name, DrillProject project)
{
    project.scenarios.clear();
    return {name, std::make_shared<DrillProject>(std::move(project))};
}

void DrillProject::liftLimits()
{
    choice.preference.limits = {std::nullopt, std::nullopt};
    choice.picked.reset();
}

void DrillProject::liftLimitsOf(Balance before)
{
    if ((before == Balance::Cost) != (balance == Balance::Cost)) {
        choice.preference.limits[byDistance].reset();
    }
    if ((before == Balance::Metres) != (balance == Balance::Metres)) {
        choice.preference.limits[byImbalance].reset();
    }
}

Rig& DrillProject::rigNamed(const QString& name)
{
    if (fleet.empty()) {
        fleet = activeRigs();
    }
    if (const Rig* rig = findRig(fleet, name)) {
        return fleet[rig - fleet.data()];
    }
    const auto known = collect<QStringList>(fleet, &Rig::name);
    throw InputError(fill(tr("There is no rig \"%1\". The rigs are %2."), name, listOf(known, 30)));
}

void DrillProject::renameRig(
    QString old, const QString& name) // NOLINT(performance-unnecessary-value-param): may be the rig's own
{
    rigNamed(old).name = name;
    for (RowEdit& edit : collars.edits) {
        if (const auto pin = edit.values.find(Role::Rig); pin != edit.values.end() && pin->second == old) {
            pin->second = name;
        }
    }
    const auto rename = [&](auto& items, auto ownName) {
        for (auto& item : items) {
            if (item.*ownName == old) {
                item.*ownName = name;
            }
        }
    };
    if (earlier) {
        rename(earlier->holes, &ScheduledHole::rig);
    }
    if (result) {
        const auto renamed = std::make_shared<Result>(*result);
        rename(renamed->deployment.rigs, &Rig::name);
        rename(renamed->deployment.done, &ScheduledHole::rig);
        result = renamed;
    }
}

std::vector<Rig> DrillProject::activeRigs() const
{
    std::vector<Rig> active = fleet;
    for (int index = 0; fleet.empty() && index < rigs; ++index) {
        active.push_back({defaultRigName(index)});
    }
    std::erase_if(active, [](const Rig& rig) { return rig.isOut; });
    return active;
}

Calendar DrillProject::workCalendar(QDate otherwise) const
{
    const std::vector<Rig> active = fleet.empty() ? fleet : activeRigs();
    const QDate firstAvailable =
        active.empty() ? QDate() : std::ranges::min(active, {}, &Rig::available).available;
    Calendar found = calendar;
    for (const QDate day :
         {otherwise, firstAvailable, calendar.start, earlier ? earlier->resumesOn : QDate()}) {
        if (day.isValid()) {
            found.start = day;
        }
    }
    return found;
}

std::vector<Start> DrillProject::starts() const
{
    return collect(fleet, [](const Rig& rig) { return Start{tr("A rig's start"), rig.start}; });
}

std::optional<DesignRules> DrillProject::designRules() const
{
    if (roads.layout != RoadLayout::Designed) {
        return std::nullopt;
    }
    return DesignRules{formation,
                       std::min(roads.maxGrade, roads.gradeCap.value_or(roads.maxGrade)),
                       minRadius,
                       collarTolerance,
                       streamHectares,
                       prices.road.value_or(assumed::clearingPrice),
                       prices.earth.value_or(assumed::earthPrice),
                       prices.crossing.value_or(assumed::crossingPrice)};
}

std::map<ExportFormat, QString> DrillProject::exportContents() const
{
    return {{ExportFormat::Dxf, tr(", with a layer for each rig")},
            {ExportFormat::Gpx, tr(", for the dozer's and the drillers' GPS")},
            {ExportFormat::Workbook, tr(": schedule, road works and costs")},
            {ExportFormat::Csv, tr(": schedule, road works and all plans")},
            {ExportFormat::GeoTiff, tr(" (designed roads only)")},
            {ExportFormat::LandXml, tr(" (designed roads only)")},
            {ExportFormat::Permit, QString()}};
}

Readiness DrillProject::check(const Inputs& inputs) const
{
    const CampaignSites sites = planSites(*this, inputs);
    Readiness readiness{resultKey(*this, inputs, sites), sites.warnings};
    if (result && result->key == readiness.key) {
        readiness.warnings +=
            result->remarks + designWarnings(*result, inputs, units) + steeringWarnings(*this, inputs);
    }
    return readiness;
}

QStringList DrillProject::checkTable(const Inputs& inputs) const
{
    // Too many rigs, or too many holes for a method, are no faults of the table.
    DrillProject lenient = *this;
    lenient.rigs = 1;
    lenient.algorithm = Algorithm::Memetic;
    return planSites(lenient, inputs).warnings;
}

void DrillProject::writeResult(QJsonObject& json, const QDir& folder) const
{
    if (result) {
        json.insert("result", resultToJson(*result));
    }
    QJsonArray kept;
    for (const auto& [name, project] : scenarios) {
        QJsonObject scenario = project->toJson(folder);
        scenario.remove("scenarios");
        scenario.insert("name", name);
        kept.append(scenario);
    }
    json.insert("scenarios", kept);
}

void DrillProject::readResult(const QJsonObject& json, const QDir& folder)
{
    if (const QJsonValue stored = json["result"]; !stored.isNull() && !stored.isUndefined()) {
        result = std::make_shared<Result>(resultFromJson(stored));
    }
    JsonReader::require(json["scenarios"].isArray() || json["scenarios"].isUndefined(), "scenarios",
                        tr("a list"));
    for (const auto& kept : json["scenarios"].toArray()) {
        DrillProject scenario;
        scenario.readJson(kept.toObject(), folder);
        JsonReader::require(scenario.result != nullptr, "scenarios", tr("projects with results"));
        scenarios.push_back(NamedScenario::of(kept.toObject()["name"].toString(), scenario));
    }
}

} // namespace rigroute::drilling
