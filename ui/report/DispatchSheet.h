#pragma once

#include "Findings.h"

namespace rigroute {

/// A PDF of a plan of shift haulage, for the dispatcher. Throws Failure.
void writeDispatchSheet(const HaulFront& found, int plan, const QString& path);

} // namespace rigroute
