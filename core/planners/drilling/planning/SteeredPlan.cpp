#include "planners/drilling/planning/SteeredPlan.h"

#include "earthworks/SteeredPieces.h"
#include "inputs/SteeringOnMap.h"
#include "planners/drilling/DesignNotes.h"
#include "planners/drilling/SteeringNotes.h"
#include "planners/drilling/planning/DrillPlanner.h"
#include "planners/drilling/planning/HoleChooser.h"
#include "planners/drilling/schedule/PlanEvaluator.h"

namespace rigroute::drilling {
namespace {

QString overLimitRemark()
{
    return tr("Steering has taken the plan over the budget or the permit's area. Raise the limit, or run "
              "again to choose the holes afresh.");
}

/// What was not obeyed before the change is no reason to refuse it.
void requireObeyed(const DrillProject& before, const DrillProject& after, const Inputs& inputs)
{
    const auto unmetIn = [&](const DrillProject& project) {
        return unmetSteers(steeringOnMap(project.steering, project.result->georeference), *project.result,
                           inputs);
    };
    const std::vector<UnmetSteer> known = unmetIn(before);
    for (const UnmetSteer& steer : unmetIn(after)) {
        if (std::ranges::none_of(known, [&](const UnmetSteer& old) {
                return old.azimuth == steer.azimuth && !(distance(old.at, steer.at) > 0.01);
            })) {
            throw InputError(fill(steer.azimuth ? tr("The pad cannot be turned so: %1. %2")
                                                : tr("The road cannot pass there: %1. %2"),
                                  steer.reason, steer.remedy));
        }
    }
}

void requireReleased(const DrillProject& project)
{
    const Design& design = *project.result->design();
    const std::vector<PadTurn> turns = steeringOnMap(project.steering, project.result->georeference).turns;
    for (int pad = 0; pad < std::ssize(design.pads); ++pad) {
        if (design.pads[pad].unturned && !design.pads[pad].isBuilt &&
            std::ranges::none_of(turns, [&](const PadTurn& turn) { return padFor(design, turn) == pad; })) {
            throw InputError(
                tr("The pad cannot go back: its roads would not reach it within the rules. Release "
                   "those and the pads next to it first, or turn it another way."));
        }
    }
}

QStringList newBreaches(const Result& before, const Result& after, UnitSystem units)
{
    const std::vector<DesignNote> known = unmetRules(before, units);
    QStringList lines;
    for (const DesignNote& note : unmetRules(after, units)) {
        if (std::ranges::none_of(known, [&](const DesignNote& old) {
                return old.kind == note.kind && distance(old.at, note.at) < 10;
            })) {
            lines.append(fill(tr("%1, near %2."), note.what, note.nearest));
        }
    }
    return lines;
}

int indexOf(const Routes& plan, const Result& result)
{
    int index = 0;
    while (result.plan(index).solution != plan) {
        ++index;
    }
    return index;
}

} // namespace

SteeredPlan SteeredPlan::of(const DrillProject& project, const Steering& steering, const Inputs& inputs,
                            const Job& job)
{
    const Result& earlier = *project.result;
    PlanEvaluator evaluator(project, project.result);
    const Routes& plan = earlier.plan(requireChosen(evaluator.ranked(project.choice))).solution;
    SteeredPlan made{project, evaluator.figures(plan)};
    DrillProject& own = made.project;
    own.steering = steering;
    validateSteering(steering);

    // Under the new key, the planner keeps the holes that were chosen to fit.
    const auto result = std::make_shared<Result>(earlier);
    result->key = resultKey(own, inputs, planSites(own, inputs));
    own.result = result;
    *result = DrillPlanner(own, inputs, job).remeasured(earlier, plan, job.quiet());
    requireObeyed(project, own, inputs);
    requireReleased(own);

    PlanEvaluator measure(own, result);
    made.after = measure.figures(plan);
    made.problems = newBreaches(earlier, *result, project.units);
    result->remarks.removeAll(overLimitRemark());
    if (result->selection && !fitsAllowance(made.after, project.allowance, *result->selection)) {
        result->remarks.append(overLimitRemark());
        made.problems.append(overLimitRemark());
    }
    own.choice.picked.reset();
    if (const int index = indexOf(plan, *result);
        project.choice.picked || measure.ranked(own.choice).chosen != index) {
        own.choice.picked = index;
    }
    return made;
}

DrillProject withoutUnfitSelection(DrillProject project)
{
    if (project.result && project.result->remarks.contains(overLimitRemark())) {
        const auto result = std::make_shared<Result>(*project.result);
        result->selection.reset();
        project.result = result;
    }
    return project;
}

} // namespace rigroute::drilling
