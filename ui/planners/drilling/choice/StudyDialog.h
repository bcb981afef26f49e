#pragma once

#include "document/Document.h"
#include "planners/drilling/document/DrillDocument.h"
#include "planners/drilling/search/Study.h"

namespace rigroute::drilling {

/// Shows the fronts and the figures of a study, and lets the user adopt its merged front.
void showStudy(DrillDocument& document, const Study& study, const std::shared_ptr<const Result>& merged,
               QWidget* parent);

} // namespace rigroute::drilling
