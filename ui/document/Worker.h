#pragma once

#include "base/Job.h"

#include <QObject>

#include <deque>
#include <map>
#include <mutex>
#include <thread>

namespace rigroute {

/// Runs one piece of work at a time off the window's thread. Work takes its inputs by value, and reaches the
/// window only through what it posts.
class Worker : public QObject {
    Q_OBJECT

public:
    /// Runs a function on the window's thread, unless the work has been abandoned by then.
    using Post = std::function<void(std::function<void()>)>;
    /// Returns what is to be done with its result, on the window's thread.
    using Work = std::function<std::function<void()>(const Job&, const Post&)>;

    Worker();

    /// Abandons the work before it.
    void start(Work work);
    /// Asks the work to end early. What it returns is still delivered.
    void stop();
    /// Stops the work without waiting for it, and drops whatever it still has to say.
    void abandon();
    /// Stops the work, and waits until its threads have ended.
    void join() { m_threads.clear(); }
    bool isBusy() const { return m_isBusy; }

Q_SIGNALS:
    void busyChanged();
    void progressed(double share);
    void failed(const QString& message);
    /// From the work's thread, when there is something in the queue.
    void posted(QPrivateSignal);

private:
    void setBusy(bool isBusy);
    void enqueue(std::function<void()> call);
    void runNext();

    int m_current = 0;
    bool m_isBusy = false;
    // Calls cross between threads here and not in Qt's events, whose locking ThreadSanitizer cannot see.
    std::mutex m_queueMutex;
    std::deque<std::function<void()>> m_queue;
    std::map<int, std::jthread> m_threads; ///< Last, so that they are joined before anything else goes.
};

} // namespace rigroute
