#pragma once

#include "Document.h"
#include "Study.h"

namespace rigroute {

/// Shows the fronts and the figures of a study, and lets the planner adopt its merged front.
void showStudy(Document& document, const Study& study, const std::shared_ptr<const Result>& merged,
               QWidget* parent);

/// In the order of the enumerators.
QStringList crossoverLabels();
QStringList mutationLabels();

} // namespace rigroute
