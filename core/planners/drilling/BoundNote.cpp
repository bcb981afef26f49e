#include "planners/drilling/BoundNote.h"

#include "base/Collect.h"

namespace rigroute::drilling {

QString boundNote(const Result& result, const std::function<QString(double)>& lengthText)
{
    if (result.lowerBound.value_or(0) <= 0 || result.front.isEmpty()) {
        return {};
    }
    const double bound = toMetres(*result.lowerBound);
    const QString first = fill(tr("No plan on these roads is shorter than %1"), lengthText(bound));
    if (result.balance == Balance::Cost) {
        const Millimetres least = std::ranges::min(collect(
            result.front.entries(), [&](const Plan& plan) { return result.distanceOf(plan.solution); }));
        return fill(tr("%1. These aim at cost, and drive at least %2."), first, lengthText(toMetres(least)));
    }
    const double shortest = result.plan(0).objectives[byDistance];
    const double percent = 100 * (shortest / bound - 1);
    if (shortest - bound < 0.01) {
        return fill(tr("%1, which the shortest here reaches."), first);
    }
    return percent < 0.05 ? fill(tr("%1; the shortest here is within 0.1%."), first)
                          : fill(tr("%1; the shortest here is %2% longer."), first, plainNumber(percent, 1));
}

} // namespace rigroute::drilling
