#include "planners/drilling/schedule/Delays.h"

namespace rigroute::drilling {
namespace {

QString causeText(Delay delay, int dozers)
{
    if (delay == Delay::Dozer) {
        return dozers > 1 ? tr("The dozers hold the campaign up.") : tr("The dozer holds the campaign up.");
    }
    return delay == Delay::Closure ? tr("A closure holds the campaign up.")
                                   : tr("The holes' dates and order hold the campaign up.");
}

QString adviceText(const PlanEvaluator& evaluator)
{
    const Balance balance = evaluator.result().balance;
    if (balance == Balance::Metres) {
        return tr(" Aim for an early finish to wait less (--balance finish).");
    }
    return balance == Balance::Finish && evaluator.rigs().size() > 1
               ? tr(" Aim for cost and finish to weigh the standby; fewer rigs may do (--balance cost).")
               : QString();
}

} // namespace

QString delayText(Delay delay)
{
    switch (delay) {
    case Delay::Dozer:
        return tr("roads and pads");
    case Delay::Closure:
        return tr("a closure to end");
    case Delay::Date:
        return tr("a hole's first day");
    case Delay::Hole:
        return tr("another hole to be finished");
    default:
        return {};
    }
}

QString holdUpText(const PlanEvaluator& evaluator, const Schedule& schedule)
{
    const Deployment& deployment = evaluator.result().deployment;
    if (!deployment.isTimed()) {
        return {};
    }
    const auto last =
        static_cast<int>(std::ranges::max_element(schedule.finishes) - schedule.finishes.begin());
    const QString& name = evaluator.rigs()[last].name;
    // The last rig's waiting delays the finish in full. That of another is shared among them all,
    // and counts only if that rig has no time left to relieve the last.
    std::map<Delay, double> weights{{Delay::None, 0}};
    std::map<Delay, double> hours;
    for (const Visit& visit : schedule.visits) {
        if (schedule.finishes[visit.rig] > 0.9 * schedule.finish()) {
            weights[visit.delay] +=
                visit.waiting() / static_cast<double>(visit.rig == last ? 1 : deployment.rigs.size());
        }
        hours[visit.delay] += visit.waiting();
    }
    const auto largestOf = [](const std::map<Delay, double>& sums) {
        return std::ranges::max_element(sums, {}, [](const auto& each) { return each.second; })->first;
    };
    constexpr double leastShare = 0.1;
    const bool isHeldUp = weights[largestOf(weights)] > leastShare * schedule.finish();
    const Delay delay = largestOf(isHeldUp ? weights : hours);
    const double days = hours[delay] / schedule.calendar.dayHours();
    const QString waits = days < 0.05 ? tr("No rig waits for long.")
                                      : fill(tr("The rigs wait %1 working days in all for %2."),
                                             plainNumber(days, 1), delayText(delay));
    if (!isHeldUp) {
        return fill(tr("The rigs set the finish, and %1 ends last."), name) + ' ' + waits;
    }
    return causeText(delay, deployment.dozers) + ' ' + waits + adviceText(evaluator);
}

QStringList missedDates(const PlanEvaluator& evaluator, const Schedule& schedule)
{
    const Result& result = evaluator.result();
    QStringList lines;
    for (const Visit& visit : schedule.visits) {
        if (evaluator.campaign().windows[visit.site].lateness(visit.ends) > 0) {
            lines.append(fill(tr("%1 must end by %2, but ends on %3."), result.sites[visit.site].id,
                              result.deployment.dates[visit.site].notAfter.toString(Qt::ISODate),
                              schedule.endOf(visit).date().toString(Qt::ISODate)));
        }
    }
    if (!lines.isEmpty() && !result.edited) {
        lines.last() +=
            tr(" No plan that was found misses fewer dates, or misses them by less. Move the date, or "
               "add a machine.");
    }
    return lines;
}

} // namespace rigroute::drilling
