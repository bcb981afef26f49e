#pragma once

#include "gis/export/ExportSet.h"
#include "inputs/RoadBuilding.h"
#include "planners/field/FieldPlan.h"

namespace rigroute::field {

class FieldPlanner;

/// What the projects of a site tour and of monitoring rounds have in common.
class FieldProject : public MapProject {
public:
    double speed = 30;  ///< Kilometres an hour.
    double minutes = 0; ///< At a site that gives none of its own.

    std::shared_ptr<const FieldPlan> plan; ///< Null before the first run.

    bool operator==(const FieldProject&) const = default;

    /// Finds the roads, unless `known` has them. Throws InputError and Cancelled.
    virtual std::unique_ptr<FieldPlanner> planner(const Inputs& inputs, const Job& job,
                                                  const Roads* known) const = 0;
    /// A plan in the project's formats. Those that need places, or a place on the Earth, are left out with a
    /// warning where it has none. Throws InputError.
    virtual ExportSet exportOf(const FieldPlan& found) const;

    const QByteArray* keyOfResult() const override { return plan ? &plan->key : nullptr; }
    std::map<ExportFormat, QString> exportContents() const override;

protected:
    FieldProject();

    static void describeSettings(SettingList& list);
    /// Takes over another project's ground and table, without the holes that are cancelled. Returns its
    /// depot.
    Site takeHolesOf(const MapProject& source, const Inputs& inputs);

private:
    void writeResult(QJsonObject& json, const QDir& folder) const override;
    void readResult(const QJsonObject& json, const QDir& folder) override;
};

} // namespace rigroute::field
