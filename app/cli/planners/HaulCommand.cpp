#include "cli/Command.h"
#include "cli/PrintedReport.h"
#include "cli/ProjectFlags.h"
#include "planners/haulage/HaulPlanner.h"
#include "planners/haulage/MineFile.h"

#include <QFileInfo>
#include <QJsonArray>

namespace rigroute {

using namespace haulage;

namespace {

QJsonObject dispatchJson(const Front::Entry& plan, const NamedMine& named)
{
    QJsonObject shovels;
    QJsonArray trips;
    for (int face = 0; face < named.mine.faceCount(); ++face) {
        if (const int shovel = plan.solution.shovelAt[face]; shovel != none) {
            shovels.insert(named.faces[face], named.shovels[shovel]);
        }
        for (int truck = 0; truck < named.mine.truckCount(); ++truck) {
            if (const int count = plan.solution.trips[face][truck]; count > 0) {
                trips.append(QJsonObject{
                    {"pit", named.faces[face]}, {"truck", named.trucks[truck]}, {"count", count}});
            }
        }
    }
    const auto [production, quality, trucks] = plan.objectives;
    return {{"production_dev", production},
            {"quality_dev", quality},
            {"trucks", qRound(trucks)},
            {"shovels", shovels},
            {"trips", trips}};
}

QString haulText(const HaulFront& found, const RankedFront& ranked, int chosen)
{
    constexpr std::size_t mostRows = 15;
    QList<QStringList> rows;
    for (const int plan :
         std::span(ranked.ranking.order).first(std::min(mostRows, ranked.ranking.order.size()))) {
        const auto [production, quality, trucks] = found.front.entries()[plan].objectives;
        rows.append({QString::number(plan + 1), fixed(production, 2), fixed(quality, 2), fixed(trucks, 0),
                     fixed(ranked.ranking.closeness[plan].value_or(0), 4)});
    }
    QString text = fill(tr("The best of %1 plans by these weights:\n"), found.front.size()) +
                   tabulate({tr("Plan"), tr("Production deviation"), tr("Grade deviation"), tr("Trucks"),
                             tr("Closeness")},
                            rows) +
                   fill(tr("\nPlan %1 is chosen.\n"), chosen + 1);
    for (const Sheet& sheet : dispatchSheets(found, chosen)) {
        text += '\n' + tabulate(sheet);
    }
    return text;
}

void addDispatchSheet(ExportSet& files, const HaulProject& project, const QString& folder)
{
    const QString name = "dispatch.pdf";
    try {
        files.addBytes(name, printedReport(project));
    } catch (const Failure& error) {
        files.warnings.append(fill(tr("%1 was not written. %2"), name, error.what()));
        if (QDir(folder).exists(name)) {
            files.warnings.append(fill(tr("The %1 in that folder is from an earlier export."), name));
        }
    }
}

class HaulCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        flags.text("--template", "FILE.xlsx",
                   "Write the mine's tables, or an example's, as a workbook to fill in",
                   [this](const QString& path) { m_templatePath = path; });
        flags.toggle("--compare", "Run every algorithm, and measure their fronts",
                     [this] { m_compares = true; });
        m_flags.declareInput(flags, "A project, a workbook or an AMPL .dat file",
                             [this](HaulProject& p, const QString& path) {
                                 p.tables = readMineFile(m_flags.protect(path), m_flags.warnings());
                             });
        m_flags.declare(flags, Group::Search, "Search");
        m_flags.declareChoice(flags, "PRODUCTION,GRADE,TRUCKS");
        for (const auto& [name, objective] : {std::pair{"--max-production-dev", byProduction},
                                              {"--max-quality-dev", byQuality},
                                              {"--max-trucks", byTrucks}}) {
            m_flags.declareLimit(flags, name, "N", "Plans with more are not ranked", objective);
        }
    }

    Report run() override
    {
        const ProjectFile file = m_flags.load();
        auto& project = as<HaulProject>(*file.project);
        Report report{.warnings = file.warnings};
        if (!m_templatePath.isEmpty()) {
            if (QFileInfo::exists(m_templatePath)) {
                throw InputError(
                    fill(tr("%1 is there already. Give the template a new name."), fileName(m_templatePath)));
            }
            writeMineWorkbook(m_templatePath, project.tables.empty() ? exampleMine() : project.tables);
            return report;
        }
        if (project.tables.empty()) {
            throw InputError(tr("There is no mine. Give a project, a workbook or an AMPL .dat file, or ask "
                                "for a workbook to fill in (--template)."));
        }
        const HaulPlanner planner(project);
        const Job job = m_flags.job(tr("Searching"));
        report.warnings += planner.warnings();
        if (m_compares) {
            report.addTable(planner.compareAlgorithms(job));
            return report;
        }
        if (!project.result || m_flags.asksForSearch() || project.result->key != planner.key()) {
            project.result = std::make_shared<HaulFront>(planner.search(job));
            project.choice.picked.reset();
        }
        m_flags.saveIfAsked(project);
        describe(project, report);
        return report;
    }

private:
    void describe(const HaulProject& project, Report& report) const
    {
        const std::shared_ptr<const HaulFront>& found = project.result;
        const int chosen = requireChosen(*found, project.choice);
        report.json = {{"chosen", chosen}};
        report.lists = {{"front", found->front.size(), [found](int plan) {
                             return dispatchJson(found->front.entries()[plan], found->named);
                         }}};
        report.text = haulText(*found, found->ranked(project.choice), chosen);
        if (!m_flags.outFolder().isEmpty()) {
            ExportSet files = exportOf(*found, chosen);
            addDispatchSheet(files, project, m_flags.outFolder());
            m_flags.writeOut(files, project, report);
        }
    }

    ProjectFlags m_flags{std::make_unique<HaulProject>()};
    QString m_templatePath;
    bool m_compares = false;
};

} // namespace

std::unique_ptr<Command> haulCommand()
{
    return std::make_unique<HaulCommand>();
}

} // namespace rigroute
