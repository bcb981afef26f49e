#include "planners/drilling/BoundNote.h"

#include "base/Collect.h"

namespace rigroute::drilling {

QString boundNote(const Result& result, const std::function<QString(double)>& lengthText)
{
    if (result.lowerBound.value_or(0) <= 0 || result.front.isEmpty()) {
        return {};
    }
    const double bound = toMetres(*result.lowerBound);
    const double shortest = result.balance == Balance::Cost
                                ? toMetres(std::ranges::min(collect(
                                      result.front.entries(),
                                      [&](const Plan& plan) { return result.distanceOf(plan.solution); })))
                                : result.plan(0).objectives[byDistance];
    const double percent = 100 * (shortest / bound - 1);
    const QString first = fill(tr("No plan on these roads is shorter than %1"), lengthText(bound));
    if (shortest - bound < 0.01) {
        return fill(tr("%1, which the shortest here reaches."), first);
    }
    return percent < 0.05 ? fill(tr("%1; the shortest here is within 0.1%."), first)
                          : fill(tr("%1; the shortest here is %2% longer."), first, plainNumber(percent, 1));
}

} // namespace rigroute::drilling
