#pragma once

#include "planners/haulage/NamedMine.h"
#include "planners/haulage/search/HaulSearch.h"
#include "settings/Project.h"

namespace rigroute::haulage {

/// What a run found.
struct HaulFront {
    QByteArray key;
    NamedMine named;
    Front front; ///< Never empty.

    /// The sliders' ranking. The chosen plan is none if every plan is over a limit.
    RankedFront ranked(const Choice& choice) const;
};

/// A shift's haulage.
class HaulProject : public Project {
public:
    HaulProject();

    MineTables tables;
    Algorithm algorithm = Algorithm::Auto;

    std::shared_ptr<const HaulFront> result; ///< Null before the first run.

    bool operator==(const HaulProject&) const = default;

    QString kind() const override { return "haulage"; }
    const SettingList& settings() const override;
    std::unique_ptr<Project> clone() const override { return std::make_unique<HaulProject>(*this); }
    bool equals(const Project& other) const override { return *this == as<HaulProject>(other); }
    const QByteArray* keyOfResult() const override { return result ? &result->key : nullptr; }
    void validate() const override;

private:
    void writeResult(QJsonObject& json, const QDir& folder) const override;
    void readResult(const QJsonObject& json, const QDir& folder) override;
};

} // namespace rigroute::haulage

namespace rigroute {

template <>
inline const QStringList namesOf<haulage::Algorithm>{"auto", "movns", "2ppls", "nsga2"};

} // namespace rigroute
