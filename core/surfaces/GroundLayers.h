#pragma once

#include "surfaces/LayerUse.h"
#include "surfaces/SurfaceFile.h"

namespace rigroute::surfaces {

struct GroundLayers {
    Shapes shapes;
    std::vector<LayerUse> uses; ///< Of each layer that has any shapes.
};

/// Whether a layer's name is `pattern`, in any case. A * there stands for any text.
bool isLayerNamed(const QString& name, const QString& pattern);

/// Moves the shapes of the ground out of the file's layers: out of those that `wanted` names, or if it names
/// none of them, out of those that look like ground. Throws InputError if that leaves nothing.
GroundLayers takeGround(SurfaceFile& file, const QStringList& wanted);

} // namespace rigroute::surfaces
