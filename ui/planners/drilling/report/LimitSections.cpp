#include "planners/drilling/report/LimitSections.h"

#include "base/Collect.h"
#include "planners/drilling/charts/ForecastFigures.h"
#include "planners/drilling/document/AllowanceTexts.h"
#include "planners/drilling/document/ClosedDays.h"
#include "widgets/Appearance.h"

namespace rigroute::drilling {

void writeDelays(Pages& pages, const PlanView& plan)
{
    if (!plan.holdUp.isEmpty()) {
        pages.paragraph(
            forWindow(plan.holdUp) +
            (plan.dozers() > 0 ? ' ' + tr("A dozer's roads are dark brown, and its pads pale.") : QString()));
    }
    auto closures = collect<QStringList>(plan.result->deployment.closures, &closureText);
    closures.removeDuplicates();
    if (!closures.isEmpty()) {
        pages.paragraph(fill(tr("Closed each year: %1."), closures.join("; ")));
    }
    for (const QString& missed : plan.missedDates) {
        pages.paragraph(forWindow(missed), troubleColour);
    }
}

void writeForecast(Pages& pages, const ReportedPlan& reported, PlanEvaluator& evaluator)
{
    const PlanView& plan = *reported.plan;
    const Spread spread = reported.project.spread;
    const Forecast forecast = Forecast::of(evaluator, plan.plan().solution, spread);
    pages.heading(tr("How sure is the date?"), 120);
    pages.table(forecastHeaders(), forecastRows(forecast, plan));
    pages.paragraph(percentileNote() + ' ' + forWindow(spreadText(spread)));
}

void writeWhatFits(Pages& pages, const ReportedPlan& reported)
{
    const Result& result = *reported.plan->result;
    if (!result.selection) {
        return;
    }
    const DrillProject project = reported.projectAsPlanned();
    const QImage curve = reported.valueCurve();
    const AllowanceTexts texts(project);
    pages.heading(tr("Which holes fit"), curve.deviceIndependentSize().height() + 40);
    pages.paragraph(texts.summary(*reported.plan, project.allowance));
    pages.picture(curve);
    if (!result.selection->leftOut.empty()) {
        pages.paragraph(
            tr("The curve is an estimate, and so is what each left-out hole would add on its own. "
               "Those that give the most value for what they take come first."));
        pages.table(AllowanceTexts::leftOutHeaders(), texts.leftOutRows(result));
    }
}

void writeDozer(Pages& pages, const PlanView& plan, int dozer, Units units)
{
    const DozerFigures& figures = plan.figures.dozers[dozer];
    pages.title(dozerName(plan, dozer));
    pages.figures({tr("Roads and pads"), tr("Cut"), tr("Works, h"), tr("Ends on")},
                  {figure(figures.pieces), units.volume(figures.cut), figure(figures.working),
                   figures.pieces > 0 ? dayText(plan.calendar.endAt(figures.finish).date()) : tr("Idle")});
    QList<QStringList> rows;
    for (const PlanView::Piece& piece : plan.pieces) {
        if (const RoadTask& task = piece.task; task.dozer == dozer) {
            rows.append({pieceName(plan, piece), plan.rigs[plan.legFor(piece).visit.rig].name,
                         figure(task.piece + 1), task.isPad ? QString() : figure(units.inShort(task.length)),
                         units.volume(task.cut), timeText(piece.starts), timeText(piece.ends)});
        }
    }
    pages.table({tr("Work"), tr("Needed by"), tr("Piece"), units.shortLabel(tr("Length")), tr("Cut"),
                 tr("Starts"), tr("Built by")},
                rows, 2);
}

} // namespace rigroute::drilling
