#pragma once

#include "document/MapDocument.h"

#include <QTreeWidget>

namespace rigroute {

/// The layers of the terrain's files, each with a tick if it is taken for ground. It is hidden unless a file
/// has more than one.
QTreeWidget* groundLayerList(MapDocument& document, QWidget* dialog);

} // namespace rigroute
