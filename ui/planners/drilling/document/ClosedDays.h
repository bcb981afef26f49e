#pragma once

#include "gis/shapes/Closure.h"

namespace rigroute::drilling {

/// One year's time of a closure. The last day is closed too.
struct ClosedDays {
    QDate first;
    QDate last;
};

/// Those that have a day from `from` to `to`.
std::vector<ClosedDays> closedDays(const Closure& closure, QDate from, QDate to);

/// Its own, or else what it closes.
QString closureName(const Closure& closure);
/// "Nesting ground, 1 Mar to 30 Jun".
QString closureText(const Closure& closure);

} // namespace rigroute::drilling
