#include "planners/drilling/charts/GanttRows.h"

#include "base/Collect.h"
#include "gis/shapes/ClosureDates.h"
#include "planners/drilling/document/ClosedDays.h"
#include "planners/drilling/schedule/Delays.h"

namespace rigroute::drilling {
namespace {

using Kind = GanttRows::Bar::Kind;

double inDays(QDate day)
{
    return static_cast<double>(day.toJulianDay());
}

double inDays(const QDateTime& time)
{
    return inDays(time.date()) + time.time().msecsSinceStartOfDay() / 86'400e3;
}

void addDone(GanttRows& rows, const PlanView& plan)
{
    for (const ScheduledHole& done : plan.result->deployment.done) {
        if (done.start.isValid() && done.end.isValid()) {
            if (!rows.names.contains(done.rig)) {
                rows.names.append(done.rig);
            }
            rows.bars.push_back({Kind::Done, static_cast<int>(rows.names.indexOf(done.rig)),
                                 inDays(done.start), inDays(done.end), done.site.id});
        }
    }
}

void addLegs(GanttRows& rows, const PlanView& plan)
{
    // A wait of a few minutes would be drawn as wide as one of a day.
    constexpr double leastHours = 0.25;
    for (const PlanView::Leg& leg : plan.legs) {
        const Visit& visit = leg.visit;
        for (const auto& [from, to] :
             {std::pair{visit.isFree, visit.leaves}, {visit.arrives, visit.starts}}) {
            if (to - from >= leastHours) {
                rows.bars.push_back({Kind::Waiting, visit.rig, inDays(plan.calendar.startAt(from)),
                                     inDays(plan.calendar.endAt(to)),
                                     fill(tr("Waits for %1"), delayText(visit.delay)), &leg});
            }
        }
        if (visit.isHole) {
            rows.bars.push_back(
                {Kind::Hole, visit.rig, inDays(leg.starts), inDays(leg.ends), plan.siteOf(leg).id, &leg});
        }
    }
}

void addRoadsDue(GanttRows& rows, const PlanView& plan)
{
    const auto row = static_cast<int>(rows.names.size());
    rows.names.append(tr("Road due"));
    for (const PlanView::Leg& leg : plan.legs) {
        if (leg.newRoad >= 1) {
            rows.bars.push_back({Kind::RoadDue, row, inDays(leg.leaves), inDays(leg.leaves), {}, &leg});
        }
    }
}

void addDozers(GanttRows& rows, const PlanView& plan)
{
    const auto first = static_cast<int>(rows.names.size());
    for (int dozer = 0; dozer < plan.dozers(); ++dozer) {
        rows.names.append(dozerName(plan, dozer));
    }
    for (const PlanView::Piece& piece : plan.pieces) {
        rows.bars.push_back({Kind::Piece, first + piece.task.dozer, inDays(piece.starts), inDays(piece.ends),
                             pieceName(plan, piece), &plan.legFor(piece), &piece});
    }
}

void addClosures(GanttRows& rows, const PlanView& plan)
{
    const auto row = static_cast<int>(rows.names.size());
    const auto [from, to] = plan.days();
    for (const Closure& closure : plan.result->deployment.closures) {
        for (const auto& [first, last] : closedDays(closure, from, to)) {
            rows.bars.push_back({.kind = Kind::Closure,
                                 .row = row,
                                 .from = inDays(first),
                                 .to = inDays(last) + 1,
                                 .label = closureName(closure),
                                 .closure = &closure});
        }
    }
    if (std::ranges::count(rows.bars, row, &GanttRows::Bar::row) > 0) {
        rows.names.append(tr("Closed"));
    }
}

QString waitingText(const PlanView::Leg& leg, const PlanView& plan)
{
    return fill(tr("%1 waits %2 for %3"), plan.rigs[leg.visit.rig].name,
                durationText(leg.visit.waiting(), plan.calendar), delayText(leg.visit.delay));
}

QString holeText(const PlanView::Leg& leg, const PlanView& plan, Units units)
{
    QString text = fill(tr("%1, %2 deep\nHole %3 of %4\n%5 to %6"), plan.siteOf(leg).id,
                        units.depth(toMetres(plan.siteOf(leg).depth)), leg.visit.sequence,
                        plan.rigs[leg.visit.rig].name, timeText(leg.starts), timeText(leg.ends));
    if (plan.isLate(leg)) {
        text += '\n' + fill(tr("Late: its last day is %1"),
                            dayText(plan.result->deployment.dates[leg.visit.site].notAfter));
    }
    return text;
}

QString pieceText(const PlanView::Piece& piece, const PlanView& plan, Units units)
{
    const QString cut = fill(tr("%1 of cut"), units.volume(piece.task.cut));
    return fill(tr("%1\n%2\n%3 to %4"), pieceName(plan, piece),
                piece.task.isPad ? cut : fill(tr("%1, %2"), units.length(piece.task.length), cut),
                timeText(piece.starts), timeText(piece.ends));
}

} // namespace

GanttRows GanttRows::of(const PlanView& plan)
{
    GanttRows rows{collect<QStringList>(plan.rigs, &Rig::name)};
    addDone(rows, plan);
    addLegs(rows, plan);
    if (plan.dozers() > 0) {
        addDozers(rows, plan);
    } else {
        addRoadsDue(rows, plan);
    }
    addClosures(rows, plan);
    return rows;
}

QString GanttRows::describe(const Bar& bar, const PlanView& plan, Units units) const
{
    switch (bar.kind) {
    case Kind::Hole:
        return holeText(*bar.leg, plan, units);
    case Kind::Done:
        return fill(tr("%1\nDone by %2"), bar.label, names[bar.row]);
    case Kind::Waiting:
        return fill(bar.leg->visit.isHole ? tr("%1\nBefore it drills %2") : tr("%1\nBefore it returns to %2"),
                    waitingText(*bar.leg, plan), plan.siteOf(*bar.leg).id);
    case Kind::RoadDue:
        return fill(tr("%1 of new road to %2\nNeeded by %3, for %4"), units.length(bar.leg->newRoad),
                    plan.siteOf(*bar.leg).id, dayText(bar.leg->leaves.date()), names[bar.leg->visit.rig]);
    case Kind::Piece:
        return pieceText(*bar.piece, plan, units);
    default:
        return fill(bar.closure->areas.empty() ? tr("%1\nNo machine works from %2")
                                               : tr("%1\nNo machine works or drives there from %2"),
                    bar.label, datesText(*bar.closure));
    }
}

} // namespace rigroute::drilling
