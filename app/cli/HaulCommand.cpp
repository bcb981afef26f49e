#include "Command.h"
#include "HaulPlanning.h"
#include "MineFile.h"
#include "ProjectFlags.h"

#include <QFileInfo>
#include <QJsonArray>

namespace rigroute {
namespace {

QJsonObject dispatchJson(const haulage::Front::Entry& plan, const NamedMine& named)
{
    QJsonObject shovels;
    QJsonArray trips;
    for (int face = 0; face < named.mine.faceCount(); ++face) {
        if (const int shovel = plan.solution.shovelAt[face]; shovel != haulage::none) {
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

QString haulText(const HaulFront& found, const Verdict& verdict, int chosen)
{
    constexpr std::size_t mostRows = 15;
    QList<QStringList> rows;
    for (const int plan :
         std::span(verdict.ranking.order).first(std::min(mostRows, verdict.ranking.order.size()))) {
        const auto [production, quality, trucks] = found.front.entries()[plan].objectives;
        rows.append({QString::number(plan + 1), fixed(production, 2), fixed(quality, 2), fixed(trucks, 0),
                     fixed(verdict.ranking.closeness[plan].value_or(0), 4)});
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

class HaulCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        flags.text("--template", "FILE.xlsx",
                   "Write the mine's tables, or an example's, as a workbook to fill in",
                   [this](const QString& path) { m_templatePath = path; });
        flags.toggle("--compare", "Run every algorithm, and measure their fronts",
                     [this] { m_compares = true; });
        m_project.declareHaulage(flags);
    }

    Report run() override
    {
        ProjectFile file = m_project.load();
        const HaulSettings& settings = file.project.haul;
        Report report{.warnings = file.warnings};
        if (!m_templatePath.isEmpty()) {
            if (QFileInfo::exists(m_templatePath)) {
                throw InputError(
                    fill(tr("%1 is there already. Give the template a new name."), fileName(m_templatePath)));
            }
            writeMineWorkbook(m_templatePath, settings.tables.empty() ? exampleMine() : settings.tables);
            return report;
        }
        if (settings.tables.empty()) {
            throw InputError(tr("There is no mine. Give a project, a workbook or an AMPL .dat file, or ask "
                                "for a workbook to fill in (--template)."));
        }
        const HaulPlanner planner(file.project);
        const Job job = watchedJob(tr("Searching"), m_project.threads());
        report.warnings += planner.warnings();
        if (m_compares) {
            report.addTable(planner.compareAlgorithms(job));
            return report;
        }
        if (!file.findings.haul || m_project.asksForSearch() || file.findings.key() != planner.key()) {
            file.findings = {.haul = std::make_shared<HaulFront>(planner.search(job))};
            file.project.haul.choice.picked.reset();
        }
        m_project.saveIfAsked(file);
        describe(file.findings.haul, settings.choice, report);
        return report;
    }

private:
    void describe(const std::shared_ptr<const HaulFront>& found, const Choice& choice, Report& report) const
    {
        const int chosen = requireChosen(*found, choice);
        report.json = {{"chosen", chosen}};
        report.lists = {{"front", found->front.size(), [found](int plan) {
                             return dispatchJson(found->front.entries()[plan], found->named);
                         }}};
        report.text = haulText(*found, found->verdict(choice), chosen);
        if (!m_project.outFolder().isEmpty()) {
            deliveryOf(*found, chosen).writeTo(m_project.outFolder(), {m_project.minePath()});
        }
    }

    ProjectFlags m_project{ProjectKind::Haulage};
    QString m_templatePath;
    bool m_compares = false;
};

} // namespace

std::unique_ptr<Command> haulCommand()
{
    return std::make_unique<HaulCommand>();
}

} // namespace rigroute
