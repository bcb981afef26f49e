#pragma once

#include "map/MapView.h"

namespace rigroute::rounds {

void showCrews(MapDocument& document, QWidget* parent);
/// Lets the user move a crew's base by dragging it.
void letBasesBeDragged(MapDocument& document, MapView& map);

} // namespace rigroute::rounds
