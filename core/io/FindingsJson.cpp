#include "FindingsJson.h"

#include "FleetJson.h"
#include "Limits.h"
#include "MineTables.h"

namespace rigroute {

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
    fields("amiss", trip.isAmiss);
}

void describe(auto& fields, FieldPlan& plan)
{
    fields("key", plan.key);
    describe(fields, plan.placement);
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

struct StoredHaulage {
    QByteArray key;
    MineTables tables;
    std::vector<QByteArray> plans;
};

void describe(auto& fields, StoredHaulage& stored)
{
    fields("key", stored.key);
    fields("tables", stored.tables);
    fields("plans", stored.plans);
}

/// For each face, its shovel counted from 1, and then any trips of each truck.
QByteArray packedDispatch(const haulage::Dispatch& dispatch)
{
    Packer packer;
    for (std::size_t face = 0; face < dispatch.trips.size(); ++face) {
        packer.add(dispatch.shovelAt[face] + 1);
        if (dispatch.shovelAt[face] != haulage::none) {
            std::ranges::for_each(dispatch.trips[face], [&](int trips) { packer.add(trips); });
        }
    }
    return packer.bytes;
}

HaulFront unpackedHaulage(const StoredHaulage& stored)
{
    QStringList warnings;
    HaulFront found{stored.key, readMine(stored.tables, warnings)};
    const haulage::Mine& mine = found.named.mine;
    JsonReader::require(!stored.plans.empty(), "findings.haulage.plans", tr("at least one plan"));
    for (const QByteArray& bytes : stored.plans) {
        Unpacker unpacker(bytes, "findings.haulage.plans");
        haulage::Dispatch dispatch = haulage::Dispatch::idle(mine);
        for (int face = 0; face < mine.faceCount(); ++face) {
            dispatch.shovelAt[face] = unpacker.nextIndex(mine.shovelCount() + 1) - 1;
            if (dispatch.shovelAt[face] != haulage::none) {
                std::ranges::generate(dispatch.trips[face], [&] { return unpacker.nextIndex(1000); });
            }
        }
        const haulage::Appraisal appraisal = haulage::Appraisal::of(dispatch, mine);
        JsonReader::require(appraisal.breaches.empty(), "findings.haulage.plans",
                            tr("plans that keep the limits"));
        found.front.offer(appraisal.score, std::move(dispatch));
    }
    return found;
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
           plan.days >= 1 && plan.days <= limits::days && plan.placement.metresPerUnit > 1e-4 &&
           (!plan.isTour() || plan.trips.size() == 1) && std::ranges::all_of(plan.trips, isSoundTrip);
}

} // namespace

QJsonObject findingsToJson(const Findings& findings)
{
    JsonWriter fields;
    if (findings.field) {
        fields("fieldwork", *findings.field);
    }
    if (findings.haul) {
        StoredHaulage stored{findings.haul->key, tablesOf(findings.haul->named)};
        for (const auto& plan : findings.haul->front.entries()) {
            stored.plans.push_back(packedDispatch(plan.solution));
        }
        fields("haulage", stored);
    }
    return fields.object;
}

Findings findingsFromJson(const QJsonObject& json)
{
    std::optional<FieldPlan> field;
    std::optional<StoredHaulage> haul;
    const JsonReader fields(json, "findings");
    fields("fieldwork", field);
    fields("haulage", haul);
    JsonReader::require(!field || isSound(*field), "findings.fieldwork",
                        tr("trips by its own crews among its own sites"));
    return {field ? std::make_shared<FieldPlan>(std::move(*field)) : nullptr,
            haul ? std::make_shared<HaulFront>(unpackedHaulage(*haul)) : nullptr};
}

} // namespace rigroute
