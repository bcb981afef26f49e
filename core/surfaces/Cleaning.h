#pragma once

#include "surfaces/SurfaceFile.h"

namespace rigroute::surfaces {

/// Takes out the vertices that have no finite position, and those of a mesh that no face uses.
void dropUnplaced(Shapes& shapes);

/// Mends what files commonly get wrong in the shapes of their ground, and adds a warning for each kind:
/// heights that stand for "none" are taken out, and points that were joined into one string are parted.
void mend(Shapes& ground, SurfaceFile& file);

} // namespace rigroute::surfaces
