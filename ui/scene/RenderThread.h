#pragma once

#include "scene/drawing/Renderer.h"

#include <QObject>

#include <condition_variable>
#include <mutex>
#include <thread>

namespace rigroute {

/// Runs a Renderer off the window's thread. Of the requests that come while it draws, it takes the last.
class RenderThread : public QObject {
    Q_OBJECT

public:
    struct Frame {
        Renderer::Request request;
        QImage image;
        double seconds = 0;
        QString failure; ///< Why there is no image.
    };

    RenderThread();

    void request(Renderer::Request request);
    /// The last that was drawn.
    Frame frame() const;

Q_SIGNALS:
    /// From the renderer's thread.
    void drawn();

private:
    void run(const std::stop_token& stop);

    mutable std::mutex m_mutex;
    std::condition_variable_any m_requested;
    std::optional<Renderer::Request> m_next;
    Frame m_frame;
    std::jthread m_thread; ///< Last, so that it is joined before anything else goes.
};

} // namespace rigroute
