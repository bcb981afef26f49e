#include "cli/planners/CampaignFlags.h"
#include "cli/planners/FrontReport.h"
#include "cli/planners/LimitsReport.h"
#include "planners/drilling/SteeringNotes.h"
#include "planners/drilling/export/PlanExport.h"
#include "planners/drilling/planning/DrillPlanner.h"
#include "planners/drilling/planning/SteeredPlan.h"

#include <QDir>

namespace rigroute {

using namespace drilling;

namespace {

class PlanCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        m_flags.declareOutput(flags);
        flags.toggle("--keep-searching", "Search on from the project's front",
                     [this] { m_keepsSearching = true; });
        m_flags.declareAll(flags);
    }

    Report run() override
    {
        auto [project, inputs, warnings] = m_flags.loadCampaign();
        Report report{.warnings = warnings};
        bringUpToDate(project, inputs, report.warnings);
        report.warnings +=
            project.result->warnings + project.result->remarks + steeringWarnings(project, inputs);
        m_flags.saveIfAsked(project);

        const auto evaluator = std::make_shared<PlanEvaluator>(project, project.result);
        const RankedFront ranked = evaluator->ranked(project.choice);
        const int chosen = requireChosen(ranked);
        const Routes& plan = project.result->plan(chosen).solution;
        report.lists = {frontList(evaluator, ranked)};
        report.json = figuresJson(evaluator->figures(plan), true);
        report.json.insert("chosen", placeInList(*project.result, chosen));
        if (chosen == project.result->front.size()) {
            report.warnings += project.result->brokenRules;
        }
        report.json.insert("proven_optimal", project.result->isProven);
        report.json.insert("lower_bound_m", toMetres(project.result->lowerBound.value()));
        if (inputs.ground) {
            report.json.insert("cell_m", roundToMillimetre(inputs.groundSource->cellSize()));
            report.text = describeTerrain(inputs) + '\n';
        }
        report.addNotes(inputs.notes);
        report.text += frontText(*evaluator, ranked);
        addSelection(report, *project.result, project);
        addEarthworks(report, *evaluator, plan, project, inputs);
        addSchedule(report, *evaluator, plan, project);
        addWaiting(report, *evaluator, plan);
        addForecast(report, *evaluator, plan, project, inputs);
        if (const QString& folder = m_flags.outFolder(); !folder.isEmpty()) {
            m_flags.writeOut(exportOf(*evaluator, project), project, report);
            report.text += fill(tr("The plan was exported to %1.\n"),
                                QDir::toNativeSeparators(QDir(folder).absolutePath()));
        }
        return report;
    }

private:
    /// A project's stored result is used as it is, unless an input has changed or a search was asked for.
    void bringUpToDate(DrillProject& project, const Inputs& inputs, QStringList& warnings) const
    {
        const QByteArray key = project.check(inputs).key;
        const bool holds = project.result && project.result->key == key;
        if (holds && !m_keepsSearching && !m_flags.asksForSearch()) {
            // Earlier formats have no bound.
            if (!project.result->lowerBound) {
                const Job job = m_flags.job(tr("Finding roads"));
                project.result = std::make_shared<Result>(
                    DrillPlanner(project, inputs, job).withBound(*project.result, job));
            }
            return;
        }
        if (project.result && !holds) {
            warnings.append(tr("The inputs have changed since the project's result was found, so the "
                               "campaign was planned again."));
        }
        const bool continues = holds && m_keepsSearching;
        const DrillPlanner planner(
            continues ? project : withoutUnfitSelection(project), inputs,
            m_flags.job(project.allowance.isSet() ? tr("Choosing holes") : tr("Finding roads")));
        project.result = std::make_shared<Result>(
            planner.search(m_flags.job(tr("Searching")), continues ? project.result->front : PlanFront()));
        project.choice.picked.reset();
    }

    CampaignFlags m_flags;

    bool m_keepsSearching = false;
};

} // namespace

std::unique_ptr<Command> planCommand()
{
    return std::make_unique<PlanCommand>();
}

} // namespace rigroute
