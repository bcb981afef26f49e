#include "planners/field/FieldProject.h"

#include "base/Limits.h"
#include "files/Packing.h"
#include "inputs/RowRules.h"
#include "settings/Setting.h"

namespace rigroute::field {

// Inline, so that the reader and the writer find each describe() by its argument.
inline namespace {

void describe(auto& fields, Trip::Leg& leg)
{
    fields("to", leg.to);
    fields("length_mm", leg.length);
    fields("line", leg.road);
}

void describe(auto& fields, Trip& trip)
{
    fields("crew", trip.crew);
    fields("day", trip.day);
    fields("legs", trip.legs);
    fields("amiss", trip.breaksRule);
}

void describe(auto& fields, FieldPlan& plan)
{
    fields("key", plan.key);
    describe(fields, plan.georeference);
    fields("ground", plan.ground);
    fields("unitless", plan.isUnitless);
    fields("max_grade_ratio", plan.maxGrade);
    fields("sites", plan.sites);
    fields("minutes", plan.minutes);
    fields("crews", plan.crews);
    fields("days", plan.days);
    fields("trips", plan.trips);
    fields("lower_bound_mm", plan.lowerBound);
    fields("violations", plan.violations);
    fields("warnings", plan.warnings);
    fields("progress", plan.progress);
}

bool isSound(const FieldPlan& plan)
{
    const auto isSoundLeg = [&](const Trip::Leg& leg) {
        return leg.to >= 0 && leg.to < std::ssize(plan.sites) && leg.length >= 0 &&
               leg.length < largestPacked && !leg.road.points.empty();
    };
    const auto isSoundTrip = [&](const Trip& trip) {
        return trip.crew >= 0 && trip.crew < std::max<qsizetype>(1, plan.crews.size()) && trip.day >= 0 &&
               trip.day < plan.days && !trip.legs.empty() && std::ranges::all_of(trip.legs, isSoundLeg);
    };
    return plan.minutes.size() == plan.sites.size() && plan.crews.size() < std::ssize(plan.sites) &&
           plan.days >= 1 && plan.days <= limits::days && plan.georeference.metresPerUnit > 1e-4 &&
           (!plan.isTour() || plan.trips.size() == 1) && std::ranges::all_of(plan.trips, isSoundTrip);
}

} // namespace

FieldProject::FieldProject()
{
    deliverables.formats = {ExportFormat::Shapefile, ExportFormat::Gpx, ExportFormat::Workbook};
}

void FieldProject::describeSettings(SettingList& list)
{
    MapProject::describeSettings(list);
    list.openGroup(Group::Work);
    list.add("fieldwork.speed_kmh", member(&FieldProject::speed), Stage::Plans, "--speed", tr("Speed"))
        .within(0.001, 2000, unit::speed, 1);
    list.add("fieldwork.service_min", member(&FieldProject::minutes), Stage::Plans, "--minutes",
             tr("Time at a site"), tr("For the sites that have none in a column \"service_min\""))
        .within(0, limits::minutesAtSite, unit::minutes, 1);
}

std::map<ExportFormat, QString> FieldProject::exportContents() const
{
    return {{ExportFormat::Gpx, tr(", with a track for each day")},
            {ExportFormat::Workbook, tr(" of day sheets")},
            {ExportFormat::Csv, tr(" of the stops")}};
}

Site FieldProject::takeHolesOf(const MapProject& source, const Inputs& inputs)
{
    std::tie(terrain, collars, matrixPath, constraints) =
        std::tie(source.terrain, source.collars, source.matrixPath, source.constraints);
    std::tie(roads, gradeUnit, orthophoto, units) =
        std::tie(source.roads, source.gradeUnit, source.orthophoto, source.units);
    const Collar* const camp = RowRules(source, requireCollars(inputs)).depot();
    for (const Collar& row : inputs.collars->collars) {
        const bool isLeftOut =
            &row == camp ? !hasDepot() && row.depth.value_or(0) == 0 : row.status == Status::Cancelled;
        if (isLeftOut) {
            collars.editOf(row.fileId, row.occurrence).isLeftOut = true;
        }
    }
    return {camp ? camp->id : QString(),
            (camp ? inputs.placeOf(*camp) : inputs.depotPlace).value_or(Point{})};
}

void FieldProject::writeResult(QJsonObject& json, const QDir& /*folder*/) const
{
    if (plan) {
        json.insert("findings", QJsonObject{{"fieldwork", JsonWriter::toJson(*plan)}});
    }
}

void FieldProject::readResult(const QJsonObject& json, const QDir& /*folder*/)
{
    std::optional<FieldPlan> stored;
    JsonReader(json["findings"].toObject(), "findings")("fieldwork", stored);
    JsonReader::require(!stored || isSound(*stored), "findings.fieldwork",
                        tr("trips by its own crews among its own sites"));
    JsonReader::require(!stored || stored->isTour() == hasDepot(), "kind",
                        tr("that of the project's result"));
    plan = stored ? std::make_shared<FieldPlan>(std::move(*stored)) : nullptr;
}

} // namespace rigroute::field
