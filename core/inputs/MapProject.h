#pragma once

#include "collars/CollarTable.h"
#include "earthworks/DesignRules.h"
#include "earthworks/Steering.h"
#include "gis/dem/Dem.h"
#include "gis/export/ExportFormat.h"
#include "gis/shapes/ConstraintFile.h"
#include "inputs/GridTie.h"
#include "inputs/Site.h"
#include "roads/RoadRules.h"
#include "settings/Project.h"

namespace rigroute {

struct Inputs;

template <>
inline const QStringList namesOf<RoadLayout>{"direct", "shared", "designed"};

/// A place other than the depot where a route may start, such as a rig's yard or a crew's base.
struct Start {
    QString name; ///< What a message calls it.
    DepotChoice place;

    bool operator==(const Start&) const = default;
};

/// Sites from a file that also gives the distances between them.
struct MeasuredSites {
    CollarTable table;
    QByteArray key; ///< Changes when the file does.
    std::function<Millimetres(int fromRow, int toRow)> distance;
};

/// A project whose work is done at sites on a map, with roads between them. Whatever is left empty is found
/// from the files.
class MapProject : public Project {
public:
    TerrainSource terrain;
    CollarSource collars;
    GridTie tie;
    QString matrixPath;
    ConstraintSources constraints;
    QStringList closureFiles; ///< Only a drill campaign has any.
    DepotChoice depot;
    RoadRules roads;
    Steering steering; ///< Only designed roads obey it.
    GradeUnit gradeUnit = GradeUnit::Degrees;
    Deliverables deliverables;
    QString orthophoto;

    bool operator==(const MapProject&) const = default;

    void validate() const override;
    std::vector<QString*> paths() override;

    /// Whether the table's rows are holes, with depths and a status, and not only places to visit.
    virtual bool hasHoles() const { return false; }
    virtual bool hasDepot() const { return true; }
    virtual std::vector<Start> starts() const { return {}; }
    /// None unless its roads are designed ones.
    virtual std::optional<DesignRules> designRules() const { return std::nullopt; }
    /// None unless the table's file is in a format of the planner's own. Throws InputError.
    virtual std::optional<MeasuredSites> readMeasuredSites() const { return std::nullopt; }
    /// What a file of a format holds, to follow the format's label. A format of earthworks is offered only if
    /// it is here.
    virtual std::map<ExportFormat, QString> exportContents() const = 0;

    /// Throws InputError, which names everything that stands in the way of a run.
    virtual Readiness check(const Inputs& inputs) const = 0;
    /// The same, for what could be mended in the table alone. Returns the warnings.
    virtual QStringList checkTable(const Inputs& inputs) const;

    /// The system that is chosen for the export of a plan on that map, as ExportSet takes it. Throws
    /// InputError.
    QString exportCrs(const Georeference& map) const;
    /// The formats that it offers.
    std::vector<ExportFormat> exportFormats() const;

protected:
    static void describeSettings(SettingList& list, bool offersDesign = false);
};

/// For a choice among the units of length.
QStringList lengthUnitLabels();

} // namespace rigroute
