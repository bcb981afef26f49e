#pragma once

#include "scene/drawing/Camera.h"
#include "scene/drawing/Relief.h"

namespace rigroute {

/// Returns work for any thread, which draws a scene in 3D with two pixels for each of the camera's. With
/// `showsAll`, the camera gives only the direction, the exaggeration and the size. The image is null where
/// there is no OpenGL.
std::function<QImage()> scenePicture(MapScene scene, const Camera& camera, bool showsAll);

} // namespace rigroute
