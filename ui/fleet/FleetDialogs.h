#pragma once

#include "Runner.h"

namespace rigroute {

/// In these two, each change takes effect at once, and can be undone.
void showFleet(Document& document, QWidget* parent);
void showCalendarAndPrices(Document& document, QWidget* parent);

/// Asks what is done, which rigs go on and when, and then plans the rest.
void showPlanAgain(Document& document, Runner& runner, QWidget* parent);

/// Asks for a range of fleet sizes, and starts their comparison.
void askForFleetSizes(Document& document, Runner& runner, QWidget* parent);
/// Charts finish date against cost, and lets a size be adopted.
void showFleetSizes(Document& document, const std::vector<FleetSize>& sizes, QWidget* parent);

} // namespace rigroute
