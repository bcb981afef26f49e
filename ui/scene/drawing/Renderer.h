#pragma once

#include "scene/drawing/Camera.h"
#include "scene/drawing/Relief.h"

#include <stop_token>

namespace rigroute {

/// Draws 3D pictures with OpenGL 2, into memory. So no window depends on OpenGL, and the view, a saved
/// picture and the report are all drawn alike. It is made, used and destroyed on one thread.
class Renderer {
public:
    struct Request {
        std::shared_ptr<const Relief> relief;
        Camera camera;
        double scale = 1;     ///< The image's pixels for each of the camera's.
        bool isDraft = false; ///< Coarser, and with no smoothing of edges.
        bool hasLegend = true;
    };

    /// It waits for a turn of the window's event loop, unless it is stopped. Throws Failure, which says why
    /// there is no OpenGL.
    explicit Renderer(const std::stop_token& stop = {});
    ~Renderer();

    /// Throws Failure.
    QImage draw(const Request& request);

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace rigroute
