#pragma once

#include "gis/Crs.h"

namespace rigroute {

/// The systems that the layers of a file of shapes declare, each once. Throws InputError.
std::vector<Crs> systemsOfLayers(const QString& path);

} // namespace rigroute
