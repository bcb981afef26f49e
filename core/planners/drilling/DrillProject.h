#pragma once

#include "inputs/MapProject.h"
#include "planners/drilling/Result.h"
#include "planners/drilling/fleet/Dozers.h"
#include "planners/drilling/search/FrontSearch.h"
#include "roads/RoadWorks.h"

namespace rigroute::drilling {

class DrillProject;

/// A project and its result, kept under a name to compare with others.
struct NamedScenario {
    QString name;
    std::shared_ptr<const DrillProject> project; ///< It has a result, and no scenarios of its own.

    static NamedScenario of(const QString& name, DrillProject project);
    bool operator==(const NamedScenario&) const = default;
};

/// A drill campaign.
class DrillProject : public MapProject {
public:
    DrillProject();

    int rigs = 3;
    std::vector<Rig> fleet; ///< If it has any, they stand in for the number of rigs.
    Balance balance = Balance::Metres;
    bool keepsPadsTogether = false;
    Formation formation;
    double minRadius = DesignRules().minRadius;
    double collarTolerance = 0;
    double streamHectares = DesignRules().streamHectares;
    double deepEarthwork = 5; ///< A cut or a fill of more metres than this is marked.
    Calendar calendar;
    Prices prices;
    Dozers dozers;
    std::vector<Closure> siteClosures; ///< Those of the whole site that are in no file.
    Allowance allowance;
    Spread spread;
    std::optional<EarlierPlan> earlier;
    Algorithm algorithm = Algorithm::Memetic;
    std::optional<int> generations;
    GeneticSettings genetic;

    std::shared_ptr<const Result> result; ///< Null before the first run.
    std::vector<NamedScenario> scenarios;

    bool operator==(const DrillProject&) const = default;

    SearchSettings searchSettings() const { return {algorithm, seed, {seconds, generations}, genetic}; }
    /// Lets any plan be chosen by the weights.
    void liftLimits();
    /// Lifts each limit that was set for another balance, and would now be on another figure.
    void liftLimitsOf(Balance before);

    /// A rig that the project has, to be changed. So many like rigs first become a fleet.
    Rig& rigNamed(const QString& name);
    /// Also in the holes that are pinned to it, in the earlier plan and in the result.
    void renameRig(QString old, const QString& name);
    /// Those of the fleet that are in use, or so many like ones.
    std::vector<Rig> activeRigs() const;
    /// The calendar from the day on which the work to be planned starts. Unless the user has given one,
    /// that is when the first rig is available, if all have a date, and else `otherwise`.
    Calendar workCalendar(QDate otherwise) const;

    QString kind() const override { return "drilling"; }
    const SettingList& settings() const override;
    std::unique_ptr<Project> clone() const override { return std::make_unique<DrillProject>(*this); }
    bool equals(const Project& other) const override { return *this == as<DrillProject>(other); }
    const QByteArray* keyOfResult() const override { return result ? &result->key : nullptr; }
    void validate() const override;
    bool hasHoles() const override { return true; }
    std::vector<Start> starts() const override;
    std::optional<DesignRules> designRules() const override;
    std::map<ExportFormat, QString> exportContents() const override;
    Readiness check(const Inputs& inputs) const override;
    QStringList checkTable(const Inputs& inputs) const override;

private:
    void writeResult(QJsonObject& json, const QDir& folder) const override;
    void readResult(const QJsonObject& json, const QDir& folder) override;
};

} // namespace rigroute::drilling

namespace rigroute {

template <>
inline const QStringList namesOf<drilling::Algorithm>{"memetic", "nsga2", "movns", "2ppls", "exact"};
template <>
inline const QStringList namesOf<drilling::Crossover>{"spx", "tpx", "ox", "pmx"};
template <>
inline const QStringList namesOf<drilling::Mutation>{"swap", "insertion", "simple-inversion", "inversion",
                                                     "displacement"};

} // namespace rigroute
