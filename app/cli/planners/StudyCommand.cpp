#include "cli/planners/CampaignFlags.h"
#include "cli/planners/FrontReport.h"
#include "planners/drilling/export/PlanExport.h"
#include "planners/drilling/planning/DrillPlanner.h"

#include <QJsonArray>

namespace rigroute {

using namespace drilling;

namespace {

class StudyCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        m_flags.declareOutput(flags);
        m_flags.declareAll(flags);
    }

    Report run() override
    {
        auto [project, inputs, warnings] = m_flags.loadCampaign();
        const Job job = m_flags.job(tr("Comparing"));
        const DrillPlanner planner(project, inputs, job.quiet());
        const Study study = planner.study(job);
        project.result = std::make_shared<Result>(planner.adopt(study.front, job.quiet()));
        project.choice.picked.reset();
        const auto evaluator = std::make_shared<PlanEvaluator>(project, project.result);
        const RankedFront ranked = evaluator->ranked(project.choice);
        Report report{.warnings = warnings + project.result->warnings};
        m_flags.saveIfAsked(project);
        if (!m_flags.outFolder().isEmpty()) {
            m_flags.writeOut(exportOf(*evaluator, project), project, report);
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
        Report::List front = frontList(evaluator, ranked);
        front.item = [plain = front.item, study, result = project.result](int index) {
            const auto found =
                std::ranges::find(study.front.entries(), result->plan(index).solution, &Plan::solution);
            const Scenario& foundBy = study.scenarios[study.foundBy[found - study.front.entries().begin()]];
            QJsonObject json = plain(index);
            json.insert("crossover", nameOf(foundBy.crossover));
            json.insert("mutation", nameOf(foundBy.mutation));
            return json;
        };
        const int chosen = requireChosen(ranked);
        return {report.warnings,
                tabulate({tr("Crossover"), tr("Mutation"), tr("Seconds"), tr("Hypervolume"), tr("Spacing"),
                          tr("Contributed")},
                         rows) +
                    '\n' + frontText(*evaluator, ranked),
                {{"scenarios", scenarios}, {"chosen", chosen}},
                {front}};
    }

private:
    CampaignFlags m_flags;
};

} // namespace

std::unique_ptr<Command> studyCommand()
{
    return std::make_unique<StudyCommand>();
}

} // namespace rigroute
