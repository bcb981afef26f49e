#pragma once

#include "planners/field/FieldSites.h"
#include "planners/tour/search/TourSearch.h"

namespace rigroute::tour {

/// A site tour. It starts at the depot.
class TourProject : public field::FieldProject {
public:
    TourProject() = default;
    /// Of another project's holes, on its ground, from its depot.
    TourProject(const MapProject& source, const Inputs& inputs);

    Settings search;

    bool operator==(const TourProject&) const = default;

    /// Throws InputError, which names what stands in the way.
    field::FieldSites sites(const Inputs& inputs) const;

    QString kind() const override { return "tour"; }
    const SettingList& settings() const override;
    std::unique_ptr<Project> clone() const override { return std::make_unique<TourProject>(*this); }
    bool equals(const Project& other) const override { return *this == as<TourProject>(other); }
    std::optional<MeasuredSites> readMeasuredSites() const override;
    std::unique_ptr<field::FieldPlanner> planner(const Inputs& inputs, const Job& job,
                                                 const Roads* known) const override;
    Readiness check(const Inputs& inputs) const override { return sites(inputs).readiness(*this, inputs); }
    ExportSet exportOf(const field::FieldPlan& found) const override;
};

/// A site tour in TSPLIB's format. Unless its ids are node numbers, sites are numbered as listed, the start
/// first.
QByteArray tourFile(const field::FieldPlan& plan, const QString& name);

} // namespace rigroute::tour

namespace rigroute {

template <>
inline const QStringList namesOf<tour::Method>{"auto",       "nn",   "nn-star", "savings",   "grasp",
                                               "grasp-star", "tabu", "exact",   "exact-flow"};

} // namespace rigroute
