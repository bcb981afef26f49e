#include "planners/drilling/charts/ForecastFigures.h"

#include "widgets/Appearance.h"

namespace rigroute::drilling {

QStringList forecastHeaders()
{
    return {tr("Outcome"), tr("Ends on"), tr("Cost")};
}

QList<QStringList> forecastRows(const Forecast& forecast, const PlanView& plan)
{
    const auto row = [&](const QString& name, const QDateTime& end, double cost) {
        return QStringList{name, dayText(end.date()), moneyText(cost, plan.currency)};
    };
    return {row(tr("As planned"), plan.figures.end, plan.figures.costs.total()),
            row(tr("P50"), forecast.p50().end, forecast.p50().cost),
            row(tr("P90"), forecast.p90().end, forecast.p90().cost)};
}

QString percentileNote()
{
    return tr("Half of the simulated campaigns stay within P50, and nine in ten within P90.");
}

CurveChart::Curve forecastCurve(const Forecast& forecast, const PlanView& plan)
{
    const QDateTime start = plan.calendar.start.startOfDay(Qt::UTC);
    const auto pointOf = [&](int percent) {
        return QPointF(static_cast<double>(start.secsTo(forecast.percentiles[percent].end)) / 86'400,
                       percent);
    };
    CurveChart::Curve curve{
        .yTitle = tr("Chance of having ended, %"),
        .marks = {{pointOf(50), tr("P50"), chosenColour}, {pointOf(90), tr("P90"), chosenColour}},
        .xText = [first = start.date()](double days) { return dayText(first.addDays(qFloor(days))); }};
    // The earliest and the latest run lie far out, and say little.
    for (int percent = 1; percent < 100; ++percent) {
        const Forecast::Outcome& outcome = forecast.percentiles[percent];
        curve.points.append(pointOf(percent));
        curve.tips.append(fill(tr("P%1\nEnds by %2\nCosts at most %3"), percent, dayText(outcome.end.date()),
                               moneyText(outcome.cost, plan.currency)));
    }
    return curve;
}

} // namespace rigroute::drilling
