#pragma once

#include "document/Document.h"
#include "planners/drilling/document/DrillDocument.h"

namespace rigroute::drilling {

/// Shows the chosen plans of two scenarios side by side, and lets either become the current one.
void showComparison(DrillDocument& document, const std::vector<NamedScenario>& both, QWidget* parent);

/// The plan that a scenario's own choice gives, or its best plan if its limits leave none.
std::shared_ptr<const PlanView> chosenView(const NamedScenario& scenario, const Inputs& inputs);

} // namespace rigroute::drilling
