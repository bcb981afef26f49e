#include "scene/RenderThread.h"

#include <QElapsedTimer>

namespace rigroute {

RenderThread::RenderThread() : m_thread([this](const std::stop_token& stop) { run(stop); }) {}

void RenderThread::request(Renderer::Request request)
{
    const std::scoped_lock lock(m_mutex);
    m_next = std::move(request);
    m_requested.notify_one();
}

RenderThread::Frame RenderThread::frame() const
{
    const std::scoped_lock lock(m_mutex);
    return m_frame;
}

void RenderThread::run(const std::stop_token& stop)
{
    std::optional<Renderer> renderer;
    std::unique_lock lock(m_mutex);
    while (m_requested.wait(lock, stop, [this] { return m_next.has_value(); }) && !stop.stop_requested()) {
        Frame frame{*std::exchange(m_next, std::nullopt)};
        lock.unlock();
        try {
            if (!renderer) {
                renderer.emplace(stop);
            }
            QElapsedTimer clock;
            clock.start();
            frame.image = renderer->draw(frame.request);
            frame.seconds = static_cast<double>(clock.elapsed()) / 1000;
        } catch (const std::exception& error) {
            frame.failure = error.what();
        }
        lock.lock();
        m_frame = std::move(frame);
        Q_EMIT drawn();
    }
}

} // namespace rigroute
