#include "planners/drilling/charts/ValueCurve.h"

#include "planners/drilling/document/AllowanceTexts.h"
#include "widgets/Appearance.h"

namespace rigroute::drilling {
namespace {

/// What the amounts on the x axis are divided by, and its title.
std::pair<double, QString> scaleOf(const Result& result, const DrillProject& project)
{
    const auto& selection = *result.selection;
    if (selection.isBoundByArea) {
        return project.units == UnitSystem::Metric ? std::pair(1.0, tr("Disturbed area, ha"))
                                                   : std::pair(hectaresPerAcre, tr("Disturbed area, acres"));
    }
    const double most = selection.curve.empty() ? selection.chosen.cost : selection.curve.back().cost;
    return most >= 2e6 ? std::pair(1e6, fill(tr("Cost, million %1"), project.prices.currency))
                       : std::pair(1e3, fill(tr("Cost, thousand %1"), project.prices.currency));
}

} // namespace

CurveChart::Curve valueCurve(const Result& result, const DrillProject& project)
{
    const auto& selection = *result.selection;
    const AllowanceTexts texts(project);
    const auto [unit, title] = scaleOf(result, project);
    const auto amount = selection.isBoundByArea ? &Appraisal::hectares : &Appraisal::cost;
    const auto holes = [](const Appraisal& some) { return countOf(some.holes, tr("hole"), tr("holes")); };
    const QStringList valueNames{tr("Holes"), tr("Value, by priority"), tr("Value")};

    CurveChart::Curve curve{title, valueNames[static_cast<int>(selection.source)]};
    for (const Appraisal& step : selection.curve) {
        curve.points.append({step.*amount / unit, step.value});
        curve.tips.append(fill(tr("%1, value %2\nAbout %3"), holes(step), AllowanceTexts::value(step.value),
                               texts.estimate(step)));
    }
    curve.marks = {
        {{selection.chosen.*amount / unit, selection.chosen.value}, holes(selection.chosen), chosenColour}};
    if (const std::optional<double> limit =
            selection.isBoundByArea ? project.allowance.hectares : project.allowance.budget) {
        const double left = *limit - selection.used.*amount;
        curve.limit = left / unit;
        curve.limitLabel = fill(left < *limit ? tr("%1 left") : tr("Limit %1"),
                                selection.isBoundByArea ? texts.area(left) : texts.money(left));
    }
    return curve;
}

} // namespace rigroute::drilling
