#pragma once

#include "planners/rounds/CrewTable.h"
#include "planners/rounds/SiteEdit.h"
#include "planners/rounds/search/RoundsSearch.h"

namespace rigroute::rounds {

/// Monitoring rounds. Each crew starts at a base of its own.
class RoundsProject : public field::FieldProject {
public:
    RoundsProject() = default;
    /// Of another project's holes, on its ground, by one crew from its depot.
    RoundsProject(const MapProject& source, const Inputs& inputs);

    Cells crews = CrewTable().cells();
    int days = 30;
    double dayHours = 8;
    int visits = 1; ///< Of a site that gives none of its own, like the gap.
    int gap = 1;
    std::vector<SiteEdit> siteEdits;
    Method method = Method::Auto;

    bool operator==(const RoundsProject&) const = default;

    /// What was typed for each of these rows. A row may be null.
    std::vector<field::SiteNeed> typedNeeds(std::span<const Collar* const> rows) const;
    /// An empty one leaves the row as its file has it.
    void setTypedNeed(const Collar& row, const field::SiteNeed& need);

    /// None while the table is half made.
    CrewTable readableCrews() const;
    /// Those that need a visit, and then the bases. Throws InputError, which names what stands in the way.
    field::FieldSites sites(const Inputs& inputs) const;

    QString kind() const override { return "rounds"; }
    const SettingList& settings() const override;
    std::unique_ptr<Project> clone() const override { return std::make_unique<RoundsProject>(*this); }
    bool equals(const Project& other) const override { return *this == as<RoundsProject>(other); }
    bool hasDepot() const override { return false; }
    std::vector<Start> starts() const override;
    std::unique_ptr<field::FieldPlanner> planner(const Inputs& inputs, const Job& job,
                                                 const Roads* known) const override;
    Readiness check(const Inputs& inputs) const override { return sites(inputs).readiness(*this, inputs); }
};

} // namespace rigroute::rounds

namespace rigroute {

template <>
inline const QStringList namesOf<rounds::Method>{"auto", "ep"};

} // namespace rigroute
