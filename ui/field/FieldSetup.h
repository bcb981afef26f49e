#pragma once

#include "Document.h"

class QWidget;

namespace rigroute {

class MapView;

/// The settings of a site tour, or of monitoring rounds, for the set-up panel.
QWidget* tourStep(Document& document);
QWidget* roundsStep(Document& document);

/// Lets the planner move a crew's base by dragging it.
void letBasesBeDragged(Document& document, MapView& map);

} // namespace rigroute
