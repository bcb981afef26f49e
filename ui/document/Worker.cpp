#include "document/Worker.h"

namespace rigroute {

Worker::Worker()
{
    connect(this, &Worker::posted, this, &Worker::runNext, Qt::QueuedConnection);
}

void Worker::enqueue(std::function<void()> call)
{
    const std::scoped_lock lock(m_queueMutex);
    m_queue.push_back(std::move(call));
    Q_EMIT posted(QPrivateSignal());
}

void Worker::runNext()
{
    std::unique_lock lock(m_queueMutex);
    const std::function<void()> call = std::move(m_queue.front());
    m_queue.pop_front();
    lock.unlock();
    call();
}

void Worker::start(Work work)
{
    stop();
    const int ticket = ++m_current;
    const Post post = [this, ticket](std::function<void()> call) {
        enqueue([this, ticket, call = std::move(call)] {
            if (ticket == m_current) {
                call();
            }
        });
    };
    m_threads[ticket] =
        std::jthread([this, ticket, post, work = std::move(work)](const std::stop_token& stop) {
            int shownPercent = -1;
            const auto report = [&](double share) {
                if (const int percent = static_cast<int>(share * 100);
                    std::exchange(shownPercent, percent) != percent) {
                    post([this, share] { Q_EMIT progressed(share); });
                }
            };
            std::function<void()> deliver;
            try {
                deliver = work({.stop = stop, .onProgress = report}, post);
            } catch (const Cancelled&) {
                deliver = [] {};
            } catch (const std::exception& error) {
                deliver = [this, message = QString(error.what())] { Q_EMIT failed(message); };
            }
            post([this, ticket, deliver] {
                m_isBusy = false;
                deliver();
                if (ticket == m_current) {
                    Q_EMIT busyChanged();
                }
            });
            enqueue([this, ticket] { m_threads.erase(ticket); });
        });
    setBusy(true);
}

void Worker::stop()
{
    for (auto& [ticket, thread] : m_threads) {
        thread.request_stop();
    }
}

void Worker::abandon()
{
    stop();
    ++m_current;
    setBusy(false);
}

void Worker::setBusy(bool isBusy)
{
    if (std::exchange(m_isBusy, isBusy) != isBusy) {
        Q_EMIT busyChanged();
    }
}

} // namespace rigroute
