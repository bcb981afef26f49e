#pragma once

#include "planners/drilling/export/PlanLayers.h"

namespace rigroute::drilling {

/// Adds the layers of the result's design, and its fields to the roads, which are those of `orders`, and to
/// the holes.
void addDesign(PlanLayers& layers, const Result& result, std::span<const RoadOrder> orders);

} // namespace rigroute::drilling
