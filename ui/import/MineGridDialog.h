#pragma once

#include "document/MapDocument.h"

class QWidget;

namespace rigroute {

/// Opens the common points of the mine grid for editing, over the fit that they give.
void showMineGrid(MapDocument& document, QWidget* parent);

} // namespace rigroute
