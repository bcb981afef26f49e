#include "FleetSizes.h"

namespace rigroute {

Project withFleetOf(int rigs, Project project)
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

std::vector<FleetSize> compareFleetSizes(const Project& project, const Survey& survey, int least, int most,
                                         const Job& job, const Result* earlier)
{
    const int count = most - least + 1;
    std::vector<FleetSize> sizes;
    Roads roads;
    for (int index = 0; index < count; ++index) {
        FleetSize& size = sizes.emplace_back(FleetSize{least + index, withFleetOf(least + index, project)});
        size.project.balance = Balance::Finish;
        // Limits that suit one size could leave another without a plan.
        size.project.choice.preference.limits = Choice::usual().limits;
        size.project.choice.picked.reset();

        Project timed = size.project;
        if (std::optional<double>& seconds = timed.search.limits.seconds) {
            *seconds /= count;
        }
        const Job part = job.part(1.0 * index / count, (index + 1.0) / count);
        try {
            const Planner planner(timed, survey, part.quiet(), earlier, &roads);
            roads = planner.roads();
            size.result = std::make_shared<Result>(planner.search(part));
            job.throwIfStopped();
            PlanReader reader(size.project, size.result);
            size.figures = reader.figures(
                size.result->plan(reader.verdict(size.project.choice).chosen.value()).solution);
        } catch (const InputError& error) {
            size.refusal = error.what();
        }
    }
    if (std::ranges::all_of(sizes, [](const FleetSize& size) { return !size.result; })) {
        throw InputError(sizes.back().refusal);
    }
    return sizes;
}

} // namespace rigroute
