#include "Command.h"
#include "FieldExport.h"
#include "FieldPlanning.h"
#include "Files.h"
#include "Limits.h"
#include "ProjectFlags.h"
#include "TableFile.h"

#include <QJsonArray>

namespace rigroute {
namespace {

/// What `tour` and `rounds` do alike: find a plan or take the project's, save it and export it.
class FieldCommand : public Command {
public:
    Report run() override
    {
        ProjectFile file = m_project.load();
        Report report{.warnings = file.warnings};
        prepare(file.project, report);
        const Survey survey = Survey::of(file.project, watchedJob(tr("Reading"), m_project.threads()));
        const auto planner = [&] {
            return FieldPlanner(file.project, survey, watchedJob(tr("Finding roads"), m_project.threads()));
        };
        if (m_compares) {
            report.addTable(planner().compareMethods(watchedJob(tr("Comparing"), m_project.threads())));
            return report;
        }
        if (!file.findings.field || m_project.asksForSearch() ||
            file.findings.key() != FieldSites::of(file.project, survey).key(file.project, survey)) {
            file.findings = {std::make_shared<FieldPlan>(
                planner().search(watchedJob(tr("Searching"), m_project.threads())))};
        }
        const FieldPlan& plan = *file.findings.field;
        report.warnings += plan.warnings;
        m_project.saveIfAsked(file);
        describe(plan, file.project, report);
        if (!m_project.outFolder().isEmpty()) {
            deliveryOf(plan, file.project, report.warnings)
                .writeTo(m_project.outFolder(), file.project.inputFiles() + m_inputs);
        }
        return report;
    }

protected:
    explicit FieldCommand(ProjectKind kind) : m_project(kind) {}

    virtual void prepare(Project& /*project*/, Report& /*report*/) {}
    virtual void describe(const FieldPlan& plan, const Project& project, Report& report) const = 0;

    ProjectFlags m_project;
    bool m_compares = false;
    QStringList m_inputs; ///< Beside the project's own.
};

class TourCommand : public FieldCommand {
public:
    TourCommand() : FieldCommand(ProjectKind::Tour) {}

    void declare(Flags& flags) override
    {
        flags.toggle("--compare", "Run every method, and list their lengths and times",
                     [this] { m_compares = true; });
        flags.text("--tour-file", "FILE", "Write the tour in TSPLIB's format",
                   [this](const QString& path) { m_tourPath = path; });
        m_project.declareTour(flags);
    }

private:
    void describe(const FieldPlan& plan, const Project& project, Report& report) const override
    {
        const Trip& trip = plan.trips.front();
        const double length = toMetres(plan.length());
        const double bound = toMetres(plan.lowerBound);
        report.json = {{"length", length},
                       {"order", QJsonArray::fromStringList(plan.idsOf(trip))},
                       {"proven_optimal", plan.isProven()},
                       {"lower_bound", bound}};
        QList<QStringList> rows;
        for (const QString& id : plan.idsOf(trip)) {
            rows.append(
                {QString::number(rows.size() + 1), id, fixed(toMetres(trip.legs[rows.size()].length))});
        }
        report.text =
            tabulate({tr("Stop"), tr("Site"), tr("To the next")}, rows) +
            fill(plan.isUnitless ? tr("\nThe tour is %1 long. ") : tr("\nThe tour is %1 m long. "), length) +
            (plan.isProven() ? tr("It is proven to be the shortest.\n")
                             : fill(tr("No tour is shorter than %1.\n"), bound));
        if (!plan.isUnitless) {
            const double hours = plan.hoursAlong(trip, project.field).back();
            report.json.insert("total_h", hours);
            report.text += fill(tr("At %1 km/h, and with the time at each site, it takes %2 h.\n"),
                                project.field.speed, fixed(hours, 2));
        }
        if (!m_tourPath.isEmpty()) {
            requireApart(m_tourPath, project.inputFiles());
            writeFile(m_tourPath, tourFile(plan, fileName(m_tourPath)));
        }
    }

    QString m_tourPath;
};

class RoundsCommand : public FieldCommand {
public:
    RoundsCommand() : FieldCommand(ProjectKind::Rounds) {}

