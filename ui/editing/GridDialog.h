#pragma once

#include "Document.h"

namespace rigroute {

/// Asks for the spacing and depth of a grid of holes over an area, and adds those that stand on open ground.
void showGridDialog(Document& document, const Box& area, QWidget* parent);

/// That of the nearest hole that has one, or else 100 m.
double likelyDepthAt(const Survey& survey, Point place);

} // namespace rigroute
