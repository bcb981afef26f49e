#pragma once

#include "planners/drilling/document/DrillRunner.h"

namespace rigroute::drilling {

/// In these two, each change takes effect at once, and can be undone.
void showFleet(DrillDocument& document, QWidget* parent);
void showCalendarAndPrices(DrillDocument& document, QWidget* parent);

/// Asks what is done, which rigs go on and when, and then plans the rest.
void showPlanAgain(DrillDocument& document, DrillRunner& runner, QWidget* parent);

/// Asks for a budget, a permit's area and the holes' values, and then plans the holes that fit.
void showAllowance(DrillDocument& document, DrillRunner& runner, QWidget* parent);

/// Asks for a range of rigs and one of dozers, and starts their comparison.
void askForFleetSizes(DrillDocument& document, DrillRunner& runner, QWidget* parent);
/// Charts finish date against cost, and lets a size be adopted.
void showFleetSizes(DrillDocument& document, const std::vector<FleetSize>& sizes, QWidget* parent);

} // namespace rigroute::drilling
