#pragma once
#include "base/Messages.h"
#include "planners/haulage/NamedMine.h"

namespace rigroute::haulage {

/// Throws InputError, which names each limit that no plan could keep. Returns a warning for each goal that
/// none could meet.
QStringList checkMine(const NamedMine& named);

/// Which limits conflict, judging by the plan that came closest to keeping them all.
InputError conflictIn(const Dispatch& leastInfeasible, const NamedMine& named);

} // namespace rigroute::haulage
