#pragma once
#include "gis/export/Layer.h"

namespace rigroute {

/// A QML file that colours the layer's features by their group, and labels points with their id, or else with
/// their first field.
QByteArray qgisStyle(const Layer& layer);

/// "#0072b2".
QString hexColour(std::uint32_t rgb);

} // namespace rigroute
