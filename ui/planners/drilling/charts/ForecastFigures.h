#pragma once

#include "charts/CurveChart.h"
#include "planners/drilling/document/PlanView.h"
#include "planners/drilling/schedule/Forecast.h"

namespace rigroute::drilling {

// What the Forecast tab and the report both show.

/// A row for the plan itself, for P50 and for P90.
QStringList forecastHeaders();
QList<QStringList> forecastRows(const Forecast& forecast, const PlanView& plan);
/// What P50 and P90 mean.
QString percentileNote();
/// The chance that the campaign has ended, against the date.
CurveChart::Curve forecastCurve(const Forecast& forecast, const PlanView& plan);

} // namespace rigroute::drilling
