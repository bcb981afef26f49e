#pragma once

#include "earthworks/Steering.h"
#include "gis/MapFrame.h"

namespace rigroute {

/// A project's steering in the metres of a map. A place that cannot be put on it is not finite.
Steering steeringOnMap(Steering kept, const Georeference& map);
/// The reverse: as a project keeps it, in the map's own system.
Steering steeringToKeep(Steering onMap, const Georeference& map);

/// Throws InputError.
void validateSteering(Steering steering);

} // namespace rigroute