    void declare(Flags& flags) override
    {
        flags.text("--crews", "FILE", "id,x,y and optionally min_visits,max_visits,fixed_cost",
                   [this](const QString& path) { m_inputs = QStringList{path}; });
        m_project.declareRounds(flags);
    }

private:
    void prepare(Project& project, Report& report) override
    {
        if (!m_inputs.isEmpty()) {
            const CrewTable table =
                CrewTable::read(readFurtherTable(m_inputs.first(), project.collars.format));
            project.field.crews = table.cells();
            report.warnings += table.warnings;
        } else if (project.field.crews.size() < 2) {
            throw InputError(tr("There are no crews. Give a table of them (--crews)."));
        }
    }

    void describe(const FieldPlan& plan, const Project& project, Report& report) const override
    {
        QJsonArray tours;
        QList<QStringList> rows;
        for (const Trip& trip : plan.trips) {
            const double hours = plan.hoursAlong(trip, project.field).back();
            tours.append(QJsonObject{{"crew", plan.crews[trip.crew]},
                                     {"day", trip.day + 1},
                                     {"sites", QJsonArray::fromStringList(plan.idsOf(trip))},
                                     {"distance_m", toMetres(trip.length())},
                                     {"hours", hours}});
            rows.append({plan.crews[trip.crew], QString::number(trip.day + 1), fixed(toMetres(trip.length())),
                         fixed(hours, 2), plan.idsOf(trip).join(' ')});
        }
        report.json = {{"distance_m", toMetres(plan.length())},
                       {"feasible", plan.violations.isEmpty()},
                       {"violations", QJsonArray::fromStringList(plan.violations)},
                       {"crews", plan.crewsEmployed()},
                       {"tours", tours}};
        report.text =
            tabulate({tr("Crew"), tr("Day"), tr("Distance, m"), tr("Hours"), tr("Sites")}, rows) +
            fill(tr("\n%1 m in all, by %2, in %3 days of %4 h at %5 km/h.\n"), fixed(toMetres(plan.length())),
                 countOf(plan.crewsEmployed(), tr("crew"), tr("crews")), plan.days, project.field.dayHours,
                 project.field.speed);
        if (!plan.violations.isEmpty()) {
            report.text += tr("INFEASIBLE. This is the least bad plan that was found:\n") +
                           plan.violations.join('\n') + '\n';
            report.warnings.append(tr("No plan was found that meets every rule. Add days, hours or crews, or "
                                      "ask for fewer visits."));
        }
    }
};

class ClustersCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        const auto number = [&](const char* name, const QString& help, double& value, double most) {
            flags.text(name, "N", fill(tr("%1. Default: %2"), help, value),
                       [name, most, &value](const QString& text) {
                           requireWithin(name, value = numberFrom(text, name), 1, most);
                       });
        };
        number("--points", "How many points", m_points, limits::holes);
        number("--clusters", "How many clusters", m_clusters, limits::holes);
        number("--side", "Of the square that holds their centres, in metres", m_side, 1e7);
        number("--spread", "How far east, west, north or south a point may lie from its centre", m_spread,
               1e7);
        number("--seed", "Another gives other points", m_seed, 1e9);
        flags.text("--out", "FILE.csv", "Default: standard output",
                   [this](const QString& path) { m_path = path; });
    }

    Report run() override
    {
        const Sheet points =
            clusteredPoints(qRound(m_points), qRound(m_clusters), m_side, m_spread, qRound(m_seed));
        Report report;
        report.addTable(points);
        report.text = m_path.isEmpty() ? points.csv() : QString();
        if (!m_path.isEmpty()) {
            writeFile(m_path, points.csv());
        }
        return report;
    }

private:
    double m_points = 80;
    double m_clusters = 8;
    double m_side = 10'000;
    double m_spread = 500;
    double m_seed = 1;
    QString m_path;
};

} // namespace

std::unique_ptr<Command> tourCommand()
{
    return std::make_unique<TourCommand>();
}

std::unique_ptr<Command> roundsCommand()
{
    return std::make_unique<RoundsCommand>();
}

std::unique_ptr<Command> clustersCommand()
{
    return std::make_unique<ClustersCommand>();
}

} // namespace rigroute
