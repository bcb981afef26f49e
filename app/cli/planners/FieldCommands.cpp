#include "base/Limits.h"
#include "cli/Command.h"
#include "cli/ProjectFlags.h"
#include "files/Files.h"
#include "gis/tables/TableFile.h"
#include "planners/field/FieldPlanner.h"
#include "planners/rounds/RoundsProject.h"
#include "planners/tour/TourPlanner.h"

#include <QJsonArray>

namespace rigroute {

using namespace field;

namespace {

/// What `tour` and `rounds` do alike: find a plan or take the project's, save it and export it.
class FieldCommand : public Command {
public:
    Report run() override
    {
        const ProjectFile file = m_flags.load();
        auto& project = as<FieldProject>(*file.project);
        Report report{.warnings = file.warnings};
        answer(project, report);
        return report;
    }

protected:
    explicit FieldCommand(std::unique_ptr<Project> blank) : m_flags(std::move(blank)) {}

    void declareSites(Flags& flags, const QString& help)
    {
        m_flags.declareInput(flags, help, [](MapProject& p, const QString& path) { p.collars.path = path; });
        m_flags.declareTable(flags, "--sites");
        m_flags.declareTerrain(flags);
        m_flags.declare(flags, Group::Roads, "Roads");
        m_flags.declare(flags, Group::Search, "Search");
        m_flags.declareExport(flags);
        m_flags.declare(flags, Group::Work, "Work");
    }

    virtual void answer(FieldProject& project, Report& report)
    {
        const Inputs inputs = Inputs::of(project, m_flags.job(tr("Reading")));
        if (!project.plan || m_flags.asksForSearch() || project.plan->key != project.check(inputs).key) {
            project.plan = std::make_shared<FieldPlan>(
                project.planner(inputs, m_flags.job(tr("Finding roads")), nullptr)
                    ->search(m_flags.job(tr("Searching")), {}));
        }
        report.warnings += project.plan->warnings;
        m_flags.saveIfAsked(project);
        describe(*project.plan, project, report);
        report.addNotes(inputs.notes);
        if (!m_flags.outFolder().isEmpty()) {
            m_flags.writeOut(project.exportOf(*project.plan), project, report);
        }
    }

    virtual void describe(const FieldPlan& plan, const FieldProject& project, Report& report) const = 0;

    ProjectFlags m_flags;
};

class TourCommand : public FieldCommand {
public:
    TourCommand() : FieldCommand(std::make_unique<tour::TourProject>()) {}

    void declare(Flags& flags) override
    {
        flags.toggle("--compare", "Run every method, and list their lengths and times",
                     [this] { m_compares = true; });
        flags.text("--tour-file", "FILE", "Write the tour in TSPLIB's format",
                   [this](const QString& path) { m_tourPath = path; });
        declareSites(flags, "A table of points, a TSPLIB file or a project");
        m_flags.change(flags, "--start", "X,Y|ID", "Default: the first row",
                       [](MapProject& p, const QString& text) { p.depot = DepotChoice::parse(text); });
    }

private:
    void answer(FieldProject& project, Report& report) override
    {
        if (!m_compares) {
            FieldCommand::answer(project, report);
            return;
        }
        const tour::TourPlanner planner(as<tour::TourProject>(project),
                                        Inputs::of(project, m_flags.job(tr("Reading"))),
                                        m_flags.job(tr("Finding roads")));
        report.addTable(planner.compareMethods(m_flags.job(tr("Comparing"))));
    }

    void describe(const FieldPlan& plan, const FieldProject& project, Report& report) const override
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
            const double hours = plan.hoursAlong(trip, project).back();
            report.json.insert("total_h", hours);
            report.text += fill(tr("At %1 km/h, and with the time at each site, it takes %2 h.\n"),
                                project.speed, fixed(hours, 2));
        }
        if (!m_tourPath.isEmpty()) {
            requireApart(m_tourPath, project.inputFiles());
            writeFile(m_tourPath, tour::tourFile(plan, fileName(m_tourPath)));
        }
    }

    bool m_compares = false;
    QString m_tourPath;
};

class RoundsCommand : public FieldCommand {
public:
    RoundsCommand() : FieldCommand(std::make_unique<rounds::RoundsProject>()) {}

    void declare(Flags& flags) override
    {
        declareSites(flags, "A project, whose values the flags override");
        m_flags.change(flags, "--crews", "FILE", "id,x,y and optionally min_visits,max_visits,fixed_cost",
                       [this](rounds::RoundsProject& p, const QString& path) {
                           const auto table = rounds::CrewTable::read(
                               readFurtherTable(m_flags.protect(path), p.collars.format));
                           p.crews = table.cells();
                           m_flags.warnings() += table.warnings;
                       });
    }

private:
    void answer(FieldProject& project, Report& report) override
    {
        if (as<rounds::RoundsProject>(project).crews.size() < 2) {
            throw InputError(tr("There are no crews. Give a table of them (--crews)."));
        }
        FieldCommand::answer(project, report);
    }

    void describe(const FieldPlan& plan, const FieldProject& project, Report& report) const override
    {
        QJsonArray tours;
        QList<QStringList> rows;
        for (const Trip& trip : plan.trips) {
            const double hours = plan.hoursAlong(trip, project).back();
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
                 countOf(plan.crewsEmployed(), tr("crew"), tr("crews")), plan.days,
                 as<rounds::RoundsProject>(project).dayHours, project.speed);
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
            tour::clusteredPoints(qRound(m_points), qRound(m_clusters), m_side, m_spread, qRound(m_seed));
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
