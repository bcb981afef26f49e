#pragma once

#include "Fieldwork.h"
#include "Fleet.h"
#include "FrontSearch.h"
#include "HaulSearch.h"
#include "Limits.h"
#include "RoadRules.h"
#include "RoadWorks.h"
#include "Site.h"
#include "Topsis.h"
#include "Words.h"

#include <map>

// All that a planner has said about a campaign. Whatever is left empty is found from the files.

namespace rigroute {

enum class LengthUnit { Metre, Foot, SurveyFoot };
enum class GradeUnit { Degrees, Percent };
enum class DecimalMark { Point, Comma };
/// In the order in which they are tried.
enum class Delimiter { Tab, Semicolon, Pipe, Comma, Space };
/// What a column of a collar table holds.
enum class Role { Id, X, Y, Z, Depth, RigType, Priority, Rig, Status };
enum class Status { Planned, Done, Cancelled };
/// What the window and the report show lengths in. Files and flags are always metric.
enum class UnitSystem { Metric, Imperial };
/// What can be weighed in the choice beside the two objectives.
enum class Criterion { Cost, Finish, NewRoad };

constexpr double metresIn(LengthUnit unit)
{
    return std::array{1.0, 0.3048, 1200.0 / 3937}[static_cast<int>(unit)];
}

/// How a file is to be split into cells.
struct TableFormat {
    QString encoding;
    std::optional<Delimiter> delimiter;
    std::optional<DecimalMark> decimalMark;
    QString sheet; ///< Or layer.

    bool operator==(const TableFormat&) const = default;
};

/// A change to one row of the collar table. The file itself is never written to.
struct RowEdit {
    QString id;
    int occurrence = 0; ///< Among the rows that have this id.
    std::map<Role, QString> values;
    bool isLeftOut = false;
    bool isAdded = false; ///< The row is not in the file.

    bool operator==(const RowEdit&) const = default;
};

struct CollarSource {
    QString path;
    TableFormat format;
    /// A column's name, or its number from 1. An empty text says that no column has the role.
    std::map<Role, QString> columns;
    QString crs;
    std::optional<LengthUnit> coordinateUnit;
    std::optional<LengthUnit> depthUnit;
    QString filterColumn; ///< Only the rows that have one of the values in this column are read.
    QStringList filterValues;
    std::optional<double> defaultDepth; ///< Metres.
    bool skipsBadRows = false;
    std::vector<RowEdit> edits;

    bool operator==(const CollarSource&) const = default;
    /// Whether there is a file, or a hole that was placed on the map.
    bool isGiven() const { return !path.isEmpty() || std::ranges::any_of(edits, &RowEdit::isAdded); }

    /// The edit of a row, which is made if there is none.
    RowEdit& editOf(const QString& id, int occurrence = 0);
};

struct TerrainSource {
    QStringList paths; ///< Tiles.
    QString crs;
    std::optional<LengthUnit> heightUnit;
    std::optional<double> cellSize; ///< Of the working grid, in metres.

    bool operator==(const TerrainSource&) const = default;
};

struct ConstraintSources {
    QStringList noGo;
    double noGoBuffer = 0; ///< Metres.
    QStringList existingRoads;
    QStringList watercourses;
    std::vector<Line> drawnNoGo; ///< Outlines.
    QString drawnCrs;            ///< That of the map on which they were drawn, as WKT.

    bool operator==(const ConstraintSources&) const = default;
};

struct Choice {
    /// The paper's weights, and no limits.
    static Preference usual();

    Preference preference = usual();
    std::optional<int> picked; ///< A plan of the front that was chosen by hand, over the weights.

    /// Each weight is against the sum of the two objectives' weights.
    std::map<Criterion, double> criteria;

    bool operator==(const Choice&) const = default;

    /// With a weight for each further criterion too.
    Preference fullPreference() const;
};

enum class ExportFormat { Shapefile, GeoPackage, Dxf, Kml, Gpx, Workbook, Csv };

/// What an export writes.
struct Deliverables {
    std::vector<ExportFormat> formats{ExportFormat::Shapefile, ExportFormat::GeoPackage, ExportFormat::Csv};
    QString crs; ///< Empty for the DEM's, where that is projected.

    bool operator==(const Deliverables&) const = default;

    bool has(ExportFormat format) const { return std::ranges::count(formats, format) > 0; }
    static std::vector<ExportFormat> everyFormat();
};

struct HaulSettings {
    MineTables tables;
    haulage::Algorithm algorithm = haulage::Algorithm::Auto;
    Choice choice{{.weights = {0.5, 0.3, 0.2}, .limits = {std::nullopt, std::nullopt, std::nullopt}}};

    bool operator==(const HaulSettings&) const = default;
};

enum class ProjectKind { Drilling, Tour, Rounds, Haulage };

struct Project {
    TerrainSource terrain;
    CollarSource collars;
    QString matrixPath;
    ConstraintSources constraints;
    DepotChoice depot;
    int rigs = 3;
    RoadRules roads;
    GradeUnit gradeUnit = GradeUnit::Degrees;
    Footprint footprint;
    SearchSettings search;
    Choice choice;

    std::vector<Rig> fleet; ///< If it has any, they stand in for the number of rigs.
    Balance balance = Balance::Metres;
    bool keepsPadsTogether = false;
    Calendar calendar;
    Prices prices;
    std::optional<EarlierPlan> earlier;

    Deliverables deliverables;
    QString orthophoto;
    UnitSystem units = UnitSystem::Metric;

    /// A site tour and monitoring rounds take their sites from the collar table, and a tour starts at the
    /// depot.
    ProjectKind kind = ProjectKind::Drilling;
    FieldSettings field;
    HaulSettings haul;

    /// An empty one.
    static Project of(ProjectKind kind);
    bool operator==(const Project&) const = default;

    /// Every input file that is named.
    std::vector<QString*> paths();
    QStringList inputFiles() const;
    /// Also lifts the limit on the second objective, whose unit changes.
    void setBalance(Balance wanted);

    /// A rig that the project has, to be changed. So many like rigs first become a fleet.
    Rig& rigNamed(const QString& name);
    /// Also in the holes that are pinned to it, and in the earlier plan.
    void renameRig(QString old, const QString& name);

    /// Those of the fleet that are in use, or so many like ones.
    std::vector<Rig> activeRigs() const;
    /// The calendar from the day on which the work to be planned starts. Unless the planner has given one,
    /// that is when the first rig is available, if all have a date, and else `otherwise`.
    Calendar workCalendar(QDate otherwise) const;

    /// Throws InputError for a setting that is out of range.
    void validate() const;
};

/// "Rig 1" for index 0.
QString defaultRigName(int index);
/// By name, in any case. Null if there is none.
const Rig* findRig(const std::vector<Rig>& rigs, const QString& name);

} // namespace rigroute
