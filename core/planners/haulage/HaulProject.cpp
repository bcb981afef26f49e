#include "planners/haulage/HaulProject.h"

#include "files/Packing.h"
#include "planners/haulage/MineTables.h"
#include "settings/Setting.h"

namespace rigroute::haulage {

// Inline, so that the reader and the writer find describe() by its argument.
inline namespace {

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
QByteArray packedDispatch(const Dispatch& dispatch)
{
    Packer packer;
    for (std::size_t face = 0; face < dispatch.trips.size(); ++face) {
        packer.add(dispatch.shovelAt[face] + 1);
        if (dispatch.shovelAt[face] != none) {
            std::ranges::for_each(dispatch.trips[face], [&](int trips) { packer.add(trips); });
        }
    }
    return packer.bytes;
}

HaulFront unpackedHaulage(const StoredHaulage& stored)
{
    QStringList warnings;
    HaulFront found{stored.key, readMine(stored.tables, warnings)};
    const Mine& mine = found.named.mine;
    JsonReader::require(!stored.plans.empty(), "findings.haulage.plans", tr("at least one plan"));
    for (const QByteArray& bytes : stored.plans) {
        Unpacker unpacker(bytes, "findings.haulage.plans");
        Dispatch dispatch = Dispatch::idle(mine);
        for (int face = 0; face < mine.faceCount(); ++face) {
            dispatch.shovelAt[face] = unpacker.nextIndex(mine.shovelCount() + 1) - 1;
            if (dispatch.shovelAt[face] != none) {
                std::ranges::generate(dispatch.trips[face], [&] { return unpacker.nextIndex(1000); });
            }
        }
        const Evaluation evaluation = Evaluation::of(dispatch, mine);
        JsonReader::require(evaluation.violations.empty(), "findings.haulage.plans",
                            tr("plans that keep the limits"));
        found.front.offer(evaluation.score, std::move(dispatch));
    }
    return found;
}

} // namespace

RankedFront HaulFront::ranked(const Choice& choice) const
{
    return RankedFront::of(costsOf(front), front.size(), {choice.preference, choice.picked});
}

HaulProject::HaulProject()
{
    choice.preference = {.weights = {0.5, 0.3, 0.2}, .limits = {std::nullopt, std::nullopt, std::nullopt}};
}

const SettingList& HaulProject::settings() const
{
    static const SettingList all = [] {
        SettingList list;
        list.openDialog(Group::Search);
        list.add("haulage.algorithm", member(&HaulProject::algorithm), Stage::NextSearch, "--algorithm",
                 tr("Method"))
            .among({tr("Pooled annealing (default)"), tr("GMOVNS"), tr("G2PPLS-VNS"), tr("GNSGAII-PR")});
        describeSettings(list);
        describeChoice(list, "haulage.choice");
        list.openGroup(Group::Work);
        list.add("haulage.tables", member(&HaulProject::tables), Stage::Plans);
        return list;
    }();
    return all;
}

void HaulProject::validate() const
{
    Project::validate();
    choice.validate(3, tr("Give three weights, for production, grade and trucks, such as 0.5,0.3,0.2."));
}

void HaulProject::writeResult(QJsonObject& json, const QDir& /*folder*/) const
{
    if (result) {
        StoredHaulage stored{result->key, tablesOf(result->named)};
        for (const auto& plan : result->front.entries()) {
            stored.plans.push_back(packedDispatch(plan.solution));
        }
        json.insert("findings", QJsonObject{{"haulage", JsonWriter::toJson(stored)}});
    }
}

void HaulProject::readResult(const QJsonObject& json, const QDir& /*folder*/)
{
    std::optional<StoredHaulage> stored;
    JsonReader(json["findings"].toObject(), "findings")("haulage", stored);
    result = stored ? std::make_shared<HaulFront>(unpackedHaulage(*stored)) : nullptr;
}

} // namespace rigroute::haulage
