#include "planners/drilling/document/AllowanceTexts.h"

namespace rigroute::drilling {
namespace {

/// Nothing where each hole counts 1.
QString forValue(const Appraisal& appraisal, const Result& result)
{
    return result.selection->source == ValueSource::Count
               ? QString()
               : fill(tr(", for a value of %1"), AllowanceTexts::value(appraisal.value));
}

/// To three digits.
double roughly(double cost)
{
    const double step = std::pow(10, std::floor(std::log10(std::max(100.0, cost))) - 2);
    return std::round(cost / step) * step;
}

} // namespace

QString AllowanceTexts::value(double amount)
{
    return std::abs(amount) < 1000 ? editText(amount) : figure(amount);
}

QString AllowanceTexts::area(double hectares) const
{
    return m_isMetric ? fill(tr("%1 ha"), figure(hectares, 2))
                      : fill(tr("%1 acres"), figure(hectares / hectaresPerAcre, 2));
}

QString AllowanceTexts::takes(const Appraisal& appraisal) const
{
    return fill(tr("%1 and %2"), money(appraisal.cost), area(appraisal.hectares));
}

QString AllowanceTexts::takes(const PlanFigures& figures) const
{
    return takes(Appraisal{.cost = figures.costs.total(), .hectares = figures.earthworks.hectares()});
}

QString AllowanceTexts::estimate(const Appraisal& appraisal) const
{
    return takes(Appraisal{.cost = roughly(appraisal.cost), .hectares = appraisal.hectares});
}

QString AllowanceTexts::adds(const LeftOutHole& hole, const Result& result) const
{
    const QString before = countOf(hole.adds.holes - 1, tr("hole"), tr("holes"));
    return fill(tr("It would add about %1%2%3."), estimate(hole.adds), forValue(hole.adds, result),
                hole.adds.holes > 1 ? fill(tr(", with the %1 that it must follow"), before) : QString());
}

QString AllowanceTexts::summary(const PlanView& plan, const Allowance& allowance) const
{
    const Result& result = *plan.result;
    const auto& selection = *result.selection;
    QStringList limits;
    if (allowance.budget) {
        limits.append(money(*allowance.budget));
    }
    if (allowance.hectares) {
        limits.append(area(*allowance.hectares));
    }
    const qint64 chosen = std::ssize(result.holes());
    const QString within = limits.isEmpty() ? tr("the limits") : listOf(limits);
    QStringList sentences{
        selection.leftOut.empty() ? fill(tr("All holes fit within %1."), within)
                                  : fill(tr("%1 of %2 holes fit within %3."), chosen,
                                         chosen + std::ssize(selection.leftOut), within),
        fill(tr("This plan takes %1%2."), takes(plan.figures), forValue(selection.chosen, result))};
    if (selection.used.cost > 0) {
        sentences.append(fill(tr("The holes that are done have taken %1."), takes(selection.used)));
    }
    return sentences.join(' ');
}

QStringList AllowanceTexts::leftOutHeaders()
{
    return {tr("Left out"), tr("Value"), tr("Adds cost"), tr("Adds area")};
}

QList<QStringList> AllowanceTexts::leftOutRows(const Result& result) const
{
    std::vector<LeftOutHole> holes = result.selection->leftOut;
    std::ranges::stable_sort(holes, std::greater(), [&](const LeftOutHole& hole) {
        return hole.adds.value /
               std::max(1e-9, result.selection->isBoundByArea ? hole.adds.hectares : hole.adds.cost);
    });
    QList<QStringList> rows;
    for (const auto& [site, more] : holes) {
        rows.append({site.id, value(more.value), money(roughly(more.cost)), area(more.hectares)});
    }
    return rows;
}

} // namespace rigroute::drilling
