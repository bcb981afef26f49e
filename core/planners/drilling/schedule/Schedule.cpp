#include "planners/drilling/schedule/Schedule.h"

namespace rigroute::drilling {

Schedule Schedule::of(const Routes& plan, const Result& result, std::span<const Rig> rigs,
                      const Calendar& calendar, const Pads& pads)
{
    Schedule schedule{calendar};
    for (int rig = 0; rig < std::ssize(plan); ++rig) {
        const Pace pace = schedule.paces.emplace_back(rigs[rig].pace(calendar));
        Work& work = schedule.work.emplace_back(Work{.stops = 1});
        int sequence = 0;
        // The times come from running totals, so the last is exactly the finish that the search scored.
        const auto after = [&](const Work& more) { return pace.finish(work = work + more); };
        forEachLeg(plan[rig], result.deployment.ends[rig], [&](int from, int to) {
            const bool isHole = sequence++ < std::ssize(plan[rig]);
            schedule.visits.push_back({rig, sequence, from, to, isHole, after({}),
                                       after({.length = (*result.distances)(from, to)}),
                                       after({.setUps = isHole ? pads.setUps(from, to) : 0}),
                                       after({.load = result.sites[to].depth})});
        });
        work.stops = static_cast<int>(plan[rig].size());
    }
    return schedule;
}

double Schedule::finish() const
{
    double last = 0;
    for (int rig = 0; rig < std::ssize(work); ++rig) {
        last = std::max(last, finish(rig));
    }
    return last;
}

} // namespace rigroute::drilling
