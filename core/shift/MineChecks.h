#pragma once

#include "Findings.h"

namespace rigroute {

/// Throws InputError, which names each limit that no plan could keep. Returns a warning for each goal that
/// none could meet.
QStringList checkMine(const NamedMine& named);

/// Which limits conflict, judging by the plan that came closest to keeping them all.
InputError conflictIn(const haulage::Dispatch& nearestMiss, const NamedMine& named);

} // namespace rigroute
