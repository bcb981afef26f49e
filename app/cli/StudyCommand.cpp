#include "Export.h"
#include "FrontReport.h"
#include "Planning.h"
#include "ProjectFlags.h"

#include <QJsonArray>

namespace rigroute {
namespace {

class StudyCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        flags.text("--out", "DIR", "Export the merged front and its chosen plan there",
                   [this](const QString& path) { m_outFolder = path; });
        flags.text("--save", "PROJECT", "Save the project, with the merged front as its own",
                   [this](const QString& path) { m_savePath = path; });
        m_project.declareAll(flags);
    }

    Report run() override
    {
        ProjectFile file = m_project.load();
        const Job job = watchedJob(tr("Comparing"), m_project.threads());
        const Survey survey = Survey::of(file.project, job.quiet());
        m_project.carryOn(file, survey);
        const Planner planner(file.project, survey, job.quiet(), file.result.get());
        const Study study = planner.study(job);
        file.result = std::make_shared<Result>(planner.adopt(study.front, job.quiet()));
        file.project.choice.picked.reset();
        const auto reader = std::make_shared<PlanReader>(file.project, file.result);
        const Verdict verdict = reader->verdict(file.project.choice);
        if (!m_savePath.isEmpty()) {
            file.save(m_savePath);
        }
        if (!m_outFolder.isEmpty()) {
            exportPlan(m_outFolder, *reader, file.project);
        }

        QJsonArray scenarios;
        QList<QStringList> rows;
        for (const Scenario& scenario : study.scenarios) {
            scenarios.append(QJsonObject{{"crossover", nameOf(scenario.crossover)},
                                         {"mutation", nameOf(scenario.mutation)},
                                         {"seconds", scenario.seconds},
                                         {"hypervolume", scenario.hypervolume},
                                         {"spacing", scenario.spacing},
                                         {"contributed", scenario.contributed}});
            rows.append({nameOf(scenario.crossover), nameOf(scenario.mutation), fixed(scenario.seconds, 2),
                         fixed(scenario.hypervolume, 4), fixed(scenario.spacing, 4),
                         QString::number(scenario.contributed)});
        }
        Report::List front = frontList(reader, verdict);
        front.item = [plain = front.item, study, result = file.result](int index) {
            const auto found =
                std::ranges::find(study.front.entries(), result->plan(index).solution, &Plan::solution);
            const Scenario& finder = study.scenarios[study.finder[found - study.front.entries().begin()]];
            QJsonObject json = plain(index);
            json.insert("crossover", nameOf(finder.crossover));
            json.insert("mutation", nameOf(finder.mutation));
            return json;
        };
        const int chosen = requireChosen(verdict);
        return {file.warnings + file.result->warnings,
                tabulate({tr("Crossover"), tr("Mutation"), tr("Seconds"), tr("Hypervolume"), tr("Spacing"),
                          tr("Contributed")},
                         rows) +
                    '\n' + frontText(*reader, verdict),
                {{"scenarios", scenarios}, {"chosen", chosen}},
                {front}};
    }

private:
    ProjectFlags m_project;
    QString m_outFolder;
    QString m_savePath;
};

} // namespace

std::unique_ptr<Command> studyCommand()
{
    return std::make_unique<StudyCommand>();
}

} // namespace rigroute
