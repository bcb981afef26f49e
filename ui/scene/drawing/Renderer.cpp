#include "scene/drawing/Renderer.h"

#include "scene/drawing/Annotations.h"
#include "scene/drawing/Passes.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFramebufferObject>
#include <QPainter>

#include <future>

namespace rigroute {
namespace {

Failure noOpenGl()
{
    return Failure(tr("This computer or remote desktop offers no OpenGL."));
}

/// Loading the driver takes a while, so this comes first and not on the window's thread.
std::unique_ptr<QOpenGLContext> makeContext()
{
    auto context = std::make_unique<QOpenGLContext>();
    if (!context->create()) {
        throw noOpenGl();
    }
    return context;
}

/// On some platforms a surface is a hidden window, which only the window's thread may make and destroy.
std::shared_ptr<QOffscreenSurface> makeSurface(const QSurfaceFormat& format, const std::stop_token& stop)
{
    const auto task = std::make_shared<std::packaged_task<std::shared_ptr<QOffscreenSurface>()>>([format] {
        std::shared_ptr<QOffscreenSurface> surface(new QOffscreenSurface, std::mem_fn(&QObject::deleteLater));
        surface->setFormat(format);
        surface->create();
        return surface;
    });
    auto surface = task->get_future();
    QMetaObject::invokeMethod(QCoreApplication::instance(), [task] { (*task)(); });
    const QDeadlineTimer deadline(std::chrono::seconds(20));
    while (surface.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) {
        if (stop.stop_requested() || deadline.hasExpired()) {
            throw noOpenGl();
        }
    }
    return surface.get();
}

/// A context that is current for as long as it lives.
class CurrentContext {
public:
    explicit CurrentContext(const std::stop_token& stop)
    {
        m_surface = makeSurface(m_context->format(), stop);
        if (!m_surface->isValid() || !m_context->makeCurrent(m_surface.get())) {
            throw noOpenGl();
        }
        if (const QSurfaceFormat format = m_context->format();
            format.majorVersion() < 2 || !QOpenGLFramebufferObject::hasOpenGLFramebufferObjects()) {
            throw Failure(fill(tr("The graphics driver offers OpenGL %1.%2, and version 2.1 is needed."),
                               format.majorVersion(), format.minorVersion()));
        }
    }

    QOpenGLFunctions& functions() const { return *m_context->functions(); }

private:
    std::shared_ptr<QOffscreenSurface> m_surface; ///< First, so that it outlives the context.
    std::unique_ptr<QOpenGLContext> m_context = makeContext();
};

} // namespace

struct Renderer::Parts {
    CurrentContext context;
    GroundPass ground;
    StrokePass strokes;
    std::optional<QOpenGLFramebufferObject> draft;
    std::optional<QOpenGLFramebufferObject> fine;

    QOpenGLFramebufferObject& targetFor(QSize size, bool isDraft)
    {
        std::optional<QOpenGLFramebufferObject>& target = isDraft ? draft : fine;
        if (!target || target->size() != size) {
            QOpenGLFramebufferObjectFormat format;
            format.setAttachment(QOpenGLFramebufferObject::CombinedDepthStencil);
            format.setSamples(isDraft ? 0 : 4);
            target.emplace(size, format);
        }
        if (!target->isValid() || !target->bind()) {
            throw Failure(fill(tr("The graphics driver cannot draw a picture of %1 by %2 pixels."),
                               size.width(), size.height()));
        }
        return *target;
    }
};

Renderer::Renderer(const std::stop_token& stop) : m_parts(new Parts{CurrentContext(stop)}) {}

Renderer::~Renderer() = default;

QImage Renderer::draw(const Request& request)
{
    const Camera& camera = request.camera;
    const QSize size = (camera.size * request.scale).toSize().expandedTo({1, 1});
    QOpenGLFramebufferObject& target = m_parts->targetFor(size, request.isDraft);
    QOpenGLFunctions& gl = m_parts->context.functions();
    gl.glViewport(0, 0, size.width(), size.height());
    gl.glClearColor(0.86F, 0.90F, 0.94F, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    gl.glEnable(GL_DEPTH_TEST);

    if (const Box& bounds = request.relief->bounds(); !bounds.isEmpty()) {
        const double depth = camera.range + distance(camera.target.at, bounds.centre()) +
                             distance(bounds.low, bounds.high) * camera.exaggeration;
        const QMatrix4x4 projection = camera.projection(depth);
        const double tilePixels = request.isDraft ? 640 : 320 / std::min(request.scale, 2.0);
        m_parts->ground.draw(gl, request.relief, camera, projection, tilePixels);
        m_parts->strokes.draw(gl, request.relief, camera, projection);
    }

    QImage image = target.toImage().convertToFormat(QImage::Format_RGB32);
    image.setDevicePixelRatio(request.scale);
    QPainter painter(&image);
    paintAnnotations(painter, *request.relief, camera, request.hasLegend);
    return image;
}

} // namespace rigroute
