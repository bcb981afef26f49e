#include "planners/drilling/document/ClosedDays.h"

#include "base/Messages.h"
#include "gis/shapes/ClosureDates.h"

namespace rigroute::drilling {

std::vector<ClosedDays> closedDays(const Closure& closure, QDate from, QDate to)
{
    std::vector<ClosedDays> found;
    for (int year = from.year() - 1; year <= to.year(); ++year) {
        const ClosedDays days{closure.first.in(year),
                              closure.last.in(closure.last < closure.first ? year + 1 : year)};
        if (days.last >= from && days.first <= to) {
            found.push_back(days);
        }
    }
    return found;
}

QString closureName(const Closure& closure)
{
    if (!closure.name.isEmpty()) {
        return closure.name;
    }
    return closure.areas.empty() ? tr("Whole site") : tr("An area");
}

QString closureText(const Closure& closure)
{
    return fill(tr("%1, %2"), closureName(closure), datesText(closure));
}

} // namespace rigroute::drilling
