#include "planners/drilling/schedule/ObservedRates.h"

#include "planners/drilling/Deployment.h"

#include <set>

namespace rigroute::drilling {
namespace {

/// Some drilling, and the working hours that it took.
struct Observation {
    int holes = 0;
    double metres = 0;
    double hours = 0;
};

/// Each day from a hole's start to its finish counts whole, and once.
Observation fromTable(const Rig& rig, std::span<const ScheduledHole> done, const CollarTable& table,
                      const Calendar& calendar)
{
    constexpr int mostDays = 1000;
    Observation seen;
    std::set<QDate> days;
    for (const ScheduledHole& hole : done) {
        const Collar* row = table.rowNamed(hole.site.id);
        // The table knows which rig really drilled it.
        const QString& drilledBy = row && !row->rig.isEmpty() ? row->rig : hole.rig;
        if (!row || drilledBy.compare(rig.name, Qt::CaseInsensitive) != 0 || !row->started.isValid() ||
            row->finished < row->started || row->started.daysTo(row->finished) > mostDays) {
            continue;
        }
        for (QDate day = row->started; day <= row->finished; day = day.addDays(1)) {
            if (calendar.isWorking(day)) {
                days.insert(day);
            }
        }
        seen = {seen.holes + 1, seen.metres + toMetres(hole.site.depth),
                seen.hours - rig.setUpHours.value_or(assumed::setUpHours)};
    }
    seen.hours += static_cast<double>(days.size()) * calendar.dayHours();
    return seen;
}

/// Nothing if the rig has done just what was due. Else it is taken to be half way through its next hole.
Observation fromProgress(const Rig& rig, std::span<const ScheduledHole> done, const EarlierPlan& earlier,
                         Calendar calendar)
{
    Observation seen;
    const ScheduledHole* next = nullptr;
    bool isAsPlanned = true;
    calendar.start = {};
    for (const ScheduledHole& hole : earlier.holes) {
        if (hole.rig != rig.name) {
            continue;
        }
        const bool isDone = std::ranges::count(done, hole.site.id,
                                               [](const ScheduledHole& each) { return each.site.id; }) > 0;
        isAsPlanned = isAsPlanned && isDone == (hole.end.date() < earlier.resumesOn);
        if (!isDone) {
            next = next ? next : &hole;
        } else if (seen.holes++ == 0) {
            calendar.start = hole.start.date();
            const double intoDay = hole.start.time().msecsSinceStartOfDay() / 3.6e6 - calendar.firstShift;
            seen.hours -= intoDay + rig.setUpHours.value_or(assumed::setUpHours);
        } else {
            seen.hours -= hole.otherHours;
        }
        seen.metres += isDone ? toMetres(hole.site.depth) : 0;
    }
    if (isAsPlanned || seen.holes == 0) {
        return {};
    }
    return {seen.holes, seen.metres + (next ? toMetres(next->site.depth) / 2 : 0),
            seen.hours + calendar.hoursUntil(earlier.resumesOn) - (next ? next->otherHours : 0)};
}

} // namespace

std::vector<ObservedRate> observedRates(const DrillProject& project, const Inputs& inputs)
{
    std::vector<ObservedRate> rates;
    if (!inputs.collars) {
        return rates;
    }
    const std::vector<ScheduledHole> done = finishedWork(project, inputs);
    for (const Rig& rig : project.activeRigs()) {
        Observation seen = fromTable(rig, done, *inputs.collars, project.calendar);
        if (seen.holes == 0 && project.earlier && project.earlier->resumesOn.isValid()) {
            seen = fromProgress(rig, done, *project.earlier, project.calendar);
        }
        if (seen.metres > 0 && seen.hours > 0) {
            const double rate = std::round(10 * seen.metres / seen.hours * project.calendar.shiftHours) / 10;
            rates.push_back({rig.name, seen.holes, std::clamp(rate, 0.1, 10'000.0),
                             rig.metresPerShift.value_or(assumed::metresPerShift)});
        }
    }
    return rates;
}

void adoptRates(DrillProject& project, std::span<const ObservedRate> rates)
{
    for (const ObservedRate& rate : rates) {
        project.rigNamed(rate.rig).metresPerShift = rate.metresPerShift;
    }
}

} // namespace rigroute::drilling
