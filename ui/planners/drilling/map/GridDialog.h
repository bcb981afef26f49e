#pragma once

#include "document/Document.h"
#include "planners/drilling/document/DrillDocument.h"

namespace rigroute::drilling {

/// Asks for the spacing and depth of a grid of holes over an area, and adds those that stand on open ground.
void showGridDialog(DrillDocument& document, const Box& area, QWidget* parent);

/// That of the nearest hole that has one, or else 100 m.
double likelyDepthAt(const Inputs& inputs, Point place);

} // namespace rigroute::drilling
