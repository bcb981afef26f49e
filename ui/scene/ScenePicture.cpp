#include "scene/ScenePicture.h"

#include "scene/drawing/Renderer.h"
#include "scene/drawing/Sight.h"

namespace rigroute {

std::function<QImage()> scenePicture(MapScene scene, const Camera& camera, bool showsAll)
{
    return [scene = std::move(scene), camera, showsAll] {
        try {
            Renderer renderer;
            const auto relief = std::make_shared<const Relief>(
                scene, scene.design ? std::make_shared<CutAndFill>(scene.design, Job()) : nullptr);
            return renderer.draw({relief, showsAll ? showingAll(camera, *relief) : camera, 2});
        } catch (const Failure&) {
            return QImage();
        }
    };
}

} // namespace rigroute
