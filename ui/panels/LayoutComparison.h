#pragma once

#include "Runner.h"

namespace rigroute {

/// Shows the plan that the planner's weights choose under each road layout, side by side, and lets either be
/// adopted.
void showLayoutComparison(Document& document, const Runner::Results& byLayout, QWidget* parent);

} // namespace rigroute
