#pragma once

#include "Job.h"

#include <QObject>

#include <map>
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

    /// Abandons the work before it.
    void start(Work work);
    /// Asks the work to end early. What it returns is still delivered.
    void stop();
    /// Stops the work without waiting for it, and drops whatever it still has to say.
    void abandon();
    bool isBusy() const { return m_isBusy; }

Q_SIGNALS:
    void busyChanged();
    void progressed(double share);
    void failed(const QString& message);

private:
    void setBusy(bool isBusy);

    int m_current = 0;
    bool m_isBusy = false;
    std::map<int, std::jthread> m_threads; ///< Last, so that they are joined before anything else goes.
};

} // namespace rigroute
