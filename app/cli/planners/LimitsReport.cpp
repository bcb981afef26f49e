#include "cli/planners/LimitsReport.h"

#include "base/Collect.h"
#include "cli/planners/FrontReport.h"
#include "planners/drilling/export/PlanSheets.h"
#include "planners/drilling/schedule/Delays.h"
#include "planners/drilling/schedule/Forecast.h"
#include "planners/drilling/schedule/ObservedRates.h"

namespace rigroute::drilling {

void addWaiting(Report& report, PlanEvaluator& evaluator, const Routes& plan)
{
    const Schedule schedule = evaluator.schedule(plan);
    const PlanFigures figures = evaluator.figures(schedule);
    const QString holdUp = holdUpText(evaluator, schedule);
    report.json.insert("road_works", schedule.roadTasks.empty()
                                         ? QJsonArray()
                                         : jsonOf(roadOrderSheet(evaluator, schedule)));
    report.json.insert("dozers", jsonOf(dozerTotalSheet(evaluator, figures)));
    report.json.insert("hold_up", holdUp);
    report.warnings += missedDates(evaluator, schedule);
    for (int number = 1; const DozerFigures& own : figures.dozers) {
        report.text += own.pieces == 0
                           ? fill(tr("Dozer %1 has nothing to build.\n"), number)
                           : fill(tr("Dozer %1 cuts %2 m3 in %3 working hours, and ends on %4.\n"), number,
                                  fixed(own.cut, 0), fixed(own.working),
                                  schedule.calendar.endAt(own.finish).date().toString(Qt::ISODate));
        ++number;
    }
    report.text += holdUp.isEmpty() ? holdUp : holdUp + '\n';
}

void addSelection(Report& report, const Result& result, const DrillProject& project)
{
    const HoleSelection selection = result.selection.value_or(HoleSelection());
    const auto ids =
        collect<QStringList>(selection.leftOut, [](const LeftOutHole& hole) { return hole.site.id; });
    report.json.insert("left_out", QJsonArray::fromStringList(ids));
    if (!result.selection) {
        return;
    }
    report.json.insert("value", selection.chosen.value);
    report.json.insert("value_from", nameOf(selection.source));
    report.json.insert("left_out_adds", jsonOf(leftOutSheet(result)));
    report.json.insert("value_curve", jsonOf(valueCurveSheet(result)));
    if (selection.used.cost > 0) {
        report.text +=
            fill(tr("The work that is done counts as %1 %2 and %3 ha of the limits.\n"),
                 project.prices.currency, fixed(selection.used.cost, 0), fixed(selection.used.hectares, 2));
    }
    if (ids.isEmpty()) {
        report.text += tr("Every hole fits.\n");
        return;
    }
    report.text +=
        fill(tr("%1 of %2 holes fit"), selection.chosen.holes, selection.chosen.holes + ids.size());
    if (selection.source != ValueSource::Count && !selection.curve.empty()) {
        report.text +=
            fill(tr(", with a value of %1 out of %2"), selection.chosen.value, selection.curve.back().value);
    }
    report.text += fill(tr(". Left out: %1.\n"), listOf(ids, 25));
    const auto next =
        std::ranges::upper_bound(selection.curve, selection.chosen.value, {}, &Appraisal::value);
    if (next != selection.curve.end()) {
        report.text += fill(
            tr("About %1 %2 and %3 ha would do for %4.\n"), project.prices.currency,
            fixed(selection.used.cost + next->cost, 0), fixed(selection.used.hectares + next->hectares, 2),
            selection.source == ValueSource::Count ? countOf(next->holes, tr("hole"), tr("holes"))
                                                   : fill(tr("a value of %1"), next->value));
    }
}

void addForecast(Report& report, PlanEvaluator& evaluator, const Routes& plan, const DrillProject& project,
                 const Inputs& inputs)
{
    const Forecast forecast = Forecast::of(evaluator, plan, project.spread);
    for (const int percent : {50, 90}) {
        const auto& [finish, end, cost] = forecast.percentiles[percent];
        const QString day = end.date().toString(Qt::ISODate);
        report.json.insert(fill("finish_p%1_h", percent), finish);
        report.json.insert(fill("finish_p%1_date", percent), day);
        report.json.insert(fill("cost_p%1", percent), std::round(cost * 100) / 100);
        report.text += fill(tr("P%1: %2 and %3 %4. "), percent, day, project.prices.currency, fixed(cost, 0));
    }
    report.json.insert("spread",
                       QJsonObject{{"per_hole", project.spread.perHole}, {"common", project.spread.common}});
    report.text += spreadText(project.spread) + '\n';

    QJsonArray rates;
    for (const auto& [rig, holes, metresPerShift, planned] : observedRates(project, inputs)) {
        rates.append(QJsonObject{
            {"rig", rig}, {"holes", holes}, {"metres_per_shift", metresPerShift}, {"planned", planned}});
        if (metresPerShift != planned) {
            report.text +=
                fill(tr("By its %1, %2 drills %3 m a shift, not %4. Plan with that (--observed-rates).\n"),
                     countOf(holes, tr("finished hole"), tr("finished holes")), rig, metresPerShift, planned);
        }
    }
    report.json.insert("observed_rates", rates);
}

} // namespace rigroute::drilling
