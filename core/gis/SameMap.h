#pragma once

#include "gis/MapFrame.h"

namespace rigroute {

/// Whether a place has the same map metres in both. PROJ words one system in several ways, so their texts may
/// differ.
bool isSameMap(const Georeference& first, const Georeference& second);

} // namespace rigroute
