#include "planners/drilling/planning/FleetSizes.h"

namespace rigroute::drilling {

DrillProject withFleetOf(int rigs, DrillProject project)
{
    project.rigs = rigs;
    const std::vector<Rig> active = project.activeRigs();
    int count = 0;
    for (Rig& rig : project.fleet) {
        rig.isOut = rig.isOut || ++count > rigs;
    }
    for (int number = 2; count < rigs && !project.fleet.empty() && !active.empty(); ++number) {
        Rig copy = active.back();
        copy.name = fill("%1 (%2)", copy.name, number);
        if (!findRig(project.fleet, copy.name)) {
            project.fleet.push_back(copy);
            ++count;
        }
    }
    return project;
}

std::vector<FleetSize> compareFleetSizes(const DrillProject& project, const Inputs& inputs, CountRange rigs,
                                         CountRange dozers, const Job& job)
{
    const int count = rigs.size() * dozers.size();
    std::vector<FleetSize> sizes;
    Roads roads;
    for (int index = 0; index < count; ++index) {
        FleetSize& size = sizes.emplace_back(
            FleetSize{rigs.least + index % rigs.size(), dozers.least + index / rigs.size()});
        size.project = withFleetOf(size.rigs, project);
        size.project.dozers.count = size.dozers;
        size.project.balance = project.balance == Balance::Cost ? Balance::Cost : Balance::Finish;
        // Limits that suit one size could leave another without a plan.
        size.project.liftLimits();

        DrillProject timed = size.project;
        size.project.result.reset();
        if (std::optional<double>& seconds = timed.seconds) {
            *seconds /= count;
        }
        const Job part = job.part(1.0 * index / count, (index + 1.0) / count);
        try {
            const DrillPlanner planner(timed, inputs, part.quiet(), &roads);
            roads = planner.roads();
            size.project.result = std::make_shared<Result>(planner.search(part));
            job.throwIfStopped();
            PlanEvaluator evaluator(size.project, size.project.result);
            size.figures = evaluator.figures(
                size.project.result->plan(evaluator.ranked(size.project.choice).chosen.value()).solution);
        } catch (const InputError& error) {
            size.refusal = error.what();
        }
    }
    if (std::ranges::all_of(sizes, [](const FleetSize& size) { return !size.project.result; })) {
        throw InputError(sizes.back().refusal);
    }
    return sizes;
}

} // namespace rigroute::drilling
