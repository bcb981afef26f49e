#include "Export.h"
#include "FrontReport.h"
#include "Planning.h"
#include "ProjectFlags.h"

#include <QDir>

namespace rigroute {
namespace {

class PlanCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        m_project.declareOutput(flags);
        flags.toggle("--keep-searching", "Search on from the project's front",
                     [this] { m_keepsSearching = true; });
        m_project.declareAll(flags);
    }

    Report run() override
    {
        ProjectFile file = m_project.load();
        const Survey survey = Survey::of(file.project, watchedJob(tr("Reading"), m_project.threads()));
        Report report{.warnings = file.warnings};
        m_project.carryOn(file, survey);
        bringUpToDate(file, survey, report.warnings);
        report.warnings += file.result->warnings;
        m_project.saveIfAsked(file);

        const auto reader = std::make_shared<PlanReader>(file.project, file.result);
        const Verdict verdict = reader->verdict(file.project.choice);
        const int chosen = requireChosen(verdict);
        report.lists = {frontList(reader, verdict)};
        report.json = worksJson(reader->figures(file.result->plan(chosen).solution));
        report.json.insert("chosen", placeInList(*file.result, chosen));
        report.warnings += chosen < file.result->front.size() ? QStringList() : file.result->brokenRules;
        report.json.insert("proven_optimal", file.result->isProven);
        if (survey.ground) {
            report.json.insert("cell_m", roundToMillimetre(survey.groundSource->cellSize()));
            report.text = describeTerrain(survey) + '\n';
        }
        report.text += frontText(*reader, verdict);
        addSchedule(report, *reader, file.result->plan(chosen).solution, file.project);
        if (const QString& folder = m_project.outFolder(); !folder.isEmpty()) {
            exportPlan(folder, *reader, file.project);
            if (const QStringList left = leftFromEarlierExport(folder, file.project.deliverables);
                !left.isEmpty()) {
                report.warnings.append(
                    fill(tr("%1 in that folder was not written anew, and may show an earlier plan. Delete "
                            "it, or export its format too (--formats)."),
                         listOf(left)));
            }
            report.text += fill(tr("The plan was exported to %1.\n"),
                                QDir::toNativeSeparators(QDir(folder).absolutePath()));
        }
        return report;
    }

private:
    /// A project's stored result is used as it is, unless an input has changed or a search was asked for.
    void bringUpToDate(ProjectFile& file, const Survey& survey, QStringList& warnings) const
    {
        const QByteArray key = resultKey(file.project, survey, planSites(file.project, survey));
        const bool holds = file.result && file.result->key == key;
        if (holds && !m_keepsSearching && !m_project.asksForSearch()) {
            return;
        }
        if (file.result && !holds) {
            warnings.append(tr("The inputs have changed since the project's result was found, so the "
                               "campaign was planned again."));
        }
        const bool continues = holds && m_keepsSearching;
        const Planner planner(file.project, survey, watchedJob(tr("Finding roads"), m_project.threads()),
                              file.result.get());
        file.result = std::make_shared<Result>(planner.search(
            watchedJob(tr("Searching"), m_project.threads()), continues ? file.result->front : PlanFront()));
        file.project.choice.picked.reset();
    }

    ProjectFlags m_project;

    bool m_keepsSearching = false;
};

} // namespace

std::unique_ptr<Command> planCommand()
{
    return std::make_unique<PlanCommand>();
}

} // namespace rigroute
